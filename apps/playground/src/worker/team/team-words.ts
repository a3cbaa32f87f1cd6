import type { Found, Plan, PlanVerdict } from "@efx-orient/model";
import { choresIn, counted, isBelowEf1, listed, notionOf, quote, rowsOf } from "@efx-orient/model/internal";
import { openPlacesIn } from "@efx-orient/model/internal/team";
import { type Asked, standingOf } from "../../plans";
import { type Holding, NOBODY, nameAt } from "../../state";
import { noticeOf } from "../notices";
import type { Loaded } from "../sheet/sheet";
import { headlineAfterMoves } from "./moves";

// What the page says of a household's plan.

/** These warnings are about what the page does on purpose. */
const UNSHOWN = ["new-chore", "newcomer", "stopped"];
/** Someone whose fraction of the work is this far above the fair one seems to have a complaint. */
const SEEMS_UNFAIR = 0.08;

export const warningsOn = ({ diagnostics }: Plan) =>
  diagnostics.filter(({ code }) => !UNSHOWN.includes(code)).map((warning) => noticeOf(warning).message);

export const KEPT = "This plan is kept as it was shown.";
export const PARTLY_KEPT = "A part of this plan is kept as it was shown.";

/** What the screen, the printout and the copied text say of a plan whose first week is not all open to change. */
export function keptWords(sheet: Asked, ignored: readonly string[]) {
  const { isSettled, isOver } = standingOf(sheet, sheet.today);
  const settled = sheet.plan?.weeks[0].holdings.filter(({ day }) => isSettled(day)) ?? [];
  if (settled.length === 0) return undefined;
  const canReplan = ignored.length > 0 || settled.some(({ day }) => !isOver(day));
  const what = sheet.plan?.isDated
    ? `The dates ${settled.every(({ day }) => isOver(day)) ? "that are over" : "up to today"} stay as they were shown.`
    : "This week has begun, so it stays as it was shown. Edits change who does what from next week.";
  return { words: `${what} All totals, past ones too, use the sheet's present numbers.`, ignored, canReplan };
}

/** `verdict` is about the user's moves. */
export function verdictOn(sheet: Asked, result: Plan & Found, verdict?: PlanVerdict, wasHurried = false) {
  if (verdict) return verdictOnMoves(verdict);
  const headline = wasHurried ? "Stopped early. This is the best plan so far." : plainHeadline(result, sheet);
  return { headline, guarantees: promisesOf(result, sheet) };
}

export function verdictOnMoves(verdict: PlanVerdict) {
  const envious = verdict.envy.map(({ agent }) => agent);
  const envied = Array.from(new Set(verdict.envy.map(({ other }) => other)));
  const tooMuch = `${listed(envious, String)} ${envious.length > 1 ? "have" : "has"} too much beside ${listed(envied, String)}.`;
  return {
    headline: headlineAfterMoves(verdict.fair, !isUneven(verdict)),
    guarantees: verdict.breaches.concat(envious.length > 0 ? tooMuch : []),
    canMend: !verdict.fair,
  };
}

export function failureIn(result: Plan, loaded: Loaded) {
  const headline = result.status === "none" ? "No plan keeps your rules." : "No plan that keeps your rules was found.";
  const obstacle = { title: "What is in the way", paragraphs: explanationOf(result) };
  return { headline, obstacle, conflictRows: conflictRowsOf(result, loaded) };
}

/** Why each place is open, and then what the `shortage` shows. */
export function openPlacesOf(
  sheet: Asked,
  loaded: Loaded,
  shortage?: Plan,
  holdings: readonly Holding[] = [],
  isRest = false,
) {
  if (!shortage) return {};
  const rows = shortage.instance.team?.rows.filter(({ isUnstaffed }) => isUnstaffed) ?? [];
  const { isOver } = standingOf(sheet, sheet.today);
  const sentences = holdings.flatMap(({ chore, person, name, slot, day = "" }) => {
    if (person !== NOBODY || isOver(day || undefined)) return [];
    const away = (sheet.terms ?? []).flatMap(({ unable }, at) => (unable?.includes(day) ? nameAt(sheet, at) : []));
    const isUnstaffed = loaded.groups.get(chore)?.able.size === 0;
    const causes = [
      away.length > 0 && `${listed(away, String)} cannot come`,
      !isUnstaffed && "whoever else can do it is needed elsewhere, or held back by a limit or rest",
    ];
    const what = `${quote(name)}${slot && ` on ${slot}`}`;
    return `Nobody ${isUnstaffed ? "can do" : "is left for"} ${what}: ${causes.filter(Boolean).join(", and ")}.`;
  });
  const conflict = shortage.status === "none" ? shortage.conflict?.chores : undefined;
  const explained = new Set(rows.flatMap(choresIn));
  const isExplained = conflict?.some((id) => explained.has(shortage.instance.chores.indexOf(id)));
  const limits =
    isRest && sheet.terms?.some(({ most }) => most) ? "Each limit here is what the kept days leave of it." : [];
  const paragraphs = sentences.concat(isExplained ? [] : explanationOf(shortage).concat(limits));
  return { obstacle: { title: "Why a place is open", paragraphs }, conflictRows: conflictRowsOf(shortage, loaded) };
}

const explanationOf = (result: Plan) =>
  ((result.status === "none" && result.conflict?.explanation) || result.reason || "").split("\n");

/** The conflict may be that of a plan for only some of the dates, whose copies have other numbers. */
function conflictRowsOf(result: Plan, { groups, rowOf }: Loaded): number[] {
  const { instance } = result;
  const chores = new Set(result.status === "none" ? result.conflict?.chores : []);
  const rows = rowsOf(instance).filter((row) => choresIn(row).some((chore) => chores.has(instance.chores.at(chore))));
  const isIn = (name: string, slot: string) => rows.some((row) => row.id === name && (row.slot ?? "") === slot);
  return Array.from(groups.values()).flatMap(({ name, slot, chores: [first] }) =>
    isIn(name, slot) ? rowOf[first] : [],
  );
}

const isUneven = ({ fairness }: Pick<Found, "fairness">) => isBelowEf1(notionOf(fairness));

function plainHeadline(result: Plan & Found, sheet: Asked): string {
  const isKept = standingOf(sheet, sheet.today).state === "under way" && !sheet.plan?.isDated;
  if (isKept && isUneven(result)) return KEPT;
  if (sheet.pins?.length && isUneven(result)) return "These moves cannot be made fair, as far as a search could find.";
  const open = openPlacesIn(result);
  if (open > 0) return `${isUneven(result) ? "A" : "A fair"} plan, with ${counted(open, "place")} left open.`;
  if (result.envyFree) return "A fair plan, with no envy at all.";
  if (isUneven(result)) return "The most even plan that was found.";
  return result.fairness === "ef1" ? "A fair plan, give or take one chore." : "A fair plan.";
}

function promisesOf(result: Plan & Found, sheet: Asked): string[] {
  const { guarantee: clause, moves = [], totals, envyFree, remarks } = result;
  const isRunning = result.weeks || result.before;
  const promise = isRunning
    ? `Counting all ${sheet.plan?.isDated ? "the dates" : "the weeks so far"}, ${clause}.`
    : `${clause[0].toUpperCase()}${clause.slice(1)}.`;
  const heavy = totals.find(({ fraction, fairFraction }) => fraction > fairFraction + SEEMS_UNFAIR)?.agent;
  const ahead = (result.before ?? []).flatMap(({ agent, load, fairLoad }) => (load > fairLoad ? agent : []));
  const evening = ahead.length > 0 && `${listed(ahead, String)} did more so far, which the coming weeks even out.`;
  const sentences = [
    isUneven(result) ? (remarks.find(({ code }) => code === "within")?.message ?? evening) : promise,
    envyFree &&
      heavy &&
      `${heavy} has the larger percentage and still no cause for envy: it compares ${heavy}'s list with all the chores at ${heavy}'s own numbers, and the others' numbers differ.`,
    moves.length > 0 && sheet.pins && `${counted(moves.length, "other chore")} changed hands to keep it fair.`,
    sheet.file && "This plan is too large to show. Download it instead.",
  ];
  return sentences.flatMap((sentence) => sentence || []);
}

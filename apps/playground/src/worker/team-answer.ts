import { headline } from "@efx-orient/formats";
import type { Found, Orientation, Plan } from "@efx-orient/model";
import { counted, isBelowEf1, listed, notionOf } from "@efx-orient/model/internal";
import { openPlacesIn } from "@efx-orient/model/internal/team";
import type { Gift, Sheet } from "../state";
import { keysIn, withIds } from "./gift-keys";
import { noticeOf } from "./notices";
import { hasDate, type Loaded, optionsOf } from "./sheet";
import { afterMoves, NOTHING, type Progress, type Shown } from "./shown";
import { type Planned, planFor, weekCount } from "./team-plan";
import { weeksOf } from "./weeks";

/** These warnings are about what the page does on purpose. */
const UNSHOWN = ["part-unused", "new-chore", "stopped"];
/** Someone whose fraction of the work is this far above the fair one seems to have a complaint. */
const SEEMS_UNFAIR = 0.08;

/** Past this many costs, over all the weeks, a draft comes first. */
const MOST_COSTS_WITHOUT_DRAFT = 400;

type WithDrafts = Omit<Progress, "onDraft"> & { onDraft(draft: Shown): void };

/** A household's plan under the team's comparison. A large or exact search shows a quick plan first. */
export async function teamAnswer(
  saved: Sheet,
  loaded: Loaded,
  { onProgress, onDraft, signal }: WithDrafts,
): Promise<Shown> {
  const sheet = withIds(saved, loaded.instance);
  const { fairness, solver } = await optionsOf(sheet, loaded);
  const insists = sheet.fairness !== "best" || solver !== undefined;
  const draft = (planned: Planned) => {
    if (planned.result.status !== "found") return;
    const shown = describe(sheet, loaded, planned);
    onDraft({
      ...shown,
      answer: { ...shown.answer, headline: "A first plan. Looking for a fairer one…", formats: [] },
    });
  };
  if (loaded.instance.costs.values.length * weekCount(sheet) > MOST_COSTS_WITHOUT_DRAFT)
    draft(await planFor(sheet, loaded, { timeoutSeconds: 0 }));
  const usual = await planFor(sheet, loaded, { signal });
  if (!insists || usual.result.status !== "found") return describe(sheet, loaded, usual, signal.aborted);

  draft(usual);
  const exact = await planFor(sheet, loaded, { fairness, solver, signal, onProgress });
  if (exact.result.status === "found") return describe(sheet, loaded, exact);
  const shown = describe(sheet, loaded, usual, signal.aborted);
  const note =
    exact.result.status === "none"
      ? "The fairness that is chosen under Options is impossible."
      : "The fairness that is chosen under Options was not reached.";
  return {
    ...shown,
    answer: {
      ...shown.answer,
      warnings: shown.answer.warnings.concat(note),
      technical: [headline(loaded.instance, exact.result)].concat(shown.answer.technical),
    },
  };
}

function describe(sheet: Sheet, loaded: Loaded, planned: Planned, wasHurried = false): Shown {
  const { result, proposed, verdict, shortage } = planned;
  const { instance } = result;
  if (result.status !== "found") {
    const headline =
      result.status === "none" ? "No plan keeps your rules." : "No plan that keeps your rules was found.";
    return { answer: { ...NOTHING, headline, ...obstacleIn(result, loaded, "What is in the way") }, instance };
  }

  const keyOf = keysIn(instance);
  const gifts = (orientation: Orientation) =>
    Array.from(orientation, ({ chore, agent }): Gift => [keyOf(chore), agent]);
  const isUnfair = verdict?.fair === false;
  const envious = verdict?.envy.map(({ agent }) => agent) ?? [];
  const envied = Array.from(new Set(verdict?.envy.map(({ other }) => other)));
  const tooMuch = `${listed(envious, String)} ${envious.length > 1 ? "have" : "has"} too much beside ${listed(envied, String)}.`;
  const answer = {
    headline: verdict
      ? afterMoves(verdict.fair, !isUneven(verdict))
      : wasHurried
        ? "Stopped early. This is the best plan so far."
        : plainHeadline(result),
    guarantees: verdict ? verdict.breaches.concat(envious.length > 0 ? tooMuch : []) : promisesOf(result, sheet),
    warnings: result.diagnostics
      .filter(({ code }) => !UNSHOWN.includes(code))
      .map((warning) => noticeOf(warning).message),
    ...(shortage && obstacleIn(shortage, loaded, "Why a place is open")),
    canMend: isUnfair,
    isDated: result.slots.some(hasDate),
    ...(sheet.file
      ? { weeks: [] }
      : {
          ...weeksOf(sheet, loaded, result, verdict),
          proposed: gifts(proposed ?? result.orientation),
          moved: gifts(result.orientation),
        }),
    technical: verdict
      ? []
      : [
          `${headline(instance, result)} Method: ${result.method}. Checked against the definition, under the team's comparison.`,
        ],
    // Our JSON says "found", so an unfair plan does not become that.
    formats: (["ics", "csv", "json", "svg"] as const).filter((format) =>
      format === "json" ? !isUnfair : format !== "svg" || !(isUnfair || result.weeks || sheet.file || shortage),
    ),
  };
  return { answer, instance, result };
}

function obstacleIn(result: Plan, { rowOf }: Loaded, title: string) {
  const conflict = result.status === "none" ? result.conflict : undefined;
  const chores = new Set(conflict?.chores);
  return {
    obstacle: { title, paragraphs: (conflict?.explanation ?? result.reason ?? "").split("\n") },
    conflictRows: rowOf.filter((_, chore) => chores.has(result.instance.chores.at(chore))),
  };
}

const isUneven = ({ fairness }: Pick<Found, "fairness">) => isBelowEf1(notionOf(fairness));

function plainHeadline(result: Plan & Found): string {
  const open = openPlacesIn(result);
  if (open > 0) return `${isUneven(result) ? "A" : "A fair"} plan, with ${counted(open, "place")} left open.`;
  if (result.envyFree) return "A fair plan, with no envy at all.";
  if (isUneven(result)) return "The most even plan that was found.";
  return result.fairness === "ef1" ? "A fair plan, give or take one chore." : "A fair plan.";
}

function promisesOf(result: Plan & Found, sheet: Sheet): string[] {
  const { guarantee: clause, moves = [], totals, envyFree, remarks } = result;
  const isRunning = result.weeks || result.before;
  const promise = isRunning
    ? `Counting all the weeks so far, ${clause}.`
    : `${clause[0].toUpperCase()}${clause.slice(1)}.`;
  const heavy = totals.find(({ fraction, fairFraction }) => fraction > fairFraction + SEEMS_UNFAIR)?.agent;
  const sentences = [
    isUneven(result) ? remarks.find(({ code }) => code === "within" || code === "repaying")?.message : promise,
    envyFree &&
      heavy &&
      `${heavy} has the larger percentage and still no cause for envy: it compares ${heavy}'s list with all the chores at ${heavy}'s own numbers, and the others' numbers differ.`,
    moves.length > 0 && `${counted(moves.length, "other chore")} changed hands to keep it fair.`,
    sheet.file && "This plan is too large to show. Download it instead.",
  ];
  return sentences.flatMap((sentence) => sentence || []);
}

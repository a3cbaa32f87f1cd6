import { headline } from "@efx-orient/formats";
import { partsOf as whatRan } from "@efx-orient/formats/internal";
import { weakest } from "@efx-orient/model/internal/team";
import type { PlanOptions } from "efx-orient";
import { hasDate } from "../../dates";
import { type Asked, planShown, standingOf } from "../../plans";
import { type Holding, NOBODY, type Week } from "../../state";
import { optionsOf, type Reading } from "../sheet/reading";
import { NOTHING, type Progress, type Shown } from "../shown";
import { differences } from "./kept-week";
import { lostMoves } from "./moves";
import { fits, type Planned, planFor, weekCountOf } from "./team-plan";
import {
  failureIn,
  KEPT,
  keptWords,
  openPlacesOf,
  PARTLY_KEPT,
  verdictOn,
  verdictOnMoves,
  warningsOn,
} from "./team-words";
import { asResult, planRound, type Recalled } from "./under-way";
import { type Part, partsOf, totalsOf, viewOf } from "./weeks";

/** Past this many costs, over all the weeks, a draft comes first. */
const MOST_COSTS_WITHOUT_DRAFT = 400;

type WithDrafts = Omit<Progress, "onDraft"> & { onDraft(draft: Shown): void };

/** What the stored plan leaves to do. Holdings are those from before the user's moves, which are laid over them again. */
function recalled(sheet: Asked) {
  const { isOver, isSettled } = standingOf(sheet, sheet.today);
  const unmoved = ({ holdings, proposed }: Week): readonly Holding[] =>
    proposed ? holdings.filter(({ day }) => isOver(day)).concat(proposed.filter(({ day }) => !isOver(day))) : holdings;
  const weeks = (sheet.plan?.weeks ?? []).map(unmoved);
  const [first = []] = weeks;
  const settled = first.filter(({ day }) => isSettled(day));
  const isAllSettled = settled.length > 0 && settled.length === first.length;
  const holds = sheet.plan?.basis === sheet.basis;
  return { settled, holds, shown: holds ? weeks : isAllSettled ? [first] : [] };
}

/** A household's plan under the team's comparison. A large or exact search shows a quick plan first. */
export async function teamAnswer(sheet: Asked, reading: Reading, { onProgress, onDraft, signal }: WithDrafts) {
  const { loaded } = reading;
  const { settled, holds, shown } = recalled(sheet);
  const [stored] = sheet.plan?.weeks ?? [];
  const stillFits = () => shown[0] && fits(sheet, loaded, shown[0]) && differences(sheet, loaded, stored).length === 0;
  if (settled.length > 0 && !stillFits())
    return describeUnderWay(sheet, reading, { settled, shown: holds ? shown : [] }, { signal });

  const stretch = { loaded, weekCount: weekCountOf(sheet), shown, first: sheet };
  const draft = (planned: Planned) => {
    if (planned.result.status !== "found") return;
    const { answer, ...rest } = describe(sheet, reading, planned);
    // It is stored, since it may be all that the user sees. But it is not kept from being improved.
    const plan = answer.plan && { ...answer.plan, basis: "" };
    onDraft({ ...rest, answer: { ...answer, plan, headline: "A first plan. Looking for a fairer one…", formats: [] } });
  };
  if (loaded.instance.costs.values.length * (stretch.weekCount - shown.length) > MOST_COSTS_WITHOUT_DRAFT)
    draft(await planFor(sheet, stretch, { timeoutSeconds: 0 }));
  const usual = await planFor(sheet, stretch, { signal });
  const { fairness = "efx0", solver } = await optionsOf(sheet, loaded);
  const insists = sheet.fairness !== "best" || solver !== undefined;
  if (!insists || usual.result.status !== "found" || settled.length > 0)
    return describe(sheet, reading, usual, signal.aborted);

  const reached = usual.result.envyFree ? "ef" : usual.result.fairness;
  if (holds && weakest([{ fairness }, { fairness: reached }]).fairness === fairness)
    return describe(sheet, reading, usual);
  draft(usual);
  const exact = await planFor(sheet, { ...stretch, shown: [] }, { fairness, solver, signal, onProgress });
  if (exact.result.status === "found") return describe(sheet, reading, exact);
  const { answer, ...rest } = describe(sheet, reading, usual, signal.aborted);
  const note = `The fairness that is chosen under Options ${exact.result.status === "none" ? "is impossible" : "was not reached"}.`;
  const technical = [headline(loaded.instance, exact.result) + whatRan(exact.result)].concat(answer.technical);
  return { ...rest, answer: { ...answer, warnings: answer.warnings.concat(note), technical } };
}

function describe(sheet: Asked, { loaded }: Reading, planned: Planned, wasHurried = false): Shown {
  const { result, verdict, shortage } = planned;
  const { instance } = result;
  if (result.status !== "found") return { answer: { ...NOTHING, ...failureIn(result, loaded) }, instance };

  const isUnfair = verdict?.fair === false;
  const how =
    result.method === "trivial"
      ? "It is the plan that was shown before."
      : `Method: ${result.method}.${whatRan(result)}`;
  const { isOver } = standingOf(sheet, sheet.today);
  const isOpen = ({ person, day }: Holding) => person === NOBODY && !isOver(day);
  const isFillable = !shortage && result.setAside?.length && sheet.plan?.weeks[0]?.holdings.some(isOpen);
  const ignored = isFillable ? ["The open places could now be filled."] : [];
  const own = inWeeks(sheet, partsOf(sheet, loaded, planned), result.slots.some(hasDate), ignored);
  const answer = {
    ...own,
    ...verdictOn(sheet, result, verdict, wasHurried),
    ...(!verdict && own.settled?.ignored.length && { headline: KEPT }),
    ...openPlacesOf(sheet, loaded, shortage, own.weeks[0]?.stored.holdings),
    warnings: warningsOn(result).concat(own.warnings),
    totals: sheet.file ? undefined : totalsOf(sheet, result, 0),
    technical: verdict ? [] : [`${headline(instance, result)} ${how} Checked against the definition.`],
    // Our JSON says "found", so an unfair plan does not become that.
    formats: (["ics", "csv", "json", "svg"] as const).filter((format) =>
      format === "json" ? !isUnfair : format !== "svg" || !(isUnfair || result.weeks || sheet.file || result.setAside),
    ),
  };
  return { answer, instance, result };
}

async function describeUnderWay(sheet: Asked, reading: Reading, recalled: Recalled, options: PlanOptions) {
  const { loaded } = reading;
  const { first, week, broken, verdict, rest, later } = await planRound(sheet, reading, recalled, options);
  const parts = [{ ...first, envy: verdict?.envy } as Part].concat(later ? partsOf(sheet, loaded, later) : []);
  const isDated = sheet.plan?.isDated || (rest?.result.status === "found" && rest.result.slots.some(hasDate));
  const { isOver } = standingOf(sheet, sheet.today);
  const ignored = differences(sheet, loaded, week).flatMap(({ sentence, day }) => (isOver(day) ? [] : sentence));
  const own = inWeeks(sheet, parts, isDated, ignored.concat(broken));
  const current = rest?.result.status === "found" && !own.settled?.ignored.length && verdictOn(sheet, rest.result);
  const unplanned = current || { headline: rest ? PARTLY_KEPT : KEPT, guarantees: [] };
  const failed = [rest, later].find((planned) => planned && planned.result.status !== "found")?.result;
  const warnings = new Set([rest, later].flatMap((planned) => (planned ? warningsOn(planned.result) : [])));
  const answer = {
    ...own,
    ...(verdict ? verdictOnMoves(verdict) : unplanned),
    ...(rest && openPlacesOf(sheet, loaded, rest.shortage, week.holdings, true)),
    ...(failed && failureIn(failed, loaded)),
    warnings: Array.from(warnings).concat(own.warnings),
    totals: later?.result.status === "found" ? totalsOf(sheet, later.result, 1) : undefined,
    technical: [],
    formats: ["ics", "csv"] as const,
  };
  return { answer, instance: first.keyed.instance, result: asResult(parts) };
}

/** The weeks as they are shown and stored. A large file has none. `ignored` is what the first does not reflect. */
function inWeeks(sheet: Asked, parts: readonly Part[], hasDates = false, ignored: readonly string[] = []) {
  if (sheet.file) return { weeks: [], warnings: [] };
  const weeks = parts.map((part, at) => viewOf(sheet, part, at));
  const plan = { basis: sheet.basis, isDated: hasDates || sheet.repeat ? true : undefined };
  const stored = planShown(sheet, { ...plan, weeks: [weeks[0].stored] }, sheet.today);
  const settled = keptWords({ ...sheet, plan: stored }, ignored);
  return { weeks, plan, settled, warnings: lostMoves(sheet, parts[0].keyed, weeks[0].stored.holdings) };
}

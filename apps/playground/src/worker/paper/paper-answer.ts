import { headline } from "@efx-orient/formats";
import { claimsAbout, partsOf, pictureOf } from "@efx-orient/formats/internal";
import { checkFairness, type Found, hypergraphOf, type Instance, isEnvyFree, type Result } from "@efx-orient/model";
import { counted, listed, notionOf, plainName, quote, withoutCopy } from "@efx-orient/model/internal";
import { loadsIn } from "@efx-orient/planner/internal";
import { orient, repair } from "efx-orient";
import { MOST_ROWS, type Sheet } from "../../state";
import { cardsOf, gridOf } from "../cards";
import { holdingsOf } from "../sheet/keyed";
import { optionsOf } from "../sheet/reading";
import type { Loaded } from "../sheet/sheet";
import type { Progress, Shown } from "../shown";
import { NO_CHANGES } from "../team/changes";
import { headlineAfterMoves, lostMoves, movedIn } from "../team/moves";

type Refusal = Exclude<Result, Found>;

const IGNORING =
  "With this goal or reduction, a blank counts as nothing, and shares, limits and weeks are left out. See Options.";

interface Solved {
  readonly plan?: Found;
  readonly refusal?: Refusal;
}

/** Moves leave the question as it is, so its answer is kept. */
let lastSolved: (Solved & { readonly key: string }) | undefined;

/** The answer to the paper's question: for a network, a researcher, or a household that was saved with it. */
export async function paperAnswer(sheet: Sheet, loaded: Loaded, { onProgress }: Progress): Promise<Shown> {
  const { instance, rowOf } = loaded;
  const key = JSON.stringify({ ...sheet, moves: [], kept: [], basis: "", name: "" });
  if (sheet.file || lastSolved?.key !== key) lastSolved = { key, ...(await solve(sheet, loaded, onProgress)) };
  const { plan: proposed, refusal } = lastSolved;
  const plan = proposed && movedPlan(proposed, sheet, loaded);
  const isMoved = plan !== proposed;
  const envy = plan && isMoved ? checkFairness(plan.orientation, plan.fairness).envy : [];
  const result = plan ?? (refusal as Refusal);

  const conflict = new Set(refusal?.status === "none" ? refusal.conflict?.chores : []);
  const drawn = sheet.people
    ? undefined
    : await pictureOf(instance, sheet.file && refusal ? refusal : result, sheet.file ? MOST_ROWS : 4 * MOST_ROWS);
  const marked = drawn?.chores.map((chore) =>
    conflict.has(chore.id) ? { ...chore, note: "conflict" as const } : chore,
  );
  const envious = envy.map(
    ({ agent, other }) => `${plainName(agent)} envies ${plainName(other)} by more than is fair.`,
  );
  const obstacle =
    refusal && !isMoved
      ? { title: `Why not ${notionOf(refusal.fairness).label}?`, paragraphs: reasons(refusal) }
      : undefined;
  const omitted = sheet.people ? plan?.setAside?.map(withoutCopy) : plan?.setAside;
  const division = sheet.people ? "plan" : "orientation";
  const promised = plan ? claimsAbout({ ...plan, setAside: omitted, stronger: undefined }, division) : [];
  const hasBlanks = hypergraphOf(instance).endsByAgent().members.length < instance.agentCount * instance.choreCount;
  const isIgnoring = sheet.comparison === "team" && (hasBlanks || instance.team !== undefined);
  const holdings = plan ? holdingsOf(loaded, plan.orientation.owners) : [];
  const week = plan &&
    !sheet.file && {
      cards: cardsOf({
        sheet,
        keyed: loaded,
        orientation: plan.orientation,
        holdings,
        slots: [],
        loads: loadsIn(plan.orientation),
        changes: NO_CHANGES,
        envy,
        isMovable: () => true,
        views: "paper",
      }),
      notes: [],
      open: [],
      stored: { people: [], away: [], holdings, proposed: proposed && holdingsOf(loaded, proposed.orientation.owners) },
      grid: sheet.people ? gridOf(plan.orientation, []) : [],
    };
  const answer = {
    headline: plan
      ? plainHeadline(plan, isMoved ? envy.length === 0 : undefined, refusal, sheet.people && hasBlanks)
      : "No fair plan was found.",
    guarantees: (envy.length > 0 ? envious : promised).concat(
      sheet.file && plan ? "This plan is too large to show. Download it instead." : [],
    ),
    warnings: (isIgnoring ? [IGNORING] : []).concat(
      (refusal ?? proposed)?.warnings ?? proposed?.warnings ?? [],
      week ? lostMoves(sheet, loaded, holdings) : [],
    ),
    obstacle: sheet.people ? undefined : obstacle,
    canRepair: refusal?.status === "none" && sheet.goal !== "repair" && !isMoved ? refusal.fairness : undefined,
    canSwitch: sheet.people && hasBlanks && sheet.comparison !== "team",
    omitted,
    weeks: week ? [week] : [],
    picture: drawn && { ...drawn, chores: marked ?? [] },
    handOvers: Array.from(loaded.groups.values(), ({ key: chore, able, fixed }) => {
      const from = holdings.find((holding) => holding.chore === chore && able.has(holding.person));
      const [person] = Array.from(able).find(([, agent]) => from && agent !== able.get(from.person)) ?? [];
      return from && person && !fixed ? ([from, person] as const) : undefined;
    }),
    technical: (isMoved ? [] : [refusal, plan].flatMap((each) => (each ? howItRan(instance, each) : []))).concat(
      sheet.people && obstacle ? [obstacle.title].concat(obstacle.paragraphs) : [],
    ),
    // Our JSON says "found", so an unfair plan does not become that.
    formats:
      envy.length > 0
        ? (["csv"] as const)
        : sheet.file && !drawn
          ? (["csv", "json"] as const)
          : (["csv", "json", "svg"] as const),
    conflictRows: rowOf.filter((_, chore) => conflict.has(instance.chores.at(chore))),
  };
  return { answer, instance, result };
}

function howItRan(instance: Instance, result: Result): string {
  const method = result.status === "unknown" ? "" : ` Method: ${result.method}.`;
  // The search for the fairest names the parts that ran for any notion, whichever answer they were for.
  const parts = "stronger" in result && !/sat|milp|bound/.test(method) ? "" : partsOf(result);
  return `${headline(instance, result)}${method}${parts}${result.status === "found" ? " Checked against the definition." : ""}`;
}

/** When the notion cannot be met, the fairest plan comes with the reason. */
async function solve(
  { goal, ...settings }: Sheet,
  loaded: Loaded,
  onProgress: (stage: string) => void,
): Promise<Solved> {
  const { instance } = loaded;
  const options = { ...(await optionsOf({ goal, ...settings }, loaded)), onProgress };
  const minimize = goal === "cheapest" ? "cost" : undefined;
  const fairness = settings.fairness === "best" ? "best" : options.fairness;
  const first = await (goal === "repair"
    ? repair(instance, options)
    : orient(instance, { ...options, fairness, minimize }));
  if (first.status === "found") return { plan: first, refusal: first.stronger };
  if (first.status === "unknown") return { refusal: first };
  const fairest = await orient(instance, { ...options, fairness: "best", minimize, explain: false });
  return { plan: fairest.status === "found" ? fairest : undefined, refusal: first };
}

/** The same plan if the moves change nothing. Otherwise one that claims nothing, and is yet to be checked. */
function movedPlan(plan: Found, { moves, pins }: Sheet, loaded: Loaded): Found {
  const orientation = movedIn(loaded, plan.orientation, (pins ?? []).concat(moves), () => false, true);
  if (orientation === plan.orientation) return plan;
  const { status, fairness, method, setAside, lowerBound } = plan;
  const optimal = setAside && plan.optimal;
  return {
    status,
    fairness,
    method,
    setAside,
    lowerBound,
    optimal,
    orientation,
    envyFree: isEnvyFree(orientation),
    efficient: false,
  };
}

function plainHeadline(
  { envyFree, setAside, optimal }: Found,
  isStillFair: boolean | undefined,
  refusal?: Refusal,
  hasBlanks?: boolean,
): string {
  if (isStillFair !== undefined) return headlineAfterMoves(isStillFair, !refusal);
  if (refusal && hasBlanks) return "While blanks count as nothing, no plan is fair.";
  if (refusal)
    return `Some envy cannot be avoided. This is the fairest plan ${optimal === false ? "that was found" : "there is"}.`;
  if (setAside?.length) return `A fair plan, with ${counted(setAside.length, "chore")} set aside.`;
  return envyFree ? "A fair plan, with no envy at all." : "A fair plan.";
}

function reasons(result: Refusal): string[] {
  if (result.status === "unknown" || !result.conflict) return [result.reason ?? ""];
  const { chores, explanation } = result.conflict;
  return [`The trouble lies in ${counted(chores.length, "chore")}: ${listed(chores, quote, 20)}.`].concat(
    explanation.split("\n"),
  );
}

import { claims, drawSvg, headline, writeResult } from "@efx-orient/formats";
import { type Picture, pictureOf } from "@efx-orient/formats/internal";
import {
  checkFairness,
  type Found,
  hypergraphOf,
  type Instance,
  isEnvyFree,
  orientationFromOwners,
  type Result,
} from "@efx-orient/model";
import { counted, listed, notionOf, plainName, quote } from "@efx-orient/model/internal";
import { orient, repair } from "efx-orient";
import { MOST_ROWS, type Sheet } from "../state";
import { type Card, cardsOf } from "./cards";
import { type Loaded, load, optionsOf, type Remark } from "./sheet";

type Format = "csv" | "json" | "svg";
type Refusal = Exclude<Result, Found>;

/** A result as the page shows it. */
export interface Answer {
  readonly headline: string;
  readonly guarantees: readonly string[];
  /** Why the fairness that was asked for cannot be had. */
  readonly obstacle?: { readonly title: string; readonly paragraphs: readonly string[] };
  /** The notion that setting chores aside would reach. */
  readonly canRepair?: string;
  readonly leftOut?: string;
  /** The chores that are not counted yet, or set aside. */
  readonly omitted?: readonly string[];
  readonly isMoved?: boolean;
  readonly cards: readonly Card[];
  readonly picture?: Picture;
  readonly technical?: string;
  readonly formats: readonly Format[];
  readonly remarks: readonly Remark[];
  readonly conflictRows?: readonly number[];
}

interface Solved {
  readonly plan?: Found;
  readonly refusal?: Refusal;
}

/** Moves leave the question as it is, so its answer is kept. */
let lastSolved: (Solved & { readonly key: string }) | undefined;
let shown: { instance: Instance; result: Result } | undefined;

export async function answer(sheet: Sheet, onProgress: (stage: string) => void): Promise<Answer> {
  const loaded = await load(sheet);
  const { instance, remarks, rowOf } = loaded;
  const skipped = remarks
    .filter(({ kind }) => kind !== "warning")
    .map(({ row }) => sheet.rows[row][0] || `row ${row + 1}`);
  const leftOut = skipped.length > 0 ? `Not counted yet: ${listed(skipped, quote)}.` : undefined;
  if (instance.choreCount === 0 || (!sheet.file && instance.agentCount < 2)) {
    const first = sheet.people
      ? "Type your names, and then your chores."
      : "Type a chore, its two parties and their costs.";
    return { headline: "Your plan will appear here.", guarantees: [first], cards: [], formats: [], remarks };
  }

  const key = JSON.stringify({ ...sheet, moves: [], name: "" });
  if (sheet.file || lastSolved?.key !== key) lastSolved = { key, ...(await solve(sheet, loaded, onProgress)) };
  const { plan: proposed, refusal } = lastSolved;
  const plan = proposed && withMoves(proposed, sheet.moves);
  const isMoved = plan !== proposed;
  const envy = plan && isMoved ? checkFairness(plan.orientation, plan.fairness).envy : [];
  const result = plan ?? (refusal as Refusal);
  shown = { instance, result };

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
  return {
    headline: plan ? plainHeadline(plan, isMoved ? envy.length === 0 : undefined, refusal) : "No fair plan was found.",
    guarantees: (envy.length > 0 ? envious : plan ? claims({ ...plan, stronger: undefined }) : []).concat(
      sheet.file && plan ? "This plan is too large to show. Download it instead." : [],
    ),
    obstacle:
      refusal && !isMoved
        ? { title: `Why not ${notionOf(refusal.fairness).label}?`, paragraphs: reasons(refusal) }
        : undefined,
    canRepair: refusal?.status === "none" && sheet.goal !== "repair" ? refusal.fairness : undefined,
    leftOut,
    omitted: skipped.concat(plan?.setAside ?? []),
    isMoved,
    cards:
      plan && !sheet.file
        ? cardsOf(plan.orientation, plan.fairness, sheet.people !== undefined, new Map(loaded.give))
        : [],
    picture: drawn && { ...drawn, chores: marked ?? [] },
    technical:
      isMoved || result.status === "unknown"
        ? undefined
        : `${headline(instance, result)} Method: ${result.method}.${plan ? " Checked against the definition." : ""}`,
    // A file of ours says "found", so an unfair or incomplete plan does not become one.
    formats: envy.length > 0 || leftOut ? [] : sheet.file && !drawn ? ["csv", "json"] : ["csv", "json", "svg"],
    remarks,
    conflictRows: rowOf.filter((_, chore) => conflict.has(instance.chores.at(chore))),
  };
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
  const first = await (goal === "repair" && fairness !== "best"
    ? repair(instance, options)
    : orient(instance, { ...options, fairness, minimize }));
  if (first.status === "found") return { plan: first, refusal: first.stronger };
  if (first.status === "unknown") return { refusal: first };
  const fairest = await orient(instance, { ...options, fairness: "best", minimize, explain: false });
  return { plan: fairest.status === "found" ? fairest : undefined, refusal: first };
}

/** The same plan if the moves change nothing. Otherwise one that claims nothing, and is yet to be checked. */
function withMoves(plan: Found, moves: Sheet["moves"]): Found {
  const { instance, owners: before } = plan.orientation;
  const owners = before.slice();
  for (const [id, name] of moves) {
    const [chore, agent] = [instance.chores.indexOf(id), instance.agents.indexOf(name)];
    if (chore >= 0 && owners[chore] >= 0 && hypergraphOf(instance).endAt(chore, agent) >= 0) owners[chore] = agent;
  }
  if (owners.every((owner, chore) => owner === before[chore])) return plan;
  const orientation = orientationFromOwners(instance, owners);
  const { status, fairness, method, setAside, lowerBound } = plan;
  return {
    status,
    fairness,
    method,
    setAside,
    lowerBound,
    optimal: setAside && plan.optimal,
    orientation,
    envyFree: isEnvyFree(orientation),
    efficient: false,
  };
}

function plainHeadline(
  { envyFree, setAside, optimal }: Found,
  isStillFair: boolean | undefined,
  refusal?: Refusal,
): string {
  if (isStillFair !== undefined)
    return isStillFair ? "With your moves, the plan is still fair." : "With your moves, the plan is no longer fair.";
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

/** The last answer as a file. */
export async function download(format: Format): Promise<Blob> {
  if (!shown) throw new Error("There is no answer to save yet.");
  if (format === "svg") return new Blob([await drawSvg(shown.instance, shown.result)], { type: "image/svg+xml" });
  return new Blob(Array.from(writeResult(shown.instance, shown.result, format).chunks), {
    type: format === "csv" ? "text/csv" : "application/json",
  });
}

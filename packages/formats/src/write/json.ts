import type { Instance, None, Orientation, PlanResult, PlanVerdict, Result, Unknown, Verdict } from "@efx-orient/model";
import { choresIn, numbersOf, select } from "@efx-orient/model/internal";
import { awayIn, isPlan } from "@efx-orient/model/internal/team";
import { TERMS_OF_AGENTS } from "../table/terms.js";
import { decodeUtf8 } from "../text/encoding.js";
import { termsOf, viewRows } from "./chore-view.js";
import { jsonText } from "./json-text.js";
import { assignmentEntries, MOST_AS_TEXT, nameEntries } from "./name-bytes.js";
import { CHORES, comparisonOf, type Nouns } from "./nouns.js";

/** `id` is JSON already. */
export function* instanceJson(instance: Instance, { item, amount }: Nouns = CHORES, id?: string): Generator<string> {
  const agent = (number: number) => jsonText(instance.agents.at(number));
  yield `${opening(id, "\n  ")}"agents": [`;
  for (let number = 0; number < instance.agentCount; number++) yield `${number > 0 ? ", " : ""}${agent(number)}`;
  yield "],\n";
  for (const term of TERMS_OF_AGENTS) {
    const entries = Array.from<[string, unknown]>(instance.team?.[term] ?? []).map(
      ([name, value]) => `${jsonText(name)}: ${value}`,
    );
    if (entries.length > 0) yield `  "${term}": { ${entries.join(", ")} },\n`;
  }
  yield `  "${item}s": [`;
  let separator = "\n";
  for (const row of viewRows(instance)) {
    const { id, ends, costs } = row;
    const terms = instance.team ? fields(termsOf(row), Object.keys(termsOf(row)), " ") : "";
    yield `${separator}    { "id": ${jsonText(id)}, "agents": [${ends.map(agent).join(", ")}], "${amount}s": [${costs.join(", ")}]${terms && `, ${terms}`} }`;
    separator = ",\n";
  }
  yield "\n  ]\n}\n";
}

const opening = (id: string | undefined, space: string) =>
  `{${space}"version": 1,${space}${id === undefined ? "" : `"id": ${id},${space}`}`;

/** With an `id`, which is JSON already, it is a line of a batch, and has no line break within it. */
export function* resultJson(instance: Instance, result: Result, id?: string): Generator<string | Uint8Array> {
  const space = id === undefined ? "\n  " : "";
  const comparison = comparisonOf(result);
  const start = `${opening(id, space)}${comparison ? `"comparison": "${comparison}",${space}` : ""}`;
  if (result.status === "found") {
    const { totalCost, costLowerBound, setAside, stronger, orientation } = result;
    yield start + fields(result, OF_FOUND, space);
    // As text, so that they keep every digit.
    if (totalCost !== undefined) yield `,${space}"totalCost": ${totalCost}`;
    if (costLowerBound !== undefined) yield `,${space}"costLowerBound": ${costLowerBound}`;
    if (setAside) yield* list("setAside", setAside, `,${space}`);
    if (stronger) {
      yield `,${space}"stronger": {${deeper(space)}`;
      yield* failure(instance, stronger, deeper(space));
      yield `${space}}`;
    }
    if (isPlan(result)) yield* ofPlan(instance, result, result.weeks ?? [result]);
    if (!(isPlan(result) && result.weeks)) yield* assignment(orientation, space);
  } else {
    yield start;
    yield* failure(instance, result, space);
  }
  if (isPlan(result) && result.warnings?.length > 0) yield* list("warnings", result.warnings, `,${space}`);
  yield `${space && "\n"}}\n`;
}

const deeper = (space: string) => space && `${space}  `;

const OF_ALL = ["status", "fairness", "method", "reduction", "sums", "solver"];
const OF_FOUND = OF_ALL.concat("envyFree", "efficient", "optimal", "reason", "lowerBound");
const OF_FAILURE = OF_ALL.concat("reason", "discontent");

function* assignment(orientation: Orientation, space: string): Generator<string | Uint8Array> {
  if (awayIn(orientation).length > 0) yield* list("away", awayIn(orientation), `,${space}`);
  yield `,${space}"assignment": [`;
  yield* assignmentEntries(orientation, deeper(space));
  yield `${space}]`;
}

/**
 * `idle` lets a later plan tell those who had no chore from those who were not there, and `slots` lets it find a chore
 * whose copies have been renumbered.
 */
function* ofPlan(
  { agents, chores, team }: Instance,
  { moved, weeks }: PlanResult,
  all: readonly { orientation: Orientation }[],
): Generator<string | Uint8Array> {
  const isBusy = new Uint8Array(agents.length);
  for (const { orientation } of all) for (const owner of orientation.owners) isBusy[owner] = 1;
  yield* list(
    "idle",
    Array.from(
      select(agents.length, (agent) => !isBusy[agent]),
      (agent) => agents.at(agent),
    ),
    ",\n  ",
  );
  const slots = (team?.rows ?? []).flatMap((row) =>
    row.slot === undefined ? [] : choresIn(row).map((chore) => `${jsonText(chores.at(chore))}: ${jsonText(row.slot)}`),
  );
  if (slots.length > 0) yield `,\n  "slots": {${slots.join(", ")}}`;
  if (moved) yield* list("moved", moved, ",\n  ");
  if (!weeks) return;
  yield ',\n  "weeks": [';
  for (const [at, week] of weeks.entries()) {
    const { orientation, setAside } = week;
    yield `${at > 0 ? "," : ""}\n    {\n      ${fields(week, ["fairness", "envyFree"], "\n      ")}`;
    if (setAside) yield* list("setAside", setAside, ",\n      ");
    yield* assignment(orientation, "\n      ");
    yield "\n    }";
  }
  yield "\n  ]";
}

export function joined(pieces: Iterable<string | Uint8Array>): string {
  let text = "";
  for (const piece of pieces) text += typeof piece === "string" ? piece : decodeUtf8(piece);
  return text;
}

/** JSON on one line. A JSON string holds no line break, so every one is layout. */
export const oneLine = (pieces: Iterable<string | Uint8Array>) => `${joined(pieces).replace(/\n */g, "")}\n`;

/** One orientation of a list, on a line of its own. */
export function* assignmentLine(orientation: Orientation): Generator<string | Uint8Array> {
  yield '{"assignment":[';
  yield* assignmentEntries(orientation, "");
  yield "]}\n";
}

interface VerdictOnGoods {
  readonly comparison: "goods";
  readonly fair: boolean;
  readonly fairness: string;
  readonly envy: readonly object[];
}

export function* verdictJson(
  verdict: Verdict | PlanVerdict | VerdictOnGoods,
  setAsideCount: number,
): Generator<string> {
  const { fair, fairness, envy } = verdict;
  const about =
    "breaches" in verdict
      ? `"comparison":"team",${verdict.week ? `"week":${verdict.week},` : ""}"breaches":${jsonText(verdict.breaches)},`
      : comparisonOf(verdict) === "goods"
        ? '"comparison":"goods",'
        : "";
  yield `{"version":1,"status":"${fair ? "fair" : "unfair"}","fairness":"${fairness}","setAsideCount":${setAsideCount},${about}"envy":[`;
  for (let at = 0; at < envy.length; at += 1000) {
    const lines = envy.slice(at, at + 1000).map((standing) => jsonText(standing));
    yield `${at > 0 ? "," : ""}\n${lines.join(",\n")}`;
  }
  yield "]}\n";
}

function* failure(instance: Instance, result: None | Unknown, space: string): Generator<string | Uint8Array> {
  const { conflict } = result as Partial<None>;
  yield fields(result, OF_FAILURE, space);
  if (!conflict) return;
  const inner = deeper(space);
  yield `,${space}"conflict": {${inner}"chores": [`;
  if (instance.choreCount <= MOST_AS_TEXT) yield jsonText(conflict.chores).slice(1, -1);
  else yield* nameEntries(instance.chores, numbersOf(instance, conflict));
  yield "]";
  if (conflict.given) yield* list("given", conflict.given, `,${inner}`);
  yield `,${inner}${fields(conflict, ["minimal", "explanation"], inner)}${space}}`;
}

/** Those of the keys that have a value. */
function fields(values: object, keys: readonly string[], space: string): string {
  let text = "";
  for (const key of keys) {
    const value = (values as Record<string, unknown>)[key];
    if (value !== undefined) text += `${text && `,${space}`}"${key}": ${jsonText(value)}`;
  }
  return text;
}

function* list(key: string, ids: readonly string[], before: string): Generator<string> {
  yield `${before}"${key}": [`;
  for (let at = 0; at < ids.length; at += 4096)
    yield (at > 0 ? "," : "") + jsonText(ids.slice(at, at + 4096)).slice(1, -1);
  yield "]";
}

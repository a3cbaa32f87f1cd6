import type { Instance, None, Orientation, PlanResult, PlanVerdict, Result, Unknown, Verdict } from "@efx-orient/model";
import { choresIn, numbersOf, select } from "@efx-orient/model/internal";
import { awayIn, isPlan } from "@efx-orient/model/internal/team";
import { TERMS_OF_AGENTS } from "../table/terms.js";
import { decodeUtf8 } from "../text/encoding.js";
import { termsOf, viewRows } from "./chore-view.js";
import { jsonText } from "./json-text.js";
import { assignmentEntries, nameEntries } from "./name-bytes.js";

export function* instanceJson(instance: Instance): Generator<string> {
  const agent = (number: number) => jsonText(instance.agents.at(number));
  yield '{\n  "version": 1,\n  "agents": [';
  for (let number = 0; number < instance.agentCount; number++) yield `${number > 0 ? ", " : ""}${agent(number)}`;
  yield "],\n";
  for (const term of TERMS_OF_AGENTS) {
    const entries = Array.from<[string, unknown]>(instance.team?.[term] ?? []).map(
      ([name, value]) => `${jsonText(name)}: ${value}`,
    );
    if (entries.length > 0) yield `  "${term}": { ${entries.join(", ")} },\n`;
  }
  yield '  "chores": [';
  let separator = "\n";
  for (const row of viewRows(instance)) {
    const { id, ends, costs } = row;
    const terms = instance.team ? fields(termsOf(row), " ") : "";
    yield `${separator}    { "id": ${jsonText(id)}, "agents": [${ends.map(agent).join(", ")}], "costs": [${costs.join(", ")}]${terms && `, ${terms}`} }`;
    separator = ",\n";
  }
  yield "\n  ]\n}\n";
}

export function* resultJson(instance: Instance, result: Result): Generator<string | Uint8Array> {
  yield '{\n  "version": 1,\n  ';
  if (isPlan(result)) yield '"comparison": "team",\n  ';
  if (result.status === "found") {
    const { status, fairness, method, envyFree, efficient, optimal, reason, lowerBound } = result;
    const { totalCost, costLowerBound, setAside, stronger, orientation } = result;
    yield fields(
      { status, fairness, method, ...partsOf(result), envyFree, efficient, optimal, reason, lowerBound },
      "\n  ",
    );
    // As text, so that they keep every digit.
    if (totalCost !== undefined) yield `,\n  "totalCost": ${totalCost}`;
    if (costLowerBound !== undefined) yield `,\n  "costLowerBound": ${costLowerBound}`;
    if (setAside) yield* list("setAside", setAside, ",\n  ");
    if (stronger) {
      yield ',\n  "stronger": {\n    ';
      yield* failure(instance, stronger, "    ");
      yield "\n  }";
    }
    if (isPlan(result)) yield* ofPlan(instance, result, result.weeks ?? [result]);
    if (!(isPlan(result) && result.weeks)) yield* assignment(orientation, "\n  ");
  } else {
    yield* failure(instance, result, "  ");
  }
  yield "\n}\n";
}

const partsOf = ({ reduction, sums, solver }: Result) => ({ reduction, sums, solver });

function* assignment(orientation: Orientation, space: string): Generator<string | Uint8Array> {
  if (awayIn(orientation).length > 0) yield* list("away", awayIn(orientation), `,${space}`);
  yield `,${space}"assignment": [`;
  yield* assignmentEntries(orientation, `${space}  `);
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
  for (const [at, { fairness, envyFree, orientation, setAside }] of weeks.entries()) {
    yield `${at > 0 ? "," : ""}\n    {\n      ${fields({ fairness, envyFree }, "\n      ")}`;
    if (setAside) yield* list("setAside", setAside, ",\n      ");
    yield* assignment(orientation, "\n      ");
    yield "\n    }";
  }
  yield "\n  ]";
}

/** JSON on one line. A JSON string holds no line break, so every one is layout. */
export function oneLine(pieces: Iterable<string | Uint8Array>): string {
  let text = "";
  for (const piece of pieces) text += typeof piece === "string" ? piece : decodeUtf8(piece);
  return `${text.replace(/\n */g, "")}\n`;
}

/** One orientation of a list, on a line of its own. */
export function* assignmentLine(orientation: Orientation): Generator<string | Uint8Array> {
  yield '{"assignment":[';
  yield* assignmentEntries(orientation, "");
  yield "]}\n";
}

export function* verdictJson(verdict: Verdict | PlanVerdict, setAsideCount: number): Generator<string> {
  const { fair, fairness, envy } = verdict;
  const ofTeam =
    "breaches" in verdict
      ? `"comparison":"team",${verdict.week ? `"week":${verdict.week},` : ""}"breaches":${jsonText(verdict.breaches)},`
      : "";
  yield `{"version":1,"status":"${fair ? "fair" : "unfair"}","fairness":"${fairness}","setAsideCount":${setAsideCount},${ofTeam}"envy":[`;
  for (let at = 0; at < envy.length; at += 1000) {
    const lines = envy.slice(at, at + 1000).map((standing) => jsonText(standing));
    yield `${at > 0 ? "," : ""}\n${lines.join(",\n")}`;
  }
  yield "]}\n";
}

function* failure(instance: Instance, result: None | Unknown, indent: string): Generator<string | Uint8Array> {
  const { status, fairness, reason, method, conflict } = result as Omit<None, "status"> & { status: string };
  yield fields({ status, fairness, method, ...partsOf(result), reason }, `\n${indent}`);
  if (!conflict) return;
  const inner = `\n${indent}  `;
  yield `,\n${indent}"conflict": {${inner}"chores": [`;
  yield* nameEntries(instance.chores, numbersOf(instance, conflict));
  yield "]";
  if (conflict.given) yield* list("given", conflict.given, `,${inner}`);
  yield `,${inner}${fields({ minimal: conflict.minimal, explanation: conflict.explanation }, inner)}\n${indent}}`;
}

function fields(values: Record<string, string | number | boolean | undefined>, space: string): string {
  const present = Object.entries(values).filter(([, value]) => value !== undefined);
  return present.map(([key, value]) => `"${key}": ${jsonText(value)}`).join(`,${space}`);
}

function* list(key: string, ids: readonly string[], before: string): Generator<string> {
  yield `${before}"${key}": [`;
  for (let at = 0; at < ids.length; at += 4096)
    yield (at > 0 ? "," : "") + jsonText(ids.slice(at, at + 4096)).slice(1, -1);
  yield "]";
}

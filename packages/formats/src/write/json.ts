import type { Instance, None, Orientation, Result, Unknown, Verdict } from "@efx-orient/model";
import { numbersOf } from "@efx-orient/model/internal";
import { viewChores } from "./chore-view.js";
import { jsonText } from "./json-text.js";
import { assignmentEntries, nameEntries } from "./name-bytes.js";

export function* instanceJson(instance: Instance): Generator<string> {
  const agent = (number: number) => jsonText(instance.agents.at(number));
  yield '{\n  "version": 1,\n  "agents": [';
  for (let number = 0; number < instance.agentCount; number++) yield `${number > 0 ? ", " : ""}${agent(number)}`;
  yield '],\n  "chores": [';
  let separator = "\n";
  for (const { id, ends, costs } of viewChores(instance)) {
    yield `${separator}    { "id": ${jsonText(id)}, "agents": [${ends.map(agent).join(", ")}], "costs": [${costs.join(", ")}] }`;
    separator = ",\n";
  }
  yield "\n  ]\n}\n";
}

export function* resultJson(instance: Instance, result: Result): Generator<string | Uint8Array> {
  yield '{\n  "version": 1,\n  ';
  if (result.status === "found") {
    const { status, fairness, method, envyFree, efficient, optimal, reason, lowerBound } = result;
    const { totalCost, costLowerBound, setAside, stronger, orientation } = result;
    yield fields({ status, fairness, method, envyFree, efficient, optimal, reason, lowerBound }, "  ");
    // As text, so that they keep every digit.
    if (totalCost !== undefined) yield `,\n  "totalCost": ${totalCost}`;
    if (costLowerBound !== undefined) yield `,\n  "costLowerBound": ${costLowerBound}`;
    if (setAside) yield* list("setAside", setAside, ",\n  ");
    if (stronger) {
      yield ',\n  "stronger": {\n    ';
      yield* failure(instance, stronger, "    ");
      yield "\n  }";
    }
    yield ',\n  "assignment": [';
    yield* assignmentEntries(orientation, "\n    ");
    yield "\n  ]";
  } else {
    yield* failure(instance, result, "  ");
  }
  yield "\n}\n";
}

/** One orientation of a list, on a line of its own. */
export function* assignmentLine(orientation: Orientation): Generator<string | Uint8Array> {
  yield '{"assignment":[';
  yield* assignmentEntries(orientation, "");
  yield "]}\n";
}

export function* verdictJson({ fair, fairness, envy }: Verdict, setAsideCount: number): Generator<string> {
  yield `{"version":1,"status":"${fair ? "fair" : "unfair"}","fairness":"${fairness}","setAsideCount":${setAsideCount},"envy":[`;
  for (let at = 0; at < envy.length; at += 1000) {
    const lines = envy.slice(at, at + 1000).map((standing) => jsonText(standing));
    yield `${at > 0 ? "," : ""}\n${lines.join(",\n")}`;
  }
  yield "]}\n";
}

function* failure(instance: Instance, result: None | Unknown, indent: string): Generator<string | Uint8Array> {
  const { status, fairness, reason, method, conflict } = result as Omit<None, "status"> & { status: string };
  yield fields({ status, fairness, method, reason }, indent);
  if (!conflict) return;
  const inner = `\n${indent}  `;
  yield `,\n${indent}"conflict": {${inner}"chores": [`;
  yield* nameEntries(instance.chores, numbersOf(instance, conflict));
  yield "]";
  if (conflict.given) yield* list("given", conflict.given, `,${inner}`);
  yield `,${inner}${fields({ minimal: conflict.minimal, explanation: conflict.explanation }, `${indent}  `)}\n${indent}}`;
}

function fields(values: Record<string, string | number | boolean | undefined>, indent: string): string {
  const present = Object.entries(values).filter(([, value]) => value !== undefined);
  return present.map(([key, value]) => `"${key}": ${jsonText(value)}`).join(`,\n${indent}`);
}

function* list(key: string, ids: readonly string[], before: string): Generator<string> {
  yield `${before}"${key}": [`;
  for (let at = 0; at < ids.length; at += 4096)
    yield (at > 0 ? "," : "") + jsonText(ids.slice(at, at + 4096)).slice(1, -1);
  yield "]";
}

import type { Program, Row } from "./program.js";

/**
 * The program's rows in OPB, the format of the pseudo-Boolean competitions. A 0/1 variable keeps its number, and a
 * larger one is written in binary. A comment must be on one line.
 */
export function* writeOpb({ uppers, rows }: Program, comments: Iterable<string> = []): Generator<string> {
  let variableCount = uppers.length - 1;
  const bitsOf = uppers.map((upper, variable) =>
    Array.from(upper.toString(2), (_, place) => (place === 0 ? variable : ++variableCount)),
  );
  const bounds = uppers.flatMap((upper, variable): Row | [] =>
    variable > 0 && upper !== 1n ? { variables: [variable], weights: [1n], bound: upper } : [],
  );
  // The format has no empty sum and no empty program, so a spare variable is held at 0 for them.
  const zero = `x${++variableCount}`;
  yield `* #variable= ${variableCount} #constraint= ${bounds.length + rows.length + 1}\n`;
  for (const comment of comments) yield `* ${comment}\n`;
  yield `-1 ${zero} >= 0 ;\n`;
  for (const { variables, weights, bound } of bounds.concat(rows)) {
    const terms = variables.flatMap((variable, at) =>
      bitsOf[variable].map((bit, place) => `${weights[at] < 0n ? "+" : ""}${-(weights[at] << BigInt(place))} x${bit}`),
    );
    yield `${terms.join(" ") || `+1 ${zero}`} >= ${-bound} ;\n`;
  }
}

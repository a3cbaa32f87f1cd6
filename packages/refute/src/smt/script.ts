import { escapeControls } from "@efx-orient/model/internal";
import type { Claim } from "../claim.js";
import { type Inequality, type Statement, statementOf } from "../notions/inequalities.js";
import { exchangedBy, type Swap } from "../symmetry.js";

// The claim in SMT-LIB. Users' names stand only in comments, as JSON strings on one line.

export const nameOf = (variable: number) => `x${variable}`;

const quoted = (name: string) => escapeControls(JSON.stringify(name));

/** SMT-LIB wants two operands or more. */
const joined = (operator: string, parts: readonly string[], empty: string) =>
  parts.length > 1 ? `(${operator} ${parts.join(" ")})` : (parts[0] ?? empty);

export function declarations({ shape, values }: Claim): string[] {
  const { agents, chores } = shape.instance;
  return shape.variables.map(({ item, agent }, variable) => {
    const x = nameOf(variable);
    const range = values
      ? joined(
          "or",
          values.map(({ units }) => `(= ${x} ${units})`),
          "false",
        )
      : `(>= ${x} 0)`;
    const whom = agent === undefined ? "each of its ends" : quoted(agents.at(agent));
    return `(declare-const ${x} Real) (assert ${range}) ; ${quoted(chores.at(item))} to ${whom}\n`;
  });
}

/** Each says that the numbers are no greater than their image under a swap, in the order of a dictionary. */
export function assumptions({ shape }: Claim, swaps: readonly Swap[]): string[] {
  return swaps.map((swap) => {
    const order = exchangedBy(swap, shape)
      .map((pair) => pair.map(nameOf).join(" "))
      .reduceRight((rest, pair) => (rest ? `(and (<= ${pair}) (or (< ${pair}) ${rest}))` : `(<= ${pair})`), "");
    return `(assert ${order || "true"})\n`;
  });
}

function sidesOf({ form }: Inequality): string[] {
  return [1, -1].map((sign) => {
    const terms = Array.from(form).filter(([, weight]) => sign * weight > 0);
    const texts = terms.map(([x, weight]) => (sign * weight === 1 ? nameOf(x) : `(* ${sign * weight} ${nameOf(x)})`));
    return joined("+", texts, "0");
  });
}

function fair(statement: Statement): string {
  if ("form" in statement) return `(${statement.kind === "below" ? "<" : "<="} ${sidesOf(statement).join(" ")})`;
  const parts = statement.parts.map(fair);
  return statement.kind === "all" ? joined("and", parts, "true") : joined("or", parts, "false");
}

/**
 * The negation, for the search, in which a > b is a ≥ b + 1. That loses nothing: free numbers can be scaled, and the
 * others are whole. It makes Z3's models small.
 */
export function unfair(statement: Statement): string {
  if ("form" in statement) {
    const [left, right] = sidesOf(statement);
    return statement.kind === "below" ? `(>= ${left} ${right})` : `(>= ${left} (+ ${right} 1))`;
  }
  const parts = statement.parts.map(unfair);
  return statement.kind === "all" ? joined("or", parts, "false") : joined("and", parts, "true");
}

/** A script that is unsatisfiable if, for all numbers, one of the orientations or of their images is fair. */
export function scriptOf(claim: Claim, orientations: readonly Int32Array[], swaps: readonly Swap[]): string {
  const { shape, notion, values } = claim;
  const { agents, chores } = shape.instance;
  const exchanges = ({ agents: ofAgents, items }: Swap) => {
    const moved = (list: readonly number[]) => list.flatMap((image, at) => (image === at ? [] : at));
    return moved(ofAgents).length > 0
      ? `the agents ${moved(ofAgents)
          .map((agent) => quoted(agents.at(agent)))
          .join(" and ")}, with their ${shape.of}`
      : moved(items)
          .map((item) => quoted(chores.at(item)))
          .join(" and ");
  };
  const lines = [
    `; "unsat" proves that these ${shape.of} have an orientation that is ${quoted(claim.label)}, for all additive ${shape.of === "goods" ? "values" : "costs"} in this range.\n`,
    values ? `; The numbers ${values.map(({ text }) => text).join(", ")} are scaled to whole ones.\n` : [],
    "(set-logic QF_LRA)\n",
    declarations(claim),
    swaps.length > 0
      ? "\n; Assumed without loss: no exchange below makes the list x0, x1, … smaller in the order of a dictionary.\n; Each maps the graph to itself, and the notion does not depend on names.\n"
      : [],
    assumptions(claim, swaps).map((line, at) => `; Exchanging ${exchanges(swaps[at])}\n${line}`),
    "\n; None of these orientations is fair. An inequality that follows from another, or from x >= 0, is left out.\n",
    orientations.map((owners) => {
      const names = Array.from(owners, (owner, item) => `${quoted(chores.at(item))}: ${quoted(agents.at(owner))}`);
      return `; ${names.join(", ")}\n(assert (not ${fair(statementOf(notion, shape, owners))}))\n`;
    }),
    "(check-sat)\n",
  ];
  return lines.flat().join("");
}

import { CHORES, GOODS, viewChores } from "@efx-orient/formats/internal";
import type { Instance } from "@efx-orient/model";
import { counted, grouped, listed } from "@efx-orient/model/internal";
import type { ClaimResult } from "@efx-orient/refute";
import type { Flags } from "../flags.js";
import { asText, wrap } from "./report.js";
import { tableLines } from "./table.js";

const MOST_ORIENTATIONS = 10;

/** The answer of `efx refute` for people. */
export async function describeClaim(graph: Instance, result: ClaimResult<Instance>, flags: Flags, all = false) {
  const { item, amount } = result.comparison ? GOODS : CHORES;
  const subject = `${counted(graph.choreCount, item)} among ${counted(graph.agentCount, "agent")}`;
  const range = [
    `additive ${amount}s`,
    flags.numbers ? ` out of ${listed(flags.numbers, String)}` : "",
    flags.symmetric ? ` that are the same at all ends of a ${item}` : "",
  ].join("");
  const property = `an orientation that is ${result.label}`;
  if (result.status === "unknown")
    return asText([
      wrap(`It is not known whether this graph of ${subject} has ${property} for all ${range}.`),
      [result.reason],
    ]);

  if (result.status === "refuted") {
    const rows = Array.from(viewChores(result.instance), ({ id, ends, costs }) => [
      id,
      ends.map((agent, at) => `${graph.agents.at(agent)}: ${costs[at]}`).join(", "),
    ]);
    return asText([
      wrap(`Refuted: with these ${amount}s, no orientation of the ${subject} is ${result.label}.`),
      await tableLines([result.comparison ? ["Good", "Agent: value"] : ["Chore", "Agent: cost"]].concat(rows), []),
      [`The instance was solved again.${flags.out ? "" : " To keep it, add --out FILE.json."}`],
    ]);
  }
  const { orientations } = result;
  const shown = all ? orientations : orientations.slice(0, MOST_ORIENTATIONS);
  const more = orientations.length - shown.length;
  return asText([
    wrap(`Holds: this graph of ${subject} has ${property} for all ${range}.`),
    [
      orientations.length === 1
        ? "This one is always fair:"
        : `One of these ${grouped(orientations.length)} is always fair:`,
    ].concat(
      shown.map((owners) => `  ${owners.map((owner, at) => `${graph.chores.at(at)}=${owner}`).join(", ")}`),
      more > 0 ? `  …and ${grouped(more)} more. Add --all or --json for every one.` : [],
    ),
    [`Proven by Z3.${flags.out ? "" : " For a script that any SMT solver confirms, add --out proof.smt2."}`],
  ]);
}

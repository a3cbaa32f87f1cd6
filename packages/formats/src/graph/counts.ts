import { type Diagnostic, LIMITS, type Place } from "@efx-orient/model";
import { counted, grouped, invalid, warning } from "@efx-orient/model/internal";

// What a header promises.

const vertices = (count: number) => `${grouped(count)} ${count === 1 ? "vertex" : "vertices"}`;

/** Before anything is allocated for them. */
export function requireWithinLimits(vertexCount: number, edgeCount = 0): void {
  if (vertexCount > LIMITS.agents)
    throw invalid.size(`the header promises ${vertices(vertexCount)}, and the limit is ${grouped(LIMITS.agents)}.`);
  if (edgeCount > LIMITS.chores)
    throw invalid.size(
      `the header promises ${counted(edgeCount, "edge")}, and the limit is ${grouped(LIMITS.chores)}.`,
    );
}

/** A count that is off is how a cut file shows. */
export function requireCount(things: string, promised: number, found: number, place?: Place): void {
  if (promised === found) return;
  const remedy =
    found < promised ? "Fetch the file again if it was cut off, or correct the header." : "Correct the header.";
  throw invalid.clash(
    `the header gives ${grouped(promised)} as the number of ${things}, but the file has ${grouped(found)}. ${remedy}`,
    place,
  );
}

export function unitCosts(unweighted: number, edgeCount: number): Diagnostic[] {
  const which =
    unweighted === edgeCount
      ? "No edge has a cost or weight, so each"
      : `${counted(unweighted, "edge")} of ${grouped(edgeCount)} had no weight, so each of those`;
  return unweighted > 0 ? [warning("unit-costs", `${which} costs 1 at both ends.`)] : [];
}

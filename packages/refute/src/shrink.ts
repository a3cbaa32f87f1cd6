import { greater } from "@efx-orient/linear/internal";
import { StoppedError } from "@efx-orient/sat";
import type { Claim } from "./claim.js";

/** The most instances that are solved to make one counterexample plainer. */
const MOST_SOLVED = 400;

/**
 * Numbers that still have no fair orientation, with more zeros and smaller others. `known` are orientations that have
 * been fair for some numbers, which reject most trials at once. If the time runs out, it is the best so far.
 */
export async function shrink(claim: Claim, first: readonly bigint[], known: readonly Int32Array[]): Promise<bigint[]> {
  const pool = Array.from(known);
  let best = Array.from(first);
  let solved = 0;
  const attempt = async (trial: bigint[]) => {
    if (solved >= MOST_SOLVED || String(trial) === String(best)) return false;
    if (pool.findLast((owners) => claim.isFair(owners, trial))) return false;
    solved++;
    const owners = await claim.solve(trial);
    if (owners) pool.push(owners);
    else best = trial;
    return !owners;
  };
  try {
    for (let before = ""; before !== String(best); ) {
      before = String(best);
      for (const variable of best.keys()) await attempt(best.with(variable, claim.values?.[0].units ?? 0n));
      for (const group of claim.values ? [] : groupsOf(claim)) {
        for (const trial of scaledDown(best, group)) if (await attempt(trial)) break;
      }
      for (const variable of best.keys()) {
        for (const lower of lowerThan(best[variable], claim)) if (await attempt(best.with(variable, lower))) break;
      }
    }
  } catch (error) {
    if (!(error instanceof StoppedError)) throw error;
  }
  return best;
}

/** All the variables, and then those of each agent, whose unit matters to nobody else under our notions. */
function groupsOf({ shape }: Claim): number[][] {
  return [Array.from(shape.variables.keys())].concat(
    shape.variablesOf.map((own) => Array.from(own).filter((x) => x >= 0)),
  );
}

/** The group's numbers, rounded up so that their greatest is 1, 2, 3, … */
function* scaledDown(numbers: readonly bigint[], group: readonly number[]): Generator<bigint[]> {
  const most = group.reduce((x, variable) => greater(x, numbers[variable]), 0n);
  for (let top = 1n; top < most; top += 1n + top / 8n)
    yield numbers.map((number, variable) => (group.includes(variable) ? (number * top + most - 1n) / most : number));
}

function lowerThan(number: bigint, { values }: Claim): bigint[] {
  const candidates = values ? values.map(({ units }) => units) : [1n, 2n, 3n, number / 2n, number - 1n];
  return Array.from(new Set(candidates)).filter((each) => each > 0n && each < number);
}

import { type Goods, goodsFrom } from "@efx-orient/goods";
import { commonDivisor } from "@efx-orient/linear/internal";
import { type Instance, TooLargeError } from "@efx-orient/model";
import { counted } from "@efx-orient/model/internal";
import { SolverError, StoppedError } from "@efx-orient/sat";
import { Budget } from "@efx-orient/sat/internal";
import { seeded } from "@efx-orient/sat/internal/random";
import { beginCall } from "@efx-orient/solvers/internal";
import { Claim } from "./claim.js";
import { statementOf } from "./notions/inequalities.js";
import type { RefuteOptions } from "./options.js";
import type { ClaimResult } from "./result.js";
import { shrink } from "./shrink.js";
import { assumptions, declarations, nameOf, scriptOf, unfair } from "./smt/script.js";
import { Z3Session } from "./smt/z3.js";
import { type Swap, swapsOf, withImages } from "./symmetry.js";

/** If the orientations have more images than this, the search is repeated without assuming an order. */
const MOST_IMAGES = 50_000;
const SPOT_CHECKS = 8;

/**
 * Decides whether a graph has a fair orientation whatever its numbers are. Its own numbers are not used. The numbers
 * are additive, and the time can grow exponentially with the graph.
 */
export function refute(graph: Goods, options?: RefuteOptions): Promise<ClaimResult<Goods>>;
export function refute(graph: Instance, options?: RefuteOptions): Promise<ClaimResult<Instance>>;
export async function refute(
  graph: Instance | Goods,
  options: RefuteOptions = {},
): Promise<ClaimResult<Instance | Goods>> {
  const claim = new Claim(
    graph,
    options,
    await beginCall(options, ["breakSymmetry", "fairness", "symmetric", "values"]),
  );
  const { shape, notion } = claim;
  const about = {
    fairness: notion.name,
    label: claim.label,
    ...(shape.of === "goods" && { comparison: "goods" as const }),
  };
  try {
    for (let swaps = notion.isAnonymous && options.breakSymmetry !== false ? swapsOf(shape) : []; ; swaps = []) {
      const { found, numbers } = await search(claim, swaps);
      if (numbers) {
        const instance = await counterexample(claim, await shrink(claim, numbers, found), graph, options);
        return { status: "refuted", ...about, instance: shape.of === "goods" ? goodsFrom(instance) : instance };
      }
      const cover = withImages(found, swaps, MOST_IMAGES);
      if (!cover) continue;
      spotCheck(claim, cover);
      const orientations = cover.map((owners) => Array.from(owners, (owner) => shape.instance.agents.at(owner)));
      return { status: "holds", ...about, orientations, script: scriptOf(claim, found, swaps) };
    }
  } catch (error) {
    if (!(error instanceof StoppedError || error instanceof TooLargeError)) throw error;
    return { status: "unknown", ...about, reason: error.message };
  }
}

/**
 * Z3 gives numbers under which every orientation so far is unfair. If they have a fair orientation, it joins the
 * others. It ends with numbers that have none, or when Z3 has no more numbers.
 */
async function search(claim: Claim, swaps: readonly Swap[]): Promise<{ found: Int32Array[]; numbers?: bigint[] }> {
  const { shape, notion, call } = claim;
  const found = new Map<string, Int32Array>();
  const z3 = await Z3Session.open();
  try {
    for (let text = declarations(claim).concat(assumptions(claim, swaps)).join(""); ; ) {
      if (!(await call.budget.checkpoint())) throw new StoppedError(call.budget.reason);
      call.onProgress?.(`looking for numbers under which ${counted(found.size, "orientation")} fail`);
      const model = await z3.modelWith(text, call.budget);
      if (!model) return { found: Array.from(found.values()) };
      const numbers = wholeNumbers(shape.variables.map((_, x) => model.get(nameOf(x)) ?? [0n, 1n]));
      const fair = await claim.solve(numbers);
      if (!fair) return { found: Array.from(found.values()), numbers };
      const owners = claim.widest(fair, numbers);
      if (found.has(String(owners)) || !claim.isFair(owners, numbers)) throw inconsistent(claim);
      found.set(String(owners), owners);
      text = `(assert ${unfair(statementOf(notion, shape, owners))})`;
    }
  } finally {
    await z3.close();
  }
}

function wholeNumbers(fractions: readonly (readonly [top: bigint, bottom: bigint])[]): bigint[] {
  const scale = fractions.reduce((multiple, [, bottom]) => (multiple / commonDivisor([multiple, bottom])) * bottom, 1n);
  return fractions.map(([top, bottom]) => (top * scale) / bottom);
}

/** The instance as the user gets it is solved once more, also if the time has run out meanwhile. */
async function counterexample(claim: Claim, numbers: bigint[], graph: Instance | Goods, options: RefuteOptions) {
  const texts = numbers.map((number) => claim.values?.find(({ units }) => units === number)?.text ?? number);
  const instance = claim.shape.withNumbers(texts);
  const unhurried = new Claim(graph, options, { ...claim.call, budget: new Budget() });
  if (await unhurried.isRefutedBy(instance)) return instance;
  throw inconsistent(claim);
}

/** The proof is Z3's. This only guards the way from its answer to the list, on a few seeded numbers. */
function spotCheck(claim: Claim, cover: readonly Int32Array[]): void {
  const { below } = seeded(1);
  const range = claim.values?.map(({ units }) => units) ?? [0n, 0n, 1n, 2n, 3n, 5n, 8n, 20n];
  for (let trial = 0; trial < SPOT_CHECKS; trial++) {
    const numbers = claim.shape.variables.map(() => range[below(range.length)]);
    if (!cover.some((owners) => claim.isFair(owners, numbers))) throw inconsistent(claim);
  }
}

function inconsistent({ notion }: Claim): SolverError {
  return new SolverError(
    "wrong-answer",
    `The answers under the notion "${notion.name}" contradict each other. A notion must always give the same condition for the same orientation, and with isAnonymous it must treat all agents and items alike.`,
  );
}

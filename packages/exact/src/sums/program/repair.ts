import { repairByFlow } from "../../local/flow/repair.js";
import { peel } from "../../local/forcing/peel.js";
import { openComponents } from "../../local/parts.js";
import { simplify } from "../../local/propagation/choose-owners.js";
import { RepairSearch } from "../../local/repair/search.js";
import type { Context, Solution } from "../../question/answer.js";
import type { Question } from "../../question/question.js";
import { minimizeEach, pieceOf, type Unproven } from "./by-components.js";
import { FEWEST_ASIDE } from "./goals.js";
import { minimizeByProgram } from "./solve.js";

/** HiGHS repairs about this many chores in a second. It gets no component that it could not finish. */
const CHORES_PER_SECOND = 750;
/** With the default time limit, the same components are tried on every machine. */
const CHORES_ALWAYS_TRIED = 24_000;
/** HiGHS takes about two seconds and 130 MB over a core of this size. */
const MOST_CHORES_OF_CORE = 6500;

/**
 * The smallest repair for EFX0 without hubs. Each component gets search and prices, and HiGHS gets those that still
 * have a gap. The fixed chores alone must meet the local rule.
 */
export async function repairByComponent(question: Question, context: Context): Promise<Solution> {
  const { budget } = context;
  const owners = peel(question.pinned, question.notion.rule);
  const mostChores = Math.max((CHORES_PER_SECOND * budget.remaining) / 1000, CHORES_ALWAYS_TRIED);
  const unproven: Unproven[] = [];
  let gapOfLarge = 0n;
  let method: Solution["method"] = "propagation";
  for (const chores of openComponents(question.pinned, owners)) {
    const piece = pieceOf(question, chores);
    const whole = piece.pinned.pairs && simplify(piece.pinned.pairs, piece.notion.rule, "finish");
    if (whole?.owners) {
      piece.graph.lift(whole.owners, owners);
      continue;
    }
    // EFX0 implies EF1, whose repair is exact. Where no end is free, the two are the same.
    const isAllCostly = !piece.pinned.costlyAt.includes(0);
    const relaxed =
      isAllCostly || chores.length <= CHORES_ALWAYS_TRIED || !budget.spent ? repairByFlow(piece) : undefined;
    if (relaxed && isAllCostly) {
      piece.graph.lift(relaxed.owners, owners);
      if (method === "propagation") method = "flow";
      continue;
    }
    const search = new RepairSearch(piece);
    search.lowerBound = Math.max(whole ? 1 : 0, Number(relaxed?.lowerBound ?? 0));
    if (search.gap > 0) method = "local-search";
    else if (method === "propagation") method = "flow";
    await search.run(budget);
    await solveCore(search, context);
    piece.graph.lift(search.owners, owners);
    if (chores.length > mostChores) gapOfLarge += BigInt(search.gap);
    else if (search.gap > 0) unproven.push({ chores, lowerBound: BigInt(search.lowerBound) });
  }
  const best = await minimizeEach(question, context, FEWEST_ASIDE, { status: "found", method, owners }, unproven);
  if (gapOfLarge === 0n) return best;
  const reason = budget.spent ? budget.reason : "The rest is too large for an exact search in this time.";
  return { ...best, lowerBound: best.lowerBound - gapOfLarge, reason };
}

/** The last chore or two that annealing misses are usually found in the core, which is far smaller than its component. */
async function solveCore(search: RepairSearch, context: Context): Promise<void> {
  const { core } = search;
  if (!core || search.gap === 0) return;
  const { choreCount } = core.question.graph;
  if (choreCount > Math.min(MOST_CHORES_OF_CORE, search.owners.length / 2)) return;
  const start: Solution = { status: "found", method: "milp", owners: new Int32Array(choreCount).fill(-1) };
  const budget = context.budget.slice(context.budget.remaining / 4);
  const best = await minimizeByProgram(core.question, { ...context, budget }, start, FEWEST_ASIDE);
  search.consider(core, best.owners);
}

import {
  type Context,
  decide,
  exposed,
  fitsSearch,
  methods,
  type Question,
  simplifies,
} from "@efx-orient/exact/internal";
import { withoutChoices } from "@efx-orient/sat/internal";

/** Each fair orientation once. If it must stop early, the last item is the reason. */
export async function enumerate(question: Question, context: Context) {
  const propagated = simplifies(context) ? await methods.enumerate(question, context) : undefined;
  return propagated ?? enumerateByDeciding(question, context);
}

/** Where each question is a formula, one solver answers them all, and keeps what it learns. */
async function* enumerateByDeciding(question: Question, asked: Context): AsyncGenerator<Int32Array | string> {
  const first = await decide(question, asked);
  if (first.status === "unknown") yield first.reason;
  if (first.status !== "found") return;
  yield first.owners.slice();

  // Beyond graphs without hubs, a 2SAT solver that was enough for the first orientation may not be for the others.
  const own = withoutChoices(asked);
  const isOutdone = asked.solver?.maxClauseLength !== undefined && (!question.isOnGraph() || question.hubs.length > 0);
  const context = isOutdone ? { ...asked, solver: undefined } : asked;
  const isForFlow = !question.notion.rule.excludesFree && simplifies(context);
  const isForSolver =
    !context.reduction && !isForFlow && question.graph.agentCount >= 2 && fitsSearch(question, context);
  const decider = isForSolver ? await methods.openDecider(question, context) : undefined;
  const decideWith = async (given: Int32Array) => {
    const answer = (await decider?.decide(given)) ?? (await decide(question.withGiven(given), context));
    if (answer.status !== "none" || !decider || !context.solver) return answer;
    const confirmed = await decide(question.withGiven(given), own);
    if (confirmed.status !== "found") return confirmed;
    throw exposed(`The solver "${context.solver.name}" calls the formula unsatisfiable for some fixed owners`);
  };
  try {
    yield* othersThan(first.owners, question, context, decideWith);
  } finally {
    decider?.close();
  }
}

type Branch = { status: "found"; owners: Int32Array } | { status: "none" } | { status: "unknown"; reason: string };

/**
 * From one orientation, the others fall into disjoint groups by the first chore on which they differ from it, and its
 * owner. Each group is one more question with that prefix fixed, and its answer is divided again in the same way.
 */
async function* othersThan(
  first: Int32Array,
  question: Question,
  context: Context,
  decideWith: (given: Int32Array) => Promise<Branch>,
): AsyncGenerator<Int32Array | string> {
  const { pinned, given } = question;
  let owners = first;

  /** For each chore, the end that it had when its prefix was reached, and how many others have been tried since. */
  const [firstEnd, tried] = [new Int32Array(owners.length), new Int32Array(owners.length)];
  for (let chore = owners.length - 1; chore >= 0; ) {
    const [start, width] = [pinned.start(chore), pinned.stop(chore) - pinned.start(chore)];
    if (tried[chore] === width - 1) {
      tried[chore--] = 0;
      continue;
    }
    if (!(await context.budget.checkpoint())) return yield context.budget.reason;
    if (tried[chore] === 0) firstEnd[chore] = pinned.endAt(chore, owners[chore]);
    // The chore's ends are tried in a ring, from the one after its first.
    const offset = (firstEnd[chore] - start + ++tried[chore]) % width;
    const moved = owners.with(chore, pinned.agentAt[start + offset]);
    const prefix = moved.map((owner, other) => (other <= chore ? owner : (given?.[other] ?? -1)));
    if (question.accepts(moved)) {
      owners = moved;
    } else {
      const answer = prefix.includes(-1) ? await decideWith(prefix) : undefined;
      if (answer?.status === "unknown") return yield answer.reason;
      if (answer?.status !== "found") continue;
      owners = answer.owners;
    }
    yield owners.slice();
    chore = owners.length - 1;
  }
}

import { type Context, methods, type Question } from "@efx-orient/exact/internal";
import { decide } from "./decide.js";
import { fitsSearch, hasHubs, holdsOne, isFlow, isLoneAgent, not, simplifies } from "./steps.js";

/** Each fair orientation once. If it must stop early, the last item is the reason. */
export type Enumeration = Iterable<Int32Array> | AsyncIterable<Int32Array | string>;

export function enumerate(question: Question, context: Context): Enumeration {
  const isTwoSat = question.pinned.pairs && holdsOne(question, context) && !isLoneAgent(question, context);
  return isTwoSat && !hasHubs(question, context) ? methods.enumerate(question) : enumerateByDeciding(question, context);
}

/** Where each question is a formula, one solver answers them all, and keeps what it learns. */
async function* enumerateByDeciding(question: Question, context: Context): AsyncGenerator<Int32Array | string> {
  const first = await decide(question, context);
  if (first.status === "unknown") yield first.reason;
  if (first.status !== "found") return;
  yield first.owners.slice();

  const isFormula = [not(hasHubs), not(isLoneAgent), holdsOne, fitsSearch].every((applies) =>
    applies(question, context),
  );
  const isForSolver = !context.reduction && !(isFlow(question, context) && simplifies(question, context));
  const decider = isFormula && isForSolver ? await methods.openDecider(question, context) : undefined;
  try {
    const decideWith = async (given: Int32Array) =>
      (await decider?.decide(given)) ?? decide(question.withGiven(given), context);
    yield* othersThan(first.owners, question, context, decideWith);
  } finally {
    decider?.close();
  }
}

type Verdict = { status: "found"; owners: Int32Array } | { status: "none" } | { status: "unknown"; reason: string };

/**
 * From one orientation, the others fall into disjoint groups by the first chore on which they differ from it, and its
 * owner. Each group is one more question with that prefix fixed, and its answer is divided again in the same way.
 */
async function* othersThan(
  first: Int32Array,
  question: Question,
  context: Context,
  decideWith: (given: Int32Array) => Promise<Verdict>,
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
    const moved = owners.with(chore, pinned.agentAt[start + ((firstEnd[chore] - start + ++tried[chore]) % width)]);
    const prefix = moved.map((owner, other) => (other <= chore ? owner : (given?.[other] ?? -1)));
    if (question.isFair(moved)) {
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

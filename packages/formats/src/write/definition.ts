import { hypergraphOf, type Instance, TooLargeError } from "@efx-orient/model";
import { escapeControls, grouped } from "@efx-orient/model/internal";
import { CHORES, GOODS } from "./nouns.js";

/** Agents times ends. The script grows with that, since it compares every pair. */
const MOST_TERMS = 20_000_000;

/** A notion by its slack, which comes from the agent's own chores or from the other's goods. */
export interface Definition {
  readonly label: string;
  readonly areGoods: boolean;
  readonly slack:
    | { readonly kind: "least"; readonly countsFree: boolean }
    | { readonly kind: "greatest"; readonly count: number };
  /** Each item's fixed owner, or -1. */
  readonly given?: Int32Array;
}

const quoted = (name: string) => escapeControls(JSON.stringify(name));
const sum = (terms: readonly string[]) => (terms.length > 1 ? `(+ ${terms.join(" ")})` : (terms[0] ?? "0"));

/**
 * The definition of a fair orientation in SMT-LIB, and nothing else: no local rule, and nothing of the reductions.
 * Users' names stand only in comments.
 */
export function definitionSmt(instance: Instance, definition: Definition): Iterable<string> {
  if (instance.agentCount * (instance.agentCount + hypergraphOf(instance).agentAt.length) <= MOST_TERMS)
    return lines(instance, definition);
  throw new TooLargeError(
    `The definition compares every pair of agents, and would pass the limit of ${grouped(MOST_TERMS)} terms. Use --to opb or DIMACS.`,
  );
}

function* lines(instance: Instance, { label, areGoods, slack, given }: Definition): Generator<string> {
  const { agents, chores, costs } = instance;
  const { item, amount } = areGoods ? GOODS : CHORES;
  const graph = hypergraphOf(instance);
  const itemsOf = (agent: number) => Array.from(graph.endsByAgent().of(agent), (end) => graph.choreOf(end));
  const holds = (agent: number, chore: number) => `(= owner_${chore} ${agent})`;
  const amountTo = (agent: number, chore: number) =>
    graph.endAt(chore, agent) < 0 ? 0n : costs.units(graph.endAt(chore, agent));
  const total = (judge: number, holder: number, isCounted: (chore: number) => string) =>
    sum(
      itemsOf(holder).flatMap((chore) =>
        amountTo(judge, chore) > 0n ? `(ite ${isCounted(chore)} ${amountTo(judge, chore)} 0)` : [],
      ),
    );

  /** The solver may choose any slack up to the true one. */
  function* slackIn(judge: number, holder: number): Generator<string> {
    const name = `slack_${judge}_${holder}`;
    const items = itemsOf(holder).filter(
      (chore) => (slack.kind === "least" && slack.countsFree) || amountTo(judge, chore) > 0n,
    );
    if (slack.kind === "least") {
      yield `(declare-const ${name} Int)\n`;
      for (const chore of items) yield `(assert (=> ${holds(holder, chore)} (<= ${name} ${amountTo(judge, chore)})))\n`;
      return;
    }
    const dropped = (chore: number) => `dropped_${judge}_${holder}_${chore}`;
    for (const chore of slack.count > 0 ? items : [])
      yield `(declare-const ${dropped(chore)} Bool) (assert (=> ${dropped(chore)} ${holds(holder, chore)}))\n`;
    if (slack.count > 0)
      yield `(assert (<= ${sum(items.map((chore) => `(ite ${dropped(chore)} 1 0)`))} ${slack.count}))\n`;
    yield `(define-fun ${name} () Int ${slack.count > 0 ? total(judge, holder, dropped) : 0})\n`;
  }

  const most =
    slack.kind === "least"
      ? `at most the ${amount} to i of each ${item} that j holds${slack.countsFree ? "" : ", apart from zeros"}`
      : `the ${amount} to i of up to ${slack.count} of the ${item}s that j holds`;
  yield `; "sat" exactly when an ${label} orientation of these ${item}s exists. Names are JSON strings.\n`;
  yield `; ${amount}_i_j is the ${amount} to agent i of what j holds, in units of ${costs.format(1n)}. A ${item} that i cannot hold counts as 0.\n`;
  yield `; slack_i_j is ${most}.\n(set-logic QF_LIA)\n\n`;
  for (let agent = 0; agent < agents.length; agent++) yield `; Agent ${agent} is ${quoted(agents.at(agent))}.\n`;
  yield "\n";
  for (let chore = 0; chore < chores.length; chore++) {
    const fixed = given?.[chore] ?? -1;
    const able = fixed < 0 ? Array.from(graph.agentAt.subarray(graph.start(chore), graph.stop(chore))) : [fixed];
    const choices = able.map((agent) => holds(agent, chore));
    const choice = choices.length > 1 ? `(or ${choices.join(" ")})` : choices[0];
    yield `(declare-const owner_${chore} Int) (assert ${choice}) ; ${quoted(chores.at(chore))}${fixed < 0 ? "" : ", fixed"}\n`;
  }
  for (let i = 0; i < agents.length; i++) {
    yield `\n; ${quoted(agents.at(i))} is content.\n`;
    for (let j = 0; j < agents.length; j++)
      yield `(define-fun ${amount}_${i}_${j} () Int ${total(i, j, (chore) => holds(j, chore))})\n`;
    if (!areGoods) yield* slackIn(i, i);
    for (let j = 0; j < agents.length; j++) {
      if (j === i) continue;
      if (areGoods) yield* slackIn(i, j);
      yield areGoods
        ? `(assert (>= value_${i}_${i} (- value_${i}_${j} slack_${i}_${j})))\n`
        : `(assert (<= (- cost_${i}_${i} slack_${i}_${i}) cost_${i}_${j}))\n`;
    }
  }
  yield "\n(check-sat)\n";
}

import type { ChoreGraph } from "@efx-orient/model";
import { counted, grouped, listed, plainName, quote } from "@efx-orient/model/internal";
import type { Refutation } from "../propagation/simplify.js";
import type { Question } from "../question.js";

const MOST_STEPS = 24;
const CLOSING_STEPS = 4;

/** The local rule, in the words that open every explanation. */
export function ruleOf({ notion }: Question): string {
  return `${notion.ruleInWords} here: they would envy someone whose chores cost them nothing.`;
}

/** Chores and agents as they stand in a sentence. */
export function namesIn({ instance }: Question) {
  return {
    chore: (chore: number) => quote(instance.chores.at(chore)),
    agent: (agent: number) => plainName(instance.agents.at(agent)),
  };
}

/** A story of many steps, with its middle left out. */
export function abridge(stepCount: number, step: (at: number) => string): string {
  const steps = (from: number, length: number) => Array.from({ length }, (_, at) => step(from + at)).join(" ");
  if (stepCount <= MOST_STEPS + 1) return steps(0, stepCount);
  return `${steps(0, MOST_STEPS - CLOSING_STEPS)} (${grouped(stepCount - MOST_STEPS)} more steps like these follow.) ${steps(stepCount - CLOSING_STEPS, CLOSING_STEPS)}`;
}

/** For chores that are costly to all their ends and outnumber what their agents can hold. */
export function explainByCounting(
  question: Question,
  chores: Int32Array,
  agents: Int32Array,
  needsOwner: (chore: number) => boolean,
): string {
  const { chore, agent } = namesIn(question);
  const { pinned, notion } = question;
  const room = notion.rule.capacity * agents.length;
  const given = chores.filter(needsOwner);
  const gift = (number: number) => `${chore(number)} to ${agent(pinned.agentAt[pinned.start(number)])}`;
  const count =
    chores.length === 1
      ? [`But ${chore(chores[0])} costs something to ${given.length > 0 ? agent(agents[0]) : "whoever does it"}.`]
      : [
          `The ${counted(chores.length, "chore")} ${listed(chores, chore)} cost something to whoever does them.`,
          `Only ${listed(agents, agent)} can do them, and ${counted(agents.length, "agent")} can take at most ${grouped(room)}.`,
        ];
  return [ruleOf(question)].concat(given.length > 0 ? `You gave ${listed(given, gift)}.` : [], count).join("\n");
}

/** One paragraph for each refutation in a graph. */
export function explainByCases(question: Question, refutations: readonly Refutation[]): string {
  const lines = [ruleOf(question)].concat(refutations.map((refutation) => narrate(question, refutation)));
  const { assumed } = refutations[0];
  if (assumed >= 0) lines.push(`So nobody can take ${namesIn(question).chore(question.pinned.choreOf(assumed))}.`);
  return lines.join("\n");
}

function narrate(question: Question, { assumed, chains }: Refutation): string {
  const { pinned, notion } = question;
  const { ends, costly } = pinned.pairs as ChoreGraph;
  const names = namesIn(question);
  const chore = (end: number) => names.chore(pinned.choreOf(end));
  const agent = (end: number) => names.agent(ends[end]);
  const sentence = (chain: Int32Array, at: number) => {
    const end = chain[at];
    if (end === assumed) return `Suppose ${agent(end)} takes ${chore(end)}.`;
    if (at === 0) {
      return question.isGiven(pinned.choreOf(end))
        ? `You gave ${chore(end)} to ${agent(end)}.`
        : `Only ${agent(end)} can do ${chore(end)}.`;
    }
    const held = chain[at - 1];
    const limit = !notion.rule.excludesFree
      ? "no other costly chore"
      : costly[held]
        ? "nothing else"
        : "only free chores";
    return `With ${chore(held)}, ${agent(held)} can take ${limit}, so ${chore(end)} goes to ${agent(end)}.`;
  };

  const [first, second] = chains;
  let shared = 0;
  while (first[shared] === second[shared]) shared++;
  const story = abridge(first.length + second.length - shared, (at) =>
    at < first.length ? sentence(first, at) : sentence(second, at - first.length + shared),
  );
  const [held, extra] = [first[first.length - 1], second[second.length - 1]];
  const burden = costly[held] && costly[extra] ? "both cost" : `${chore(costly[held] ? held : extra)} costs`;
  return `${story} But ${agent(held)} cannot hold ${chore(held)} with ${chore(extra)}, as ${burden} ${agent(held)} something.`;
}

import type { ChoreGraph, Fairness } from "@efx-orient/model";
import { allowance, counted, fairnessLabel, grouped, listed, plainName, quote } from "@efx-orient/model/internal";
import type { Refutation } from "./settle.js";

/** A graph with the names by which the user knows its chores and agents. */
export interface Cast {
  readonly graph: ChoreGraph;
  readonly fairness: Fairness;
  choreId(chore: number): string;
  agentName(agent: number): string;
  isGiven(chore: number): boolean;
}

const MOST_STEPS = 24;
const CLOSING_STEPS = 4;

/** The local rule, in the words that open every explanation. */
function ruleOf(fairness: Fairness): string {
  const k = allowance(fairness);
  const limit =
    fairness === "efx0"
      ? "whoever takes a chore that costs them something can take nothing else"
      : `nobody can take more than ${k === 1 ? "one chore that costs" : `${grouped(k)} chores that cost`} them something`;
  return `Under ${fairnessLabel(fairness)}, ${limit} here: they would envy someone whose chores cost them nothing.`;
}

/** For chores that are all costly to both ends and outnumber what their agents can hold. */
export function explainByCounting(cast: Cast, chores: Int32Array, agents: Int32Array): string {
  const room = allowance(cast.fairness) * agents.length;
  const given = chores.filter(cast.isGiven);
  const chore = (number: number) => quote(cast.choreId(number));
  const agent = (number: number) => plainName(cast.agentName(number));
  const gift = (number: number) => `${chore(number)} to ${agent(cast.graph.ends[2 * number])}`;
  return [
    ruleOf(cast.fairness),
    given.length > 0 && `You gave ${listed(given, gift)}.`,
    `The ${counted(chores.length, "chore")} ${listed(chores, chore)} cost something to whoever does them.`,
    `Only ${listed(agents, agent)} can do them, and ${counted(agents.length, "agent")} can take at most ${grouped(room)}.`,
  ]
    .filter(Boolean)
    .join("\n");
}

/** One paragraph for each refutation. */
export function explainByCases(cast: Cast, refutations: readonly Refutation[]): string {
  const lines = [ruleOf(cast.fairness), ...refutations.map((refutation) => narrate(cast, refutation))];
  const { assumed } = refutations[0];
  if (assumed >= 0) lines.push(`So nobody can take ${quote(cast.choreId(assumed >> 1))}.`);
  return lines.join("\n");
}

function narrate({ graph, fairness, choreId, agentName, isGiven }: Cast, { assumed, chains }: Refutation): string {
  const chore = (end: number) => quote(choreId(end >> 1));
  const agent = (end: number) => plainName(agentName(graph.ends[end]));
  const sentence = (chain: Int32Array, at: number) => {
    const end = chain[at];
    if (end === assumed) return `Suppose ${agent(end)} takes ${chore(end)}.`;
    if (at === 0)
      return isGiven(end >> 1)
        ? `You gave ${chore(end)} to ${agent(end)}.`
        : `Only ${agent(end)} can do ${chore(end)}.`;
    const held = chain[at - 1];
    const limit =
      fairness !== "efx0" ? "no other costly chore" : graph.costly[held] ? "nothing else" : "only free chores";
    return `With ${chore(held)}, ${agent(held)} can take ${limit}, so ${chore(end)} goes to ${agent(end)}.`;
  };

  const [first, second] = chains;
  let shared = 0;
  while (first[shared] === second[shared]) shared++;
  const stepCount = first.length + second.length - shared;
  const step = (at: number) => (at < first.length ? sentence(first, at) : sentence(second, at - first.length + shared));
  const steps = (from: number, length: number) => Array.from({ length }, (_, at) => step(from + at)).join(" ");
  const story =
    stepCount <= MOST_STEPS + 1
      ? steps(0, stepCount)
      : `${steps(0, MOST_STEPS - CLOSING_STEPS)} (${grouped(stepCount - MOST_STEPS)} more steps like these follow.) ${steps(stepCount - CLOSING_STEPS, CLOSING_STEPS)}`;

  const [held, extra] = [first[first.length - 1], second[second.length - 1]];
  const burden =
    graph.costly[held] && graph.costly[extra] ? "both cost" : `${chore(graph.costly[held] ? held : extra)} costs`;
  return `${story} But ${agent(held)} cannot hold ${chore(held)} with ${chore(extra)}, as ${burden} ${agent(held)} something.`;
}

import type { Literal, ProgramBuilder, Term } from "@efx-orient/linear";
import { commonDivisor } from "@efx-orient/linear/internal";
import { select } from "@efx-orient/model/internal";
import { limitsOf } from "../../question/limits.js";
import type { Question } from "../../question/question.js";
import { sum } from "../bigints.js";

/** `takes` has, for each end, the literal "this agent takes the chore". */
export function requireQuotas(program: ProgramBuilder, question: Question, takes: readonly Literal[]): void {
  if (question.comparison.quotas.length === 0) return;
  const { most, ends } = limitsOf(question);
  most.forEach((bound, limit) => {
    program.atMost(
      Array.from(ends.of(limit), (end): Term => [1n, takes[end]]),
      BigInt(bound),
    );
  });
}

/** For each agent and each rival: remainder / share ≤ the rival's bundle / its share, if the rival could relieve it. */
export function requireTeamFairness(program: ProgramBuilder, question: Question, takes: readonly Literal[]): void {
  if (question.allowsAnyEnvy) return;
  const { graph, notion, instance, comparison } = question;
  const { past, shareOf } = comparison;
  const incident = graph.endsByAgent();
  const unit = past ? 1n : commonDivisor(Array.from(incident.members, instance.costs.units));
  const costAt = (end: number) => instance.costs.units(end) / unit;
  const reliefAt = reliefs(program, question, takes);

  for (let agent = 0; agent < graph.agentCount; agent++) {
    const own = new Map(Array.from(incident.of(agent), (end) => [graph.choreOf(end), end]));
    const earlier = past?.greatestOf(agent, notion.slack.kind === "greatest" ? notion.slack.count : 0) ?? [];
    const pastLoad = past?.loadOf(agent) ?? 0n;
    const mostLoad = pastLoad + sum(Array.from(own.values(), costAt));
    const corrections = past?.correctionsOf(agent);
    let remainder: Term[] | undefined;

    for (const rival of rivalsOf(question, agent)) {
      const chores = Array.from(own, ([chore, end]) => {
        const theirs = question.isGiven(chore) || !notion.isRelief?.(costAt(end)) ? -1 : graph.endAt(chore, rival);
        return { cost: costAt(end), held: takes[end], relieves: theirs >= 0 && reliefAt(end, theirs) };
      }).concat(earlier.map(({ cost }) => ({ cost, held: true, relieves: false })));
      if (notion.isRelief && chores.every(({ relieves }) => relieves === false)) continue;
      const complains = notion.isRelief ? program.newVariable() : true;
      for (const { relieves } of chores) program.implies(relieves, complains);
      // Only the least of the offered chores differs from rival to rival.
      if (!remainder || notion.slack.kind === "least") remainder = notion.remainder(program, chores);

      const mine = remainder.concat([[pastLoad - sum(earlier.map(({ cost }) => cost)), true]]);
      const theirs = Array.from(
        incident.of(rival),
        (end): Term => [costAt(own.get(graph.choreOf(end)) ?? end), takes[end]],
      );
      theirs.push([(past?.loadOf(rival) ?? 0n) + (corrections?.get(rival) ?? 0n), true]);
      const pastView = theirs[theirs.length - 1][0];
      const lead = mostLoad * shareOf(rival) - pastView * shareOf(agent);
      const excuse = lead > 0n ? lead : 0n;
      program.atMost(times(shareOf(rival), mine).concat(times(-shareOf(agent), theirs), [[excuse, complains]]), excuse);
    }
  }
}

const times = (factor: bigint, terms: readonly Term[]) =>
  terms.map(([weight, literal]): Term => [factor * weight, literal]);

function rivalsOf({ graph, notion }: Question, agent: number): Set<number> {
  const rivals = new Set(notion.isRelief ? [] : select(graph.agentCount));
  for (const own of graph.endsByAgent().of(agent)) {
    const chore = graph.choreOf(own);
    for (let end = graph.start(chore); end < graph.stop(chore); end++) rivals.add(graph.agentAt[end]);
  }
  rivals.delete(agent);
  return rivals;
}

/**
 * Returns a function that gives, for two ends of a chore, a literal that must be true if the first holds it and the
 * second has room for it. Making it true without need only makes fairness harder.
 */
function reliefs(program: ProgramBuilder, question: Question, takes: readonly Literal[]) {
  const { quotas, most, ends, at } = limitsOf(question);
  const isFull = quotas.map(({ rule }, limit): Literal => {
    if (rule === "aim") return false;
    const full = program.newVariable();
    program.atMost(
      Array.from(ends.of(limit), (end): Term => [-1n, takes[end]]).concat([[BigInt(most[limit]), full]]),
      0n,
    );
    return full;
  });
  return (held: number, other: number): Literal => {
    if (at.of(other).length === 0) return takes[held];
    const relieves = program.newVariable();
    const excuses = Array.from(at.of(other), (limit) => isFull[limit]).concat(relieves);
    program.atMost(excuses.map((literal): Term => [-1n, literal]).concat([[1n, takes[held]]]), 0n);
    return relieves;
  };
}

import type { NumberedConflict, Question } from "@efx-orient/exact/internal";
import { limitsOf, namesIn } from "@efx-orient/exact/internal/search";
import { counted, grouped, listed, listedCopies, quote, select } from "@efx-orient/model/internal";
import { allowance } from "@efx-orient/model/internal/team";

const MOST_LINES = 8;

/** Chores that can go nowhere but into some limits, which allow fewer. */
export interface Cut {
  readonly chores: Int32Array;
  readonly limits: readonly number[];
  /** How many chores of the whole instance find no room at best. */
  readonly leftInAll: number;
}

/** Names the bottleneck, and the least change that would help. `isWhole` says that the cut saw all the quotas. */
export function bottleneck(question: Question, { chores, limits, leftInAll }: Cut, isWhole: boolean): NumberedConflict {
  const { quotas, agents, most } = limitsOf(question);
  const { agent } = namesIn(question);
  const room = limits.reduce((sum, limit) => sum + most[limit], 0);
  const short = chores.length - room;
  if (short < 1) throw new Error("The cut of the quotas leaves room for all its chores.");

  const open = limits.filter((limit) => most[limit] > 0).sort((x, y) => agents[x] - agents[y]);
  const able = Array.from(new Set(open.map((limit) => agents[limit])));
  const [names, what, some] = [
    listed(able, agent),
    listedCopies(question.instance.chores, chores),
    counted(short, "chore"),
  ];
  const quota =
    open.length > 0 && open.every((limit) => quotas[limit] === quotas[open[0]]) ? quotas[open[0]] : undefined;
  const isAtOnce = quota?.rule === "slot" || quota?.rule === "people";
  const given = chores.filter((chore) => question.isGiven(chore));
  const people = `${grouped(short)} more ${short === 1 ? "person" : "people"}`;
  const lines: string[] = [];
  if (isAtOnce) {
    const subject = quota.names.length > 1 ? `The overlap of ${listed(quota.names, quote, 4)}` : quote(quota.names[0]);
    const needed = grouped(chores.length);
    if (quota.rule === "people")
      lines.push(`${subject} needs ${needed} different people, and only ${names} can do it.`);
    else if (chores.length === quota.chores.length)
      lines.push(`${subject} needs ${needed} people, and only ${names} can come.`);
    else lines.push(`${subject} needs ${needed} people for ${what}, and only ${names} can do that.`);
  } else {
    const who =
      able.length === 0
        ? "nobody who can do that has room"
        : `only ${names} can take that on, with room for ${grouped(room)}`;
    lines.push(
      `There ${chores.length === 1 ? "is" : "are"} ${counted(chores.length, "chore")} to do in ${what}, and ${who}.`,
    );
  }
  lines.push(
    ...allowances(question, isAtOnce ? limits.filter((limit) => most[limit] === 0) : limits),
    ...gifts(question, given),
  );

  const isTotal = limits.every((limit) => quotas[limit].rule === "most");
  const isEqual = isTotal && limits.length > 1 && limits.every((limit) => most[limit] === most[limits[0]]);
  const each = isEqual ? ` (such as ${grouped(Math.ceil(chores.length / limits.length))} each)` : "";
  // Turns are not a number that anyone could raise.
  const turns = limits.map((limit) => quotas[limit]).find(({ rule }) => rule === "turns");
  const loosen = turns ? `stop taking turns at ${quote(turns.names[0])}` : `allow ${grouped(short)} more${each}`;
  const changes = isAtOnce
    ? [`find ${people} for it`, `do with ${grouped(short)} fewer`]
    : [loosen, `find someone else for ${grouped(short)}`, `leave out ${some}`];
  if (given.length > 0) changes.push("fix fewer owners");
  lines.push(`The least that would help is to ${listed(changes, String, 4, "or")}.`);
  if (leftInAll > short)
    lines.push(`That alone would not be enough: in all, at least ${grouped(leftInAll)} chores find no room.`);
  return { chores, given: question.given && given, minimal: isWhole && short === 1, explanation: lines.join("\n") };
}

/** For chores whose limits cross, so that no count shows the conflict. The question is about only those chores. */
export function explainCore(question: Question): string {
  const { graph } = question;
  const { agent, chore } = namesIn(question);
  const chores = select(graph.choreCount);
  const free = chores.filter((number) => !question.isGiven(number));
  const takers = (number: number) =>
    listed(graph.agentAt.subarray(graph.start(number), graph.stop(number)), agent, 6, "or");
  return [
    `However they are dealt, ${listedCopies(question.instance.chores, chores)} cannot all be given out within the limits.`,
  ]
    .concat(
      firstLines(Array.from(free, (number) => `${chore(number)} can go only to ${takers(number)}.`)),
      gifts(
        question,
        chores.filter((number) => question.isGiven(number)),
      ),
      allowances(question, Array.from(limitsOf(question).most.keys())),
      "The least that would help is to find one more person for one of them, to loosen one of these limits, or to leave one out.",
    )
    .join("\n");
}

/** A sentence for each allowance, with the agents who have it. */
function allowances(question: Question, limits: readonly number[]): string[] {
  const { quotas, agents, most } = limitsOf(question);
  const holders = new Map<string, { agents: Set<number>; most: number }>();
  for (const limit of limits.toSorted((x, y) => agents[x] - agents[y])) {
    // A chore that nobody can do has a stand-in at its end, of whom there is nothing to say.
    if (quotas[limit].rule === "nobody") continue;
    const text = allowance(quotas[limit], most[limit]);
    holders.set(text, {
      agents: (holders.get(text)?.agents ?? new Set<number>()).add(agents[limit]),
      most: most[limit],
    });
  }
  const { agent } = namesIn(question);
  return firstLines(
    Array.from(
      holders,
      ([text, { agents: some, most: allowed }]) =>
        `${listed(Array.from(some), agent, 6)} may ${some.size > 1 && allowed > 0 ? "each " : ""}have ${text}.`,
    ),
  );
}

function gifts(question: Question, chores: Int32Array): string[] {
  const { agent, chore } = namesIn(question);
  const gift = (number: number) => `${chore(number)} to ${agent(question.given?.[number] ?? 0)}`;
  return chores.length > 0 ? [`You gave ${listed(chores, gift, 6)}.`] : [];
}

function firstLines(lines: string[]): string[] {
  return lines.length > MOST_LINES
    ? lines.slice(0, MOST_LINES).concat(`…and ${grouped(lines.length - MOST_LINES)} more.`)
    : lines;
}

import type { Diagnostic, Offer } from "@efx-orient/model";
import { counted, listed, note, plainName, quote, roughly } from "@efx-orient/model/internal";

// The words of every remark on a plan. No logic reads them.

type WithUnit = (amount: string) => string;
type Some = readonly string[];

interface Gap {
  readonly agent: string;
  /** Its load minus its fair load. */
  readonly gap: number;
}

const names = (agents: Some, most = 6) => listed(agents, plainName, most);
const are = (agents: Some, what: string, most = 6) =>
  `${names(agents, most)} ${agents.length > 1 ? "are" : "is"} ${what}`;
const because =
  <Data>(cause: (name: string, data: Data) => string) =>
  (data: Gap & Data, withUnit: WithUnit) =>
    `${plainName(data.agent)} is ${withUnit(roughly(Math.abs(data.gap)))} ${data.gap < 0 ? "under" : "over"}, because ${cause(plainName(data.agent), data)}.`;

const SENTENCES = {
  "at-most": because((name, { most }: { most: number }) => `${name} may have at most ${counted(most, "chore")}`),
  "has-all": because((name) => `${name} already has every chore that ${name} can do`),
  "can-do-none": because((name) => `${name} can do none of the chores`),
  "no-room": because(
    (name, { rules }: { rules: Some }) => `the ${listed(rules, String)} leave ${name} no room for another chore`,
  ),
  "others-under": because(
    (name, { holders }: { holders: Some }) =>
      `all else that ${name} can do is with ${names(holders, 4)}, who ${holders.length > 1 ? "are" : "is"} under too`,
  ),
  "only-one": because((name, { chores }: { chores: string }) => `only ${name} can do ${chores}`),
  given: because((name, { chores }: { chores: string }) => `you gave ${name} ${chores}`),
  "nobody-free": because((_, { chores }: { chores: string }) => `nobody else is free to take ${chores}`),
  "and-others": ({ count }: { count: number }) => `…and ${counted(count, "other")} for such reasons.`,
  covering: ({ agents, limited }: { agents: Some; limited: Some }) =>
    `${are(agents, "over")}, because ${names(limited)} cannot take more.`,
  relieved: ({ agents }: { agents: Some }) => `${are(agents, "under")}, because that leaves less to share out.`,
  uneven: ({ over, under, staysPut }: { over: Some; under: Some; staysPut: boolean }) =>
    `${[over.length > 0 && are(over, "over"), under.length > 0 && are(under, "under")].filter(Boolean).join(", and ")}, because ${staysPut ? "few chores were to change hands" : "a chore cannot be split"}.`,
  away: ({ agents }: { agents: Some }) => `${are(agents, "away")}, and will owe nothing for it.`,
  "was-away": ({ agents }: { agents: Some }) =>
    `In the totals, each week in which ${names(agents)} ${agents.length > 1 ? "are" : "is"} away counts as an average one.`,
  repaying: ({ agents }: { agents: Some }) => `${are(agents, "behind")}, and will catch up over several weeks.`,
  within: ({ percent }: { percent: number }) => `Everyone is within ${percent}% of a fair load.`,
  disagreement: (data: { agent: string; other: string; own: string; seen: string }, withUnit: WithUnit) =>
    `${plainName(data.other)}'s chores so far come to ${withUnit(data.own)}, but to only ${withUnit(data.seen)} by ${plainName(data.agent)}'s numbers. Such gaps add up over the weeks. To avoid them, give each chore the same number for everyone, and whoever is slower a smaller share.`,
  "same-chore": ({ agent, chore }: { agent: string; chore: string }) =>
    `${plainName(agent)} has ${quote(chore)} every week, although others mind it only a little more. Taking turns at it would change that.`,
  "uneven-counts": ({ agent, count, most }: { agent: string; count: number; most: number }) =>
    `${plainName(agent)} gave the highest numbers, and so has ${counted(count, "chore")} where another has ${most}. Adding one amount, such as 10, to every cost evens the counts.`,
  "fewer-moves": () => "A weaker notion may need fewer moves.",
  "not-efx0": () => "A quick search found no EFX0 plan.",
};

export type RemarkCode = keyof typeof SENTENCES;

export function remark<Code extends RemarkCode>(
  code: Code,
  data: Parameters<(typeof SENTENCES)[Code]>[0],
  offer?: Offer,
): Diagnostic {
  return note(code, describeRemark({ code, data: { ...data } }), [offer], { ...data });
}

/** A remark's message, with a unit on its amounts. */
export function describeRemark({ code, data }: Pick<Diagnostic, "code" | "data">, withUnit: WithUnit = String): string {
  return SENTENCES[code as RemarkCode](data as never, withUnit);
}

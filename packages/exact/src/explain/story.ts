import { grouped, listed } from "@efx-orient/model/internal";
import type { Question } from "../question/question.js";
import { namesIn, ruleOf } from "./words.js";

const MOST_STEPS = 24;
const CLOSING_STEPS = 4;

export interface Holding {
  readonly chore: number;
  readonly agent: number;
  readonly isCostly: boolean;
}

/** Forced choices that end in a clash. Each step is a holding, with those that rule out its chore's other ends. */
export interface Case {
  readonly stepCount: number;
  stepAt(at: number): readonly [step: Holding, causes: readonly Holding[]];
  /** A holding that cannot stand beside its cause, or a chore whose ends are all ruled out. */
  readonly clash: readonly [last: Holding | number, causes: readonly Holding[]];
}

export function holdingAt({ pinned }: Question, end: number): Holding {
  return { chore: pinned.choreOf(end), agent: pinned.agentAt[end], isCostly: pinned.costlyAt[end] === 1 };
}

/** A paragraph for each case. There is one for each end of the chore `pivot`, or with -1, only one. */
export function narrate(question: Question, pivot: number, cases: readonly Case[]): string {
  const names = namesIn(question);
  const chore = (holding: Holding) => names.chore(holding.chore);
  const agent = (holding: Holding) => names.agent(holding.agent);
  const busy = (causes: readonly Holding[]) => listed(causes, (held) => `${agent(held)} has ${chore(held)}`);
  const limitOf = ({ isCostly }: Holding) =>
    !question.notion.rule.excludesFree ? "no other costly chore" : isCostly ? "nothing else" : "only free chores";

  const sentence = ([step, causes]: ReturnType<Case["stepAt"]>) => {
    const [held] = causes;
    if (held) {
      const why = causes.length > 1 ? busy(causes) : `With ${chore(held)}, ${agent(held)} can take ${limitOf(held)}`;
      return `${why}, so ${chore(step)} goes to ${agent(step)}.`;
    }
    if (step.chore === pivot) return `Suppose ${agent(step)} takes ${chore(step)}.`;
    return question.isGiven(step.chore)
      ? `You gave ${chore(step)} to ${agent(step)}.`
      : `Only ${agent(step)} can do ${chore(step)}.`;
  };
  const ending = ([last, causes]: Case["clash"]) => {
    if (typeof last === "number") return `But ${busy(causes)}, so nobody is left for ${names.chore(last)}.`;
    const [held] = causes;
    const burden = held.isCostly && last.isCostly ? "both cost" : `${chore(held.isCostly ? held : last)} costs`;
    return `But ${agent(held)} cannot hold ${chore(held)} with ${chore(last)}, as ${burden} ${agent(held)} something.`;
  };
  const stories = cases.map(
    ({ stepCount, stepAt, clash }) => `${abridge(stepCount, (at) => sentence(stepAt(at)))} ${ending(clash)}`,
  );
  return [ruleOf(question)].concat(stories, pivot < 0 ? [] : `So nobody can take ${names.chore(pivot)}.`).join("\n");
}

/** A story of many steps, with its middle left out. */
function abridge(stepCount: number, step: (at: number) => string): string {
  const steps = (from: number, length: number) => Array.from({ length }, (_, at) => step(from + at)).join(" ");
  if (stepCount <= MOST_STEPS + 1) return steps(0, stepCount);
  return `${steps(0, MOST_STEPS - CLOSING_STEPS)} (${grouped(stepCount - MOST_STEPS)} more steps like these follow.) ${steps(stepCount - CLOSING_STEPS, CLOSING_STEPS)}`;
}

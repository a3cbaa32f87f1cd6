import { counted, listed, select } from "@efx-orient/model/internal";
import type { Question } from "../question.js";
import { UnitPropagation } from "../units/unit-propagation.js";
import { abridge, namesIn, ruleOf } from "./explanation.js";

const MOST_CASES = 6;
const MOST_WORK = 2_000_000;

/**
 * Explains a conflict of EFX0 with any number of ends: by the choices that are forced, or by the cases of one chore.
 * Where neither is enough, it says who is involved.
 */
export function explainByUnits(conflict: Question): string {
  return [ruleOf(conflict)].concat(byForcedChoices(conflict) ?? byCases(conflict) ?? bySearch(conflict)).join("\n");
}

/** `assumed` is a chore that `conflict` pins only for the sake of argument. */
function byForcedChoices(conflict: Question, assumed = -1): string | undefined {
  const { pinned } = conflict;
  const units = new UnitPropagation(pinned);
  if (units.clash < 0) return undefined;
  const { chore: nameOf, agent } = namesIn(conflict);
  const obstacles = (chore: number) => {
    const ends = select(pinned.stop(chore) - pinned.start(chore)).map((offset) => pinned.start(chore) + offset);
    const ruledOut = ends.filter((end) => units.ruledOutBy[end] >= 0);
    return listed(ruledOut, (end) => `${agent(pinned.agentAt[end])} has ${nameOf(units.ruledOutBy[end])}`);
  };
  const sentence = (chore: number) => {
    const owner = agent(units.owners[chore]);

    if (conflict.isGiven(chore)) return `You gave ${nameOf(chore)} to ${owner}.`;
    const causes = obstacles(chore);
    return causes ? `${causes}, so ${nameOf(chore)} goes to ${owner}.` : `Only ${owner} can do ${nameOf(chore)}.`;
  };
  const isRelevant = new Set(units.withCauses([units.clash]));
  const steps = Array.from(units.trail).filter((chore) => isRelevant.has(chore) && chore !== assumed);
  const opening =
    assumed < 0 ? [] : [`Suppose ${agent(pinned.agentAt[pinned.start(assumed)])} takes ${nameOf(assumed)}.`];
  const story = opening.concat(abridge(steps.length, (at) => sentence(steps[at]))).filter(Boolean);
  if (units.clash === assumed) return `${story.join(" ")} But ${obstacles(assumed)}.`;
  const ending = conflict.isGiven(units.clash)
    ? `you gave ${nameOf(units.clash)} to ${agent(pinned.agentAt[pinned.start(units.clash)])} too`
    : `nobody is left for ${nameOf(units.clash)}`;
  return `${story.join(" ")} But ${obstacles(units.clash)}, ${conflict.isGiven(units.clash) ? "and" : "so"} ${ending}.`;
}

function byCases(conflict: Question): string[] | undefined {
  const { pinned } = conflict;
  const given = conflict.given ?? new Int32Array(pinned.choreCount).fill(-1);
  for (let chore = 0; chore < pinned.choreCount && chore * pinned.agentAt.length < MOST_WORK; chore++) {
    const owners = pinned.agentAt.subarray(pinned.start(chore), pinned.stop(chore));
    const cases: string[] = [];
    for (const owner of owners.length <= MOST_CASES ? owners : []) {
      const story = byForcedChoices(conflict.withGiven(given.with(chore, owner)), chore);
      if (!story) break;
      cases.push(story);
    }
    if (cases.length === owners.length) return cases.concat(`So nobody can take ${namesIn(conflict).chore(chore)}.`);
  }
  return undefined;
}

function bySearch(conflict: Question): string {
  const { pinned } = conflict;
  const { starts } = pinned.endsByAgent();
  const agents = select(pinned.agentCount, (agent) => starts[agent + 1] > starts[agent]);
  return `Only ${listed(agents, namesIn(conflict).agent)} can do these ${counted(pinned.choreCount, "chore")}. Every way to divide them was ruled out: each leaves someone with a costly chore and another one.`;
}

import type { Method } from "@efx-orient/model";
import { counted, grouped, listed, plainName, quote, WORDS } from "@efx-orient/model/internal";
import type { Refusal } from "../question/answer.js";
import type { Question } from "../question/question.js";

/** The "none" of a search that has covered every division. The reason is in plain words, and `method` names the search. */
export function noneLeft({ notion, comparison, given }: Question, method: Method): Refusal {
  const kept = [comparison.quotas.length > 0 && "the limits", given && "the fixed owners"]
    .filter(Boolean)
    .join(" and ");
  const reason = `Every way to divide the chores${kept && ` that keeps ${kept}`} was ruled out: there is none in which ${comparison.guarantee(notion)}.`;
  return { status: "none", method, reason };
}

/** The local rule, in the words that open every explanation. */
export function ruleOf({ notion }: Question): string {
  return `${notion.ruleInWords} here: they would envy someone whose chores cost them nothing.`;
}

/** Chores and agents as they stand in a sentence. */
export function namesIn({ instance, isForTeam }: Question) {
  const shown = isForTeam ? WORDS.copy : String;
  return {
    chore: (chore: number) => quote(shown(instance.chores.at(chore))),
    agent: (agent: number) => plainName(instance.agents.at(agent)),
  };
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

import { WORDS } from "../../messages/vocabulary.js";
import type { Notion } from "./notion.js";

/** There is no slack. */
export const envyFree: Notion = {
  name: "ef",
  label: "envy-free",
  guarantee: "nobody would rather have another's chores",
  get teamGuarantee() {
    return `nobody has more to do than anyone else, by their own ${WORDS.costs}`;
  },
  leftOut: () => [],
  slack: { kind: "greatest", count: 0 },
  rule: { capacity: 0, excludesFree: false },
  ruleInWords: "If there is to be no envy, nobody can take a chore that costs them something",
  // One costly chore for each agent, itself included, is enough. They need not be parallel: a self-loop will do.
  isHub: ({ costlyCount, agentCount }) => costlyCount >= agentCount,
  remainder: (_, chores) => chores.map(({ cost, held }) => [cost, held]),
};

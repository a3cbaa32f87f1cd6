import type { ReadOptions } from "@efx-orient/formats";
import { offersIn, sentencesOf } from "@efx-orient/formats/internal";

export interface Choice {
  readonly label: string;
  readonly reading: ReadOptions;
}

export interface Notice {
  readonly message: string;
  /** Other ways to read the file. */
  readonly choices?: readonly Choice[];
}

const LAYOUTS: Record<string, string> = {
  matrix: "The rows are chores",
  "agent-rows": "The rows are people",
  list: "Each row is a pair",
  adjacency: "Rows and columns are people",
};

/** A reader's message, with the flags that it suggests as choices in place of the sentences that name them. */
export function noticeOf(text: string): Notice {
  const [message, ...readings] = text.split("\n  ");
  const sentences = sentencesOf(message);
  const kept = sentences.filter(
    (sentence, at) => at === 0 || !/(^| )--[a-z]|^A lower number|^It can be read as/.test(sentence),
  );
  const offered = sentences
    .slice(1)
    .flatMap(offersIn)
    .map((reading) => ({ label: labelOf(reading), reading }));
  const described = readings.flatMap((line) => {
    const [description, flags] = line.split(/: {2}(?=--)/);
    return offersIn(flags ?? "").map((reading) => ({
      label: `Read it as ${description.replace(/, shared by .*/, "")}`,
      reading,
    }));
  });
  return { message: inPlainWords(kept.join(" ")), choices: offered.concat(described) };
}

function labelOf({ layout, labels, header, decimal, columns = {}, keep, skip, likes, values }: ReadOptions): string {
  if (layout) return LAYOUTS[layout] ?? "Each row is a chore and a person";
  if (labels) return "Use the labels as names";
  if (decimal) return `The ${decimal} marks decimals`;
  if (likes) return "Higher numbers are better";
  if (values) return "Read the numbers this way";
  if (columns.agent) return "Each row is a chore and a person";
  if (header === false) return "The first row is a chore";
  if (keep || skip) return `${keep ? "Keep" : "Leave out"} "${keep ?? skip}"`;
  return `"${Object.values(columns)}" is ${columns.count ? "how often" : "a cost"}`;
}

/** The page says "people" where the readers say "agents". What they quote from the file stays as it is. */
function inPlainWords(message: string): string {
  const words: Record<string, string> = {
    agents: "people",
    agent: "person",
    "an agent": "a person",
    "Read as a matrix: each": "Each",
    "Read as agent-rows: the": "The",
  };
  return message.replace(
    /"(?:\\.|[^"\\])*"|Read as (?:a matrix: each|agent-rows: the)|\b(?:an agent|agents?)\b/g,
    (found) => words[found] ?? found,
  );
}

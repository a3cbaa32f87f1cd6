import type { ReadOptions } from "@efx-orient/formats";

export interface Notice {
  readonly message: string;
  /** Other ways to read the file. */
  readonly choices?: readonly { readonly label: string; readonly reading: ReadOptions }[];
}

const LAYOUTS: Record<string, string> = {
  matrix: "The rows are chores",
  "agent-rows": "The rows are people",
  list: "Each row is a pair",
  adjacency: "Rows and columns are people",
};

const FLAG =
  /--(layout|keep|skip|decimal|columns|labels|no-header)(?: (?:(count|cost|cost_b)=)?('(?:[^']|'\\'')*'|[\p{L}\p{N}_-]+))?/gu;

/** A reader's message, with the flags that it suggests as choices in place of the sentences that name them. */
export function noticeOf(text: string): Notice {
  const sentences = text.replace("as --layout agent-rows", "with a row for each person").split(/(?<=\.) (?=[A-Z-])/);
  const choicesIn = (sentence: string) =>
    Array.from(sentence.matchAll(FLAG)).flatMap(([, flag, role, value = ""]) => choiceFor(flag, role, value));
  const kept = sentences.filter((sentence, at) => at === 0 || !/(^| )--[a-z]/.test(sentence));
  return { message: inPlainWords(kept.join(" ")), choices: sentences.slice(1).flatMap(choicesIn) };
}

function choiceFor(flag: string, role: string | undefined, argument: string): NonNullable<Notice["choices"]> {
  const value = argument.replace(/^'|'$/g, "").replaceAll("'\\''", "'");
  const choice = (label: string | undefined, reading: object) => (label ? [{ label, reading }] : []);
  if (value === "HEADING" || value === "silences" || value === "the") return [];
  switch (flag) {
    case "layout":
      return choice(LAYOUTS[value], { layout: value });
    case "labels":
      return choice("Use the labels as names", { labels: true });
    case "no-header":
      return choice(value === "" ? "The first row is a chore" : undefined, { header: false });
    case "decimal":
      return choice(/^(point|comma)$/.test(value) ? `The ${value} marks decimals` : undefined, { decimal: value });
    case "columns":
      return choice(role && `"${value}" is ${role === "count" ? "how often" : "a cost"}`, {
        columns: { [role ?? ""]: value },
      });
    default:
      return choice(`${flag === "keep" ? "Keep" : "Leave out"} "${value}"`, { [flag]: [value] });
  }
}

/** The page says "people" where the readers say "agents". What they quote from the file stays as it is. */
function inPlainWords(message: string): string {
  const words: Record<string, string> = {
    agents: "people",
    agent: "person",
    "an agent": "a person",
    "Read as a matrix: each": "Each",
  };
  return message.replace(
    /"(?:\\.|[^"\\])*"|Read as a matrix: each|\b(?:an agent|agents?)\b/g,
    (found) => words[found] ?? found,
  );
}

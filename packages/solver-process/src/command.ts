import { SolverError } from "@efx-orient/sat";

/** Splits a command at spaces. Quotes keep words together; nothing else is special, as no shell is involved. */
export function splitCommand(command: string): string[] {
  const words: string[] = [];
  let word: string | undefined;
  let quote = "";
  for (const character of command) {
    if (quote ? character === quote : character === '"' || character === "'") {
      quote = quote ? "" : character;
      word ??= "";
    } else if (quote || !/\s/.test(character)) {
      word = (word ?? "") + character;
    } else if (word !== undefined) {
      words.push(word);
      word = undefined;
    }
  }
  if (quote) throw new SolverError("missing", `The solver command has an open ${quote}. Close it.`);
  return word === undefined ? words : words.concat(word);
}

import { invalid, quote } from "@efx-orient/model/internal";
import { whenOf } from "@efx-orient/model/internal/team";
import { offer } from "../advice/flags.js";
import type { Head } from "../table/header.js";
import { wordKey } from "../text/words.js";
import type { DeedReading } from "./row.js";

const DONE = /^(done|completed?|finished|approved|ok|y|yes|true|x|1|[✓✔☑✅]\ufe0f?)$/iu;
const MISSED = /^(skip(ped)?|missed|cancell?ed|rescheduled|postponed|not done|incomplete|overdue|no[- ]show)$/i;
const NOT_YET = /^(pending|to ?do|open|not started|in progress|n|no|false|0|[✗✘☐❌])$/iu;

/** Returns whether a cell of the column says that its chore was done. It throws where that cannot be told. */
export function statusReader(head: Head, column: number, { values = {} }: DeedReading): (text: string) => boolean {
  const meanings = new Map(
    Object.entries(values).map(([word, value]) => [wordKey(word), !/^(no|0)$/i.test(String(value))]),
  );
  const meaningOf = (text: string) => {
    if (meanings.has(wordKey(text))) return meanings.get(wordKey(text));
    if (MISSED.test(text) || NOT_YET.test(text)) return false;
    return DONE.test(text) || typeof whenOf(text) === "object" || undefined;
  };
  // Some tick what was done, and others mark only what was not.
  const isBlankDone = !head.shown.some((row) => row[column] && meaningOf(row[column]));
  return (text) => {
    const isDone = meaningOf(text) ?? (text === "" ? isBlankDone : undefined);
    if (isDone !== undefined) return isDone;
    throw invalid.value(`${quote(text)} does not say whether the chore was done.`, { column: column + 1 }, [
      offer("If it was, use", { values: { [text]: "yes" } }, ","),
      offer("and if not,", { values: { [text]: "no" } }),
      offer("To count every row, use", { skip: [head.headings[column]] }),
    ]);
  };
}

/** A column that is not read must not say that some chores were left undone. */
export function requireNoStatus(head: Head, column: number): void {
  const word = head.values(column).find((text) => MISSED.test(text));
  if (word === undefined) return;
  const heading = head.headings[column];
  throw invalid.columns(
    `the column ${quote(heading)} says ${quote(word)}, so some rows may not count.`,
    { line: head.line, column: column + 1 },
    [
      offer("If it says what was done, use", { columns: { status: heading } }),
      offer("To count every row, use", { skip: [heading] }),
    ],
  );
}

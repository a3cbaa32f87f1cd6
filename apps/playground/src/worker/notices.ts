import type { ReadOptions } from "@efx-orient/formats";
import { type Diagnostic, InputError } from "@efx-orient/model";
import { speakWith, withoutCopy } from "@efx-orient/model/internal";
import { NOT_LOADED } from "../subjects";

// The page speaks of people, where the library speaks of agents. Which copy of a chore it is means nothing to them.
speakWith({ agent: "person", anAgent: "a person", agents: "people", costs: "numbers", copy: withoutCopy });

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

/** What the page advises in place of a flag. */
const ADVICE: Record<string, string> = {
  "unclear-date": " Write the month's name, as in 7 Mar 2027.",
  solver: ' Under Options, set Solver to "Automatic", minisat, cadical or logic.',
  reduction: ' Under Options, set Reduction to "Automatic" or direct.',
};

/** The usual encodings of files that are not UTF-8, beside Windows-1252. */
const ENCODINGS = {
  "Central European": "windows-1250",
  Cyrillic: "windows-1251",
  Greek: "windows-1253",
  Turkish: "windows-1254",
  Baltic: "windows-1257",
  Hebrew: "windows-1255",
  Arabic: "windows-1256",
  Japanese: "shift_jis",
  Chinese: "gb18030",
  Korean: "euc-kr",
};

/** The choices for which a diagnostic has no offer with options, since the command leaves them to its user. */
function openChoicesOf({ code, data }: Diagnostic): Choice[] {
  if (code === "encoding")
    return Object.entries(ENCODINGS).map(([name, encoding]) => ({
      label: `${name} (${encoding})`,
      reading: { encoding },
    }));
  const sheets = Array.isArray(data?.sheets) ? (data.sheets as string[]) : [];
  return sheets.map((sheet) => ({ label: `Read the sheet "${sheet}"`, reading: { sheet } }));
}

/** A diagnostic, with a choice for each other way to read the file that it offers. */
export function noticeOf(diagnostic: Diagnostic): Notice {
  const { code, message, offers, data } = diagnostic;
  const choices = offers.flatMap(({ options, outcome }) => {
    const label =
      options &&
      ("among" in options ? "Read it as a list of chores" : outcome ? `Read it as ${outcome}` : labelOf(options));
    return label ? { label, reading: options } : [];
  });
  return {
    message: message + (ADVICE[code] ?? ADVICE[String(data?.option)] ?? ""),
    choices: choices.concat(openChoicesOf(diagnostic)),
  };
}

export function failureOf(error: unknown): Notice {
  const { message = String(error) } = error as Error;
  // Each browser has words of its own for a module or an engine that did not arrive.
  if (!(error instanceof InputError))
    return { message: /fetch|import|load|network/i.test(message) ? NOT_LOADED : message };
  return noticeOf({ ...error.diagnostic, message: new InputError(error.diagnostic.message, error.place).message });
}

function labelOf(options: ReadOptions): string | undefined {
  const { layout, labels, header, decimal, columns = {}, keep, skip, likes, values, sheet, format } = options;
  if (options.mergeMirrors) return "Each pair of mirrors is one chore";
  if (format) return format === "metis" ? "Read it as METIS" : "Each row is a person and their neighbours";
  if (header) return "The first row has the sizes";
  if (sheet) return `Read the sheet "${sheet}"`;
  if (layout) return LAYOUTS[layout] ?? "Each row is a chore and a person";
  if (labels) return "Use the labels as names";
  if (decimal) return `The ${decimal} marks decimals`;
  if (likes) return "Higher numbers are better";
  if (values) return "Read the numbers this way";
  if (columns.agent) return "Each row is a chore and a person";
  if (keep || skip) return `${keep ? "Keep" : "Leave out"} "${keep ?? skip}"`;
  if (header === false) return "The first row is a chore";
  const role = columns.count ? "how often" : columns.most ? "the most chores" : columns.slot ? "when" : "a cost";
  return Object.keys(columns).length > 0 ? `"${columns.slot ?? Object.values(columns)}" is ${role}` : undefined;
}

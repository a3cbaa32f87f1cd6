import { printable } from "@efx-orient/formats";
import { sumOf } from "../cells/statistics.js";
import { slug } from "./figures.js";
import type { Report } from "./report.js";
import type { Table } from "./tables.js";

const SYMBOLS: Record<string, string> = {
  "\\": "\\textbackslash{}",
  "~": "\\textasciitilde{}",
  "^": "\\textasciicircum{}",
  "<": "\\textless{}",
  ">": "\\textgreater{}",
  "|": "\\textbar{}",
  "[": "{[}",
  "*": "{*}",
  '"': "''",
  "–": "--",
  "±": "$\\pm$",
  "÷": "$\\div$",
  "×": "$\\times$",
  "≤": "$\\le$",
};
/** The letters of Latin-1 that LaTeX sets with no package. */
const PLAIN = /[ -~À-ÏÑ-Ýß-ïñ-ýÿ]/;

/** A file's name, or a command, stays text. What pdfLaTeX cannot set is given by its number. */
function escaped(text: string): string {
  const spell = (character: string) => {
    if ("#$%&_{}".includes(character)) return `\\${character}`;
    const number = character.codePointAt(0)?.toString(16).toUpperCase().padStart(4, "0");
    return SYMBOLS[character] ?? (PLAIN.test(character) ? character : `{[}U+${number}]`);
  };
  return Array.from(printable(text), spell).join("");
}

/** Our own sentences have quotations and exponents. */
const prose = (text: string) =>
  escaped(text)
    .replace(/(^|\s)''/g, "$1``")
    .replaceAll("\\textasciicircum{}k", "$^k$");

// LaTeX makes \@nodocument do nothing once a document has begun.
const OPENING = String.raw`% Needs \usepackage{booktabs}. Put it in a paper with \input, or compile it by itself.
\expandafter\ifx\csname @nodocument\endcsname\relax
  \def\efxbegin{}\def\efxend{}
\else
  \def\efxbegin{\documentclass{article}\usepackage{booktabs}\addtolength{\textwidth}{5cm}\addtolength{\oddsidemargin}{-2.5cm}\begin{document}}
  \def\efxend{\end{document}}
\fi
\efxbegin`;

export function latexTables({ summaries, details, method }: Report): string {
  const tables = summaries
    .concat(details)
    .flatMap(({ title, tables, isOfChecks }) =>
      isOfChecks ? [] : tables.map((table, at) => latexTable(title, table, at)),
    );
  return `${[`% ${printable(method)}\n${OPENING}`, tables, "\\efxend"].flat().join("\n\n")}\n`;
}

/** In characters of about 4.6 points: a column of a two-column article has 229 points, and both together 469. */
const MOST_IN_COLUMN = 46;
const MOST_ON_PAGE = 96;

function latexTable(title: string, { caption, lines, nameColumns }: Table, at: number): string {
  const [headings, ...rows] = lines.map((line) => `    ${line.map(escaped).join(" & ")} \\\\`);
  const widths = lines[0].map((_, column) => lines.reduce((most, line) => Math.max(most, line[column].length), 0));
  const width = sumOf(widths) + 2.6 * widths.length;
  const environment = width > MOST_IN_COLUMN ? "table*" : "table";
  return [
    `\\begin{${environment}}`,
    `  \\centering${width > MOST_ON_PAGE ? "\\scriptsize\\setlength{\\tabcolsep}{4pt}" : "\\small"}`,
    `  \\caption{${prose(`${title}. ${caption}`)}}\\label{tab:efx-${slug(title)}-${at + 1}}\\smallskip`,
    `  \\begin{tabular}{${lines[0].map((_, column) => (column < nameColumns ? "l" : "r")).join("")}}`,
    "    \\toprule",
    headings,
    "    \\midrule",
    rows,
    "    \\bottomrule",
    "  \\end{tabular}",
    `\\end{${environment}}`,
  ]
    .flat()
    .join("\n");
}

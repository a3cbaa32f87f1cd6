import { createReadStream, existsSync } from "node:fs";
import { createInterface } from "node:readline";
import type { Formula, Model, Statistics } from "@efx-orient/sat";

/** What a solver wrote, as far as it goes. */
export interface Answer {
  verdict?: "sat" | "unsat" | "unknown";
  readonly model: Model;
  /** 1 at each variable that the model mentions. */
  readonly mentioned: Uint8Array;
  /** Whether the model has its closing 0. */
  closed: boolean;
  /** Whether a verdict stood alone on a line, as MiniSat prints it when it has no result file. */
  bareVerdict: boolean;
  gaveUp?: boolean;
  flaw?: string;
}

const VERDICTS = new Map<string, Answer["verdict"]>([
  ["SATISFIABLE", "sat"],
  ["UNSATISFIABLE", "unsat"],
  ["UNKNOWN", "unknown"],
  ["INDETERMINATE", "unknown"],
  ["SAT", "sat"],
  ["UNSAT", "unsat"],
  ["INDET", "unknown"],
]);

/** CaDiCaL says that it gives up only in a comment, and Z3 in a word of its own. */
const GIVING_UP = ["c UNKNOWN", "timeout", "unknown"];

/** Reads the competition's `s` and `v` lines, or MiniSat's result file, whose lines have no such prefix. */
export async function readAnswer(path: string, variableCount: number, isResultFile: boolean): Promise<Answer> {
  const model = new Uint8Array(variableCount + 1);
  const answer: Answer = { model, mentioned: new Uint8Array(model.length), closed: false, bareVerdict: false };
  if (!existsSync(path)) return answer;
  for await (const line of createInterface({ input: createReadStream(path), crlfDelay: Number.POSITIVE_INFINITY })) {
    const words = line.trim().split(/\s+/);
    const prefix = words[0] === "s" || words[0] === "v" ? words.shift() : undefined;
    const verdict = VERDICTS.get(words[0]);
    if (!prefix && !isResultFile) {
      answer.gaveUp ||= GIVING_UP.includes(words.join(" "));
      answer.bareVerdict ||= verdict !== undefined;
    } else if (prefix !== "v" && verdict) {
      if (answer.verdict && answer.verdict !== verdict) answer.flaw = "two different verdicts";
      answer.verdict = verdict;
    } else if (prefix !== "s") {
      for (const word of words) if (word !== "") addLiteral(answer, word);
    }
  }
  // Glucose leaves the verdict out of its result file when it has a model.
  if (isResultFile && answer.closed) answer.verdict ??= "sat";
  if (answer.gaveUp) answer.verdict ??= "unknown";
  return answer;
}

/** A model is whole if it has its closing 0 or, as from Z3, a value for every variable that a clause has. */
export function hasWholeModel({ closed, mentioned }: Answer, { literals }: Formula): boolean {
  return closed || literals.every((literal) => literal === 0 || mentioned[Math.abs(literal)] === 1);
}

/** MiniSat and Glucose print no model. They write one only to a result file. */
export function needsResultFile({ verdict, bareVerdict, closed, mentioned }: Answer): boolean {
  return verdict ? verdict === "sat" && !closed && !mentioned.includes(1) : bareVerdict;
}

/** The counts among a solver's comments, as CaDiCaL, Kissat, MiniSat and CryptoMiniSat print them at the end. */
export async function readStatistics(path: string): Promise<Statistics> {
  const statistics: Record<string, number> = {};
  for await (const line of createInterface({ input: createReadStream(path), crlfDelay: Number.POSITIVE_INFINITY })) {
    const [, name, count] = /^(?:c )?(conflicts|decisions|propagations|restarts) *: *(\d+)(?![.\w])/.exec(line) ?? [];
    if (name) statistics[name] = Number(count);
  }
  return statistics;
}

function addLiteral(answer: Answer, word: string): void {
  const literal = Number(word);
  if (!Number.isInteger(literal) || Math.abs(literal) >= answer.model.length) {
    answer.flaw ??= `${JSON.stringify(word.slice(0, 40))}, which is not a literal of the formula`;
  } else if (literal === 0) {
    answer.closed = true;
  } else {
    answer.model[Math.abs(literal)] = +(literal > 0);
    answer.mentioned[Math.abs(literal)] = 1;
  }
}

import { InputError, type Instance, type Names } from "@efx-orient/model";
import { counted, grouped, plainName, quote, rowsOf } from "@efx-orient/model/internal";
import type { ReadOptions } from "../options.js";
import type { Table } from "../table/rows.js";
import { worthOf } from "../text/words.js";
import { asFlags, offersIn, sentencesOf, together } from "./flags.js";
import { proposalsFor } from "./proposals.js";

// The one place that decides what to advise. Nothing is offered unless it has read the file.

const MOST_READINGS = 4;

export type Reader = (options: ReadOptions) => Promise<Instance>;

async function attempt(read: Reader, options: ReadOptions): Promise<Instance | InputError> {
  try {
    return await read(options);
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}

/** Drops each sentence but the first whose flags would fail. The decimal mark is the remedy for its own cell, whatever else is wrong. */
async function vet(message: string, options: ReadOptions, read: Reader): Promise<string> {
  let vetted = message;
  for (const sentence of sentencesOf(message).slice(1)) {
    for (const offer of offersIn(sentence).filter(({ decimal }) => !decimal)) {
      if ((await attempt(read, together(options, offer))) instanceof InputError)
        vetted = vetted.replace(` ${sentence}`, "");
    }
  }
  return vetted;
}

export async function vetAll(notices: readonly string[], options: ReadOptions, read: Reader): Promise<string[]> {
  const vetted: string[] = [];
  for (const notice of notices) vetted.push(await vet(notice, options, read));
  return vetted;
}

/** The error with only the advice that works, and with each other reading of the table that does. */
export async function advise(
  error: InputError,
  tables: readonly Table[],
  options: ReadOptions,
  read: Reader,
): Promise<InputError> {
  const problem = await vet(error.problem, options, read);
  const offered = sentencesOf(problem).flatMap(offersIn).map(asFlags);
  const readings = new Map<string, ReadOptions>();
  /** As the user would type it. */
  const tryOffer = (offer: ReadOptions) => attempt(read, together(options, offersIn(asFlags(offer))[0] ?? {}));
  const rounds = proposalsFor(error, tables, options);
  for (const round of rounds) {
    for (const proposal of readings.size > 0 ? [] : round) {
      // Numbers of both signs can only be likings.
      const first = await tryOffer(proposal);
      const isMixed = first instanceof InputError && /negative|differ in sign/.test(first.problem);
      // A poll may have a day when nobody can.
      const isStuck = first instanceof InputError && first.problem.startsWith("nobody can do");
      const more = isMixed ? { likes: true } : isStuck ? sentencesOf(first.problem).flatMap(offersIn)[0] : undefined;
      const offer = together(proposal, more ?? {});
      const instance = more ? await tryOffer(offer) : first;
      if (instance instanceof InputError || instance.agentCount < 2 || instance.choreCount === 0) continue;
      const description = describe(instance, offer);
      if (!offered.includes(asFlags(offer)) && !readings.has(description) && readings.size < MOST_READINGS)
        readings.set(description, offer);
    }
  }
  const lines = Array.from(readings, ([description, offer]) => `\n  ${description}:  ${asFlags(offer)}`);
  const check = Array.from(readings.values()).some(({ values }) => values)
    ? ' A lower number is less of a burden, and "no" means that they cannot do it. Check what each is worth.'
    : "";
  const hasRatings = rounds.flat().some(({ values = {} }) => Object.keys(values).some(worthOf));
  const hint =
    hasRatings && /is not a number/.test(problem) ? " For ratings in words, --values takes what each is worth." : "";
  return new InputError(
    lines.length > 0 ? `${problem}${check} It can be read as:${lines.join("")}` : problem + hint,
    error.place,
  );
}

/** Such as "2 people (Ada, Bo) and 3 chores (dishes, bins, floors)". */
function describe(instance: Instance, { among }: ReadOptions): string {
  const some = (names: Pick<Names, "at" | "length">) =>
    Array.from({ length: Math.min(names.length, 3) }, (_, at) =>
      (/[,"]/.test(names.at(at)) ? quote : plainName)(names.at(at)),
    )
      .concat(names.length > 3 ? "…" : [])
      .join(", ");
  const rows = rowsOf(instance);
  const chores = `${counted(rows.length, "chore")} (${some({ length: rows.length, at: (at) => rows[at].id })})`;
  return among
    ? `${chores}, shared by people whose names you give`
    : `${grouped(instance.agentCount)} people (${some(instance.agents)}) and ${chores}`;
}

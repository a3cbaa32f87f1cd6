import { type Diagnostic, InputError, type Instance, type Names, type Offer } from "@efx-orient/model";
import { counted, grouped, invalid, plainName, quote, rowsOf } from "@efx-orient/model/internal";
import { resemblance } from "../foreign.js";
import type { ReadOptions } from "../options.js";
import type { Source } from "../source.js";
import { worthOf } from "../text/words.js";
import { asFlags, tip, together } from "./flags.js";
import { proposalsFor } from "./proposals.js";

// The one place that decides what to advise. Nothing is offered unless the file shows evidence for it, and it has read the file.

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

/** Drops each offer whose options would fail. A decimal mark or a sheet is the remedy for its own fault, whatever else is wrong. */
export async function vet(diagnostic: Diagnostic, options: ReadOptions, read: Reader): Promise<Diagnostic> {
  const offers: Offer[] = [];
  for (const each of diagnostic.offers) {
    const more: ReadOptions | undefined = each.options;
    const isSure = !more || more.decimal || more.sheet;
    if (isSure || !((await attempt(read, together(options, more))) instanceof InputError)) offers.push(each);
  }
  return { ...diagnostic, offers };
}

/** The error with only the advice that works, and with each other reading of the table that does. */
export async function advise(
  error: InputError,
  source: Source,
  options: ReadOptions,
  read: Reader,
): Promise<InputError> {
  const seeming = source.kind === "table" ? resemblance(source.head ?? "") : undefined;
  if (seeming) return invalid.file(seeming);
  const vetted = await vet(error.diagnostic, options, read);
  const offered = vetted.offers.map((each) => asFlags(each.options ?? {}));
  const readings = new Map<string, ReadOptions>();
  const rounds = proposalsFor(error, source, options);
  for (const round of rounds) {
    for (const proposal of readings.size > 0 ? [] : round) {
      const first = await attempt(read, together(options, proposal));
      const more = first instanceof InputError ? remedyFor(first) : undefined;
      const whole = together(proposal, more ?? {});
      const instance = more ? await attempt(read, together(options, whole)) : first;
      if (instance instanceof InputError || instance.agentCount < 2 || instance.choreCount === 0) continue;
      const outcome = describe(instance, whole);
      if (!offered.includes(asFlags(whole)) && !readings.has(outcome) && readings.size < MOST_READINGS)
        readings.set(outcome, whole);
    }
  }
  const others: Offer[] = Array.from(readings, ([outcome, more]) => ({ outcome, options: more, words: asFlags(more) }));
  const hasValues = Array.from(readings.values()).some(({ values }) => values);
  const hasRatings = rounds.flat().some(({ values = {} }) => Object.keys(values).some(worthOf));
  const scale = options.goods === true ? "A higher number is better" : "A lower number is less of a burden";
  const tips = [
    hasValues && `${scale}, and "no" means that they cannot do it. Check what each is worth.`,
    others.length > 0 && "It can be read as:",
    others.length === 0 &&
      hasRatings &&
      error.code === "not-a-number" &&
      "For ratings in words, --values takes what each is worth.",
  ];
  const offers = vetted.offers.concat(tips.filter((words) => words !== false).map(tip), others);
  return new InputError({ ...vetted, offers }, error.place);
}

/** Numbers of both signs can only be likings, and a poll may have a day when nobody can. */
function remedyFor({ code, diagnostic }: InputError): ReadOptions | undefined {
  if (code === "wrong-sign") return { likes: true };
  const offered = diagnostic.offers.map(({ options }): ReadOptions | undefined => options);
  return code === "nobody-can" ? offered.find((options) => options?.skip) : undefined;
}

/** Such as "2 people (Ada, Bo) and 3 chores (dishes, bins, floors)". */
function describe(instance: Instance, { among, format }: ReadOptions): string {
  if (format) return `a graph of ${counted(instance.agentCount, "agent")} and ${counted(instance.choreCount, "chore")}`;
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

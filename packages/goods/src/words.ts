import { type Diagnostic, InputError } from "@efx-orient/model";

// Names, numbers and files are read by the code for chores, so its messages have to be put in the words of goods.

const WORDS = new Map([
  ["chore", "good"],
  ["chores", "goods"],
  ["cost", "value"],
  ["costs", "values"],
  ["cost_a", "value_a"],
  ["cost_b", "value_b"],
  ['"costs"', '"values"'],
  ["costs 1", "is worth 1"],
  ["cannot do", "cannot hold"],
  ["can do", "can hold"],
  ["is free", "is worthless"],
]);

/** Quoted text and words that are part of a flag or a heading are matched too, so that they stay as they are. */
const PHRASE = /"(?:\\.|[^"\\])*"|costs 1\b|can(?:not)? do\b|is free\b|[\w=-]+(?:,[\w=-]+)*/g;

const reworded = (text: string) =>
  text.replace(PHRASE, (phrase) => {
    const word = WORDS.get(phrase[0].toLowerCase() + phrase.slice(1));
    return word === undefined ? phrase : /^[A-Z]/.test(phrase) ? word[0].toUpperCase() + word.slice(1) : word;
  });

export function inWordsOfGoods(diagnostic: Diagnostic): Diagnostic {
  const offers = diagnostic.offers
    .filter(({ options, words }) => !Object(options).leaveOpen && !words.includes("efx plan"))
    .map((offer) => {
      const { outcome, frame, options, words } = offer;
      // The flags of an offer must run as they are.
      const said = frame ? words.replace(frame[0], reworded) : options ? words : reworded(words);
      return { ...offer, words: said, ...(outcome && { outcome: outcome.replace(/(?<=\d )chore/, "good") }) };
    });
  return { ...diagnostic, message: reworded(diagnostic.message), offers };
}

/** An input error in the words of goods. Any other is returned as it is. */
export function errorOfGoods(error: unknown): unknown {
  if (!(error instanceof InputError)) return error;
  const { field } = error.place;
  const place = field?.startsWith("chores[")
    ? { ...error.place, field: field.replace("chores", "goods") }
    : error.place;
  return new InputError(inWordsOfGoods(error.diagnostic), place);
}

export function ofGoods<T>(work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw errorOfGoods(error);
  }
}

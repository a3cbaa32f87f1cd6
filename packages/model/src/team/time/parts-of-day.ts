/** The words for the parts of a day, in their order. Some say which half of the day bare hours are in. */
const PARTS = [
  { words: /\b(am|morning|early|breakfast)\b/, half: "morning" },
  { words: /\b(day|midday|lunch)\b/ },
  { words: /\b(pm|afternoon)\b/, half: "evening" },
  { words: /\b(eve|evening|dinner)\b/, half: "evening" },
  { words: /\blate\b/ },
  { words: /\b(over)?night\b/, half: "evening" },
] as const;

export type Half = "morning" | "evening";

/** The place in the day of the first part that a label names, or -1. */
export const partOfDay = (label: string) => PARTS.findIndex(({ words }) => words.test(label));

/** "Sat am" and "Sat pm" are meant to be apart. "Sat am" and "Sat morning" are not, nor is either from all of "Sat". */
export function mayShareHours(one: string, other: string): boolean {
  const isWholeDay = (label: string) => /^((all|full|whole) day)?$/.test(label);
  const isShared = ({ words }: (typeof PARTS)[number]) => words.test(one) && words.test(other);
  return one === other || isWholeDay(one) || isWholeDay(other) || PARTS.some(isShared);
}

export const namesNight = (label: string) => PARTS[PARTS.length - 1].words.test(label);

export function halfIn(label: string): Half | undefined {
  return PARTS.flatMap((part) => ("half" in part && part.words.test(label) ? part.half : []))[0];
}

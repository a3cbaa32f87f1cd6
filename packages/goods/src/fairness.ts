import { invalid, quote } from "@efx-orient/model/internal";

/** What may be taken from the other's bundle first: any good, any that has a value, the best one, or nothing. */
export type GoodsFairness = "efx0" | "efx+" | "ef1" | "ef";

export const LABELS: Record<GoodsFairness, string> = { efx0: "EFX0", "efx+": "EFX+", ef1: "EF1", ef: "envy-free" };

export const NOTIONS = Object.keys(LABELS) as readonly GoodsFairness[];

/** The notion of this name, in any letter case, or an `InputError`. */
export function fairnessOf(text = "efx0"): GoodsFairness {
  const notion = NOTIONS.find((name) => name === String(text).toLowerCase());
  if (notion) return notion;
  throw invalid.option(`${quote(String(text))} is not a fairness notion for goods. Use ${NOTIONS.join(", ")}.`);
}

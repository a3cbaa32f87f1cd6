import { InputError, quote } from "./errors.js";

/** `efx0`, `efx-`, or `ef1`, `ef2`, … Each notion implies the later ones. */
export type Fairness = "efx0" | "efx-" | `ef${number}`;

/** Reads the name of a notion, in any letter case. */
export function parseFairness(text: string): Fairness {
  const name = String(text).toLowerCase().replace("−", "-");
  if (/^(efx0|efx-|ef[1-9]\d{0,8})$/.test(name)) return name as Fairness;
  throw new InputError(`${quote(String(text))} is not a fairness notion. Use efx0, efx-, ef1, ef2, ef3, …`);
}

export function isEfx(fairness: Fairness): boolean {
  return fairness === "efx0" || fairness === "efx-";
}

/** How many chores an agent leaves out before it compares bundles: the k of EFk, and 1 for EFX. */
export function allowance(fairness: Fairness): number {
  return isEfx(fairness) ? 1 : Number(fairness.slice(2));
}

/** The notion as it is written in prose: EFX0, EFX−, EF1. */
export function fairnessLabel(fairness: Fairness): string {
  return fairness.toUpperCase().replace("-", "−");
}

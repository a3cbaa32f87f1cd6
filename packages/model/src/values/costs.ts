import { LIMITS } from "../memory/limits.js";
import { invalid, quote } from "../messages/errors.js";

/**
 * An exact decimal. A number stands for the decimal that JavaScript prints for it, so 0.1 is one tenth.
 * A string holds the few decimals that no number prints as.
 */
export type Decimal = number | string;

/** Those that a number holds exactly. A whole number of 15 digits over one of them is the number nearest that decimal. */
export const POWERS_OF_TEN = Array.from({ length: 23 }, (_, power) => Number(`1e${power}`));

const DECIMAL = /^([+-]?)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?$/i;

/** The value is ±digits × 10^exponent, and `digits` neither starts nor ends with a zero. */
function split(text: string): { sign: string; digits: string; exponent: number } {
  const [, sign = "", whole = "", fraction = "", power = "0"] = DECIMAL.exec(text) ?? [];
  const all = whole + fraction;
  if (all === "") throw invalid.number(`${quote(text)} is not a number. Write digits, such as 3 or 2.5.`);
  let end = all.length;
  while (end > 0 && all[end - 1] === "0") end--;
  const digits = all.slice(0, end).replace(/^0+/, "");
  const exponent = digits ? Number(power) - fraction.length + all.length - end : 0;
  return { sign: sign === "-" ? "-" : "", digits, exponent };
}

/** Reads a decimal of either sign without rounding it. */
export function parseDecimal(value: number | string | bigint): Decimal {
  if (Number.isSafeInteger(value)) return (value as number) + 0;
  const text = String(value);
  const { sign, digits, exponent } = split(text);
  if (digits === "") return 0;
  if (digits.length > LIMITS.digits) {
    throw invalid.size(`${quote(text)} has more than the limit of ${LIMITS.digits} digits. Round it.`);
  }
  if (Math.abs(exponent + digits.length - 1) > LIMITS.exponent) {
    throw invalid.size(
      `${quote(text)} is outside the limits 1e-${LIMITS.exponent} and 1e${LIMITS.exponent}. Use another unit.`,
    );
  }
  const nearest = Number(text);
  if (digits.length <= 15 || split(String(nearest)).digits === digits) return nearest;
  return sign + formatUnits(BigInt(digits) * 10n ** BigInt(Math.max(exponent, 0)), Math.max(-exponent, 0));
}

/** The numbers of an option, which are one or more, and 0 or more. */
export function decimalsOf(values: readonly (number | string | bigint)[], field: string): Decimal[] {
  const decimals = Array.isArray(values) ? Array.from(values, parseDecimal) : [];
  if (decimals.length > 0 && decimals.every((value) => Number(value) >= 0)) return decimals;
  throw invalid.option("expected a list of numbers, all 0 or more.", { field });
}

/** Turns a cost (≥ 0) or a utility (≤ 0) into a cost, and refuses the wrong sign. */
export function toCost(value: Decimal, meaning: "cost" | "utility"): Decimal {
  if (meaning === "cost") {
    if (Number(value) >= 0) return value;
    throw invalid.sign(
      `the cost ${value} is negative. Costs are 0 or more: drop the minus sign, or give the numbers as utilities.`,
    );
  }
  if (Number(value) <= 0) return typeof value === "string" ? value.slice(1) : Math.abs(value);
  throw invalid.sign(
    `the utility ${value} is positive, and goods are not chores. Utilities are 0 or less: add a minus sign, or give the numbers as costs.`,
    {},
    [],
    { meaning },
  );
}

function formatUnits(units: bigint, places: number): string {
  if (places === 0) return units.toString();
  const digits = units.toString().padStart(places + 1, "0");
  const point = digits.length - places;
  const fraction = digits.slice(point).replace(/0+$/, "");
  return fraction ? `${digits.slice(0, point)}.${fraction}` : digits.slice(0, point);
}

/** The cost of each end of each chore, exactly. */
export interface Costs {
  /** The nearest number to each end's cost. It is zero only when the cost is. */
  readonly values: Float64Array;
  /** Set when some cost has more digits than its entry in `values` holds. */
  readonly isRounded?: boolean;
  /** The cost as an exact decimal. */
  text(end: number): string;
  /** The cost as a whole number of the instance's smallest decimal place. */
  units(end: number): bigint;
  /** A sum of `units` as an exact decimal. */
  format(units: bigint): string;
}

/** Small whole costs take a quarter of the memory. */
export type StoredValues = Uint16Array | Float64Array;

/** Up to this many, the numbers are quicker to make than a getter for them. */
const MOST_WIDENED_AT_ONCE = 256;

const stored = new WeakMap<Costs, StoredValues>();

/** The numbers of `costs.values`, which for small whole costs is made only when somebody asks for it. */
export function storedValues(costs: Costs): StoredValues {
  return stored.get(costs) ?? costs.values;
}

/** `long` has the text of those ends whose cost is not a number's own decimal. */
export function createCosts(values: StoredValues, long: readonly (string | undefined)[], leastPlaces = 0): Costs {
  const text = (end: number) => long[end] ?? String(values[end]);
  /** The cost in units of 10^-places, or -1 unless that is a whole number of at most 15 digits. */
  const scaled = (end: number, places: number) => {
    const value = Math.abs(values[end]);
    const whole = Math.round(value * POWERS_OF_TEN[places]);
    return whole < 1e15 && whole / POWERS_OF_TEN[places] === value && long[end] === undefined ? whole : -1;
  };
  let wide = values instanceof Float64Array ? values : undefined;
  let knownPlaces = wide ? undefined : leastPlaces;
  const places = () => {
    if (knownPlaces !== undefined) return knownPlaces;
    knownPlaces = leastPlaces;
    for (let end = 0; end < values.length; end++) {
      if (scaled(end, knownPlaces) < 0) knownPlaces = Math.max(knownPlaces, -split(text(end)).exponent);
    }
    return knownPlaces;
  };
  const units = (end: number) => {
    const whole = scaled(end, places());
    if (whole >= 0) return BigInt(whole);
    const { digits, exponent } = split(text(end));
    return BigInt(digits) * 10n ** BigInt(exponent + places());
  };
  const format = (sum: bigint) => formatUnits(sum, places());
  const isRounded = long.length > 0;
  if (wide || values.length <= MOST_WIDENED_AT_ONCE)
    return { values: wide ?? new Float64Array(values), isRounded, text, units, format };
  const costs: Costs = {
    get values() {
      wide ??= new Float64Array(values);
      return wide;
    },
    isRounded,
    text,
    units,
    format,
  };
  stored.set(costs, values);
  return costs;
}

/** Some decimals as `Costs`, so that they have exact `units`. */
export function costsOfDecimals(decimals: readonly Decimal[], leastPlaces = 0): Costs {
  const texts = decimals.map((decimal) => (typeof decimal === "string" ? decimal : undefined));
  return createCosts(Float64Array.from(decimals, Number), texts.some(Boolean) ? texts : [], leastPlaces);
}

/** The decimal place that `units` counts in. */
export function placesOf({ format }: Costs): number {
  return Math.max(format(1n).length - 2, 0);
}

/**
 * Costs from likings, which may have either sign: the least plus the greatest, minus each. Where the least is below 0,
 * that would be negative, so 0 takes its place.
 */
export function fromLikings(likings: Costs): Costs {
  const signed = Array.from(likings.values, (value, end) => (value < 0 ? -likings.units(end) : likings.units(end)));
  const [least, greatest] = [-1n, 1n].map((sign) =>
    signed.reduce((best, each) => (sign * each > sign * best ? each : best), signed[0] ?? 0n),
  );
  return costsOfDecimals(
    signed.map((liking) => parseDecimal(likings.format(greatest + (least > 0n ? least : 0n) - liking))),
  );
}

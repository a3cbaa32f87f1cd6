import { byKey } from "@efx-orient/model/internal";

/** A median, and the spread from the least to the greatest value. */
export interface Summary {
  readonly median: number;
  readonly min: number;
  readonly max: number;
}

/** A figure with its 95% confidence interval, if the data are enough for one. */
export interface Estimate {
  readonly value: number;
  readonly low?: number;
  readonly high?: number;
}

export function summarise(values: readonly number[]): Summary | undefined {
  if (values.length === 0) return undefined;
  const sorted = values.toSorted((x, y) => x - y);
  const middle = (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
  return { median: middle, min: sorted[0], max: sorted[sorted.length - 1] };
}

export const median = (values: readonly number[]) => summarise(values)?.median ?? Number.NaN;
export const sumOf = (values: readonly number[]) => values.reduce((sum, value) => sum + value, 0);
const meanOf = (values: readonly number[]) => sumOf(values) / values.length;

export function geometricMean(values: readonly number[]): number {
  return Math.exp(meanOf(values.map(Math.log)));
}

const Z = 1.96;
const T_OF_FEW = [12.706, 4.303, 3.182, 2.776, 2.571, 2.447, 2.365, 2.306, 2.262, 2.228];

/** The 97.5th percentile of Student's t. Past the table, Fisher's expansion is within 0.2%. */
export function studentT(degreesOfFreedom: number): number {
  const [first, second] = [(Z ** 3 + Z) / 4, (5 * Z ** 5 + 16 * Z ** 3 + 3 * Z) / 96];
  return T_OF_FEW[degreesOfFreedom - 1] ?? Z + first / degreesOfFreedom + second / degreesOfFreedom ** 2;
}

/** The geometric mean of some ratios, with Student's interval on their logarithms. */
export function meanRatio(ratios: readonly number[]): Estimate {
  const logs = ratios.map(Math.log);
  const mean = meanOf(logs);
  if (logs.length < 2) return { value: Math.exp(mean) };
  const variance = sumOf(logs.map((log) => (log - mean) ** 2)) / (logs.length - 1);
  const margin = studentT(logs.length - 1) * Math.sqrt(variance / logs.length);
  return { value: Math.exp(mean), low: Math.exp(mean - margin), high: Math.exp(mean + margin) };
}

/** Wilson's interval for a share, which holds at 0 and 1 too. */
export function shareOf(count: number, total: number): Required<Estimate> {
  const middle = (count + Z ** 2 / 2) / (total + Z ** 2);
  const margin = (Z * Math.sqrt((count * (total - count)) / total + Z ** 2 / 4)) / (total + Z ** 2);
  return { value: count / total, low: count === 0 ? 0 : middle - margin, high: count === total ? 1 : middle + margin };
}

const LEAST_SIZES = 3;
/** An exponent with a wider margin cannot tell linear growth from n^1.5. */
const WIDEST_MARGIN = 0.25;

/** The k of y = c · x^k that fits best, by least squares on the logarithms, unless the data do not carry one. */
export function fittedExponent(points: readonly (readonly [x: number, y: number])[]): Required<Estimate> | undefined {
  const logs = points.filter(([x, y]) => x > 0 && y > 0).map(([x, y]) => [Math.log(x), Math.log(y)]);
  if (new Set(logs.map(([x]) => x)).size < LEAST_SIZES) return undefined;
  const [meanX, meanY] = [0, 1].map((axis) => meanOf(logs.map((point) => point[axis])));
  const spread = sumOf(logs.map(([x]) => (x - meanX) ** 2));
  const value = sumOf(logs.map(([x, y]) => (x - meanX) * y)) / spread;
  const residual = sumOf(logs.map(([x, y]) => (y - meanY - value * (x - meanX)) ** 2));
  const margin = studentT(logs.length - 2) * Math.sqrt(residual / (logs.length - 2) / spread);
  return margin <= WIDEST_MARGIN ? { value, low: value - margin, high: value + margin } : undefined;
}

export const groupsOf = <T>(items: readonly T[], keyOf: (item: T) => string) => Array.from(byKey(items, keyOf));

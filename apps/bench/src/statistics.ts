/** A median, and the spread from the least to the greatest value. */
export interface Summary {
  readonly median: number;
  readonly min: number;
  readonly max: number;
}

export function summarise(values: readonly number[]): Summary | undefined {
  if (values.length === 0) return undefined;
  const sorted = values.toSorted((x, y) => x - y);
  const median = (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
  return { median, min: sorted[0], max: sorted[sorted.length - 1] };
}

export function geometricMean(values: readonly number[]): number {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
}

/** The k of y = c · x^k that fits best, by least squares on the logarithms. It needs two different x. */
export function fittedExponent(points: readonly (readonly [x: number, y: number])[]): number | undefined {
  const logs = points.filter(([x, y]) => x > 0 && y > 0).map(([x, y]) => [Math.log(x), Math.log(y)]);
  if (new Set(logs.map(([x]) => x)).size < 2) return undefined;
  const mean = logs.reduce((sum, [x]) => sum + x, 0) / logs.length;
  return logs.reduce((sum, [x, y]) => sum + (x - mean) * y, 0) / logs.reduce((sum, [x]) => sum + (x - mean) ** 2, 0);
}

/** The items with each key, in the order of their first. */
export function groupsOf<T>(items: readonly T[], keyOf: (item: T) => string): [key: string, items: T[]][] {
  const groups = new Map<string, T[]>();
  for (const item of items) groups.get(keyOf(item))?.push(item) ?? groups.set(keyOf(item), [item]);
  return Array.from(groups);
}

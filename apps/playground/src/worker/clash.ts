import { clausesOf, type Formula } from "@efx-orient/sat";

/** For an unsatisfiable 2SAT formula: the shortest pair of chains, from a literal to its negation and back. */
export function clashIn(formula: Formula): [there: number[], back: number[]] | undefined {
  const implied = new Map<number, number[]>();
  for (const [first, second = first] of clausesOf(formula)) {
    implied.set(-first, (implied.get(-first) ?? []).concat(second));
    implied.set(-second, (implied.get(-second) ?? []).concat(first));
  }
  const chainFrom = (start: number) => {
    const chains = new Map([[start, [start]]]);
    for (const [literal, chain] of chains) {
      for (const next of implied.get(literal) ?? []) if (!chains.has(next)) chains.set(next, chain.concat(next));
    }
    return chains.get(-start);
  };
  const clashes = Array.from({ length: formula.variableCount }, (_, at) => [chainFrom(at + 1), chainFrom(-at - 1)]);
  return clashes
    .filter((pair): pair is [number[], number[]] => pair.every(Boolean))
    .sort((x, y) => x.flat().length - y.flat().length)[0];
}

import { clausesOf, type Formula } from "./formula.js";

// A 2SAT formula is unsatisfiable exactly when some x implies ¬x, and ¬x implies x. None of this is shared with `scc`.

/** Two chains of literals, from x to ¬x and from ¬x to x, in which a clause makes each imply the next. */
export type Refutation = "empty clause" | readonly [readonly number[], readonly number[]];

/** Whether a formula whose clauses have at most two literals is unsatisfiable, by two chains that have been checked. */
export function isRefuted(formula: Formula): boolean {
  const refutation = findRefutation(formula);
  return refutation !== undefined && refutes(formula, refutation);
}

/** All that a "none" on 2SAT rests on: the search below may be wrong without harm. */
export function refutes(formula: Formula, refutation: Refutation): boolean {
  if (refutation === "empty clause")
    return formula.literals.some((literal, at) => literal === 0 && !formula.literals[at - 1]);
  const [there, back] = refutation;
  if (!there[0] || there.at(-1) !== -there[0] || back[0] !== -there[0] || back.at(-1) !== there[0]) return false;
  const needed = new Set(
    refutation.flatMap((chain) => chain.slice(1).map((literal, at) => `${-chain[at]} ${literal}`)),
  );
  for (const clause of clausesOf(formula)) {
    if (clause.length > 2) continue;
    needed.delete(`${clause[0]} ${clause.at(-1)}`);
    needed.delete(`${clause.at(-1)} ${clause[0]}`);
  }
  return needed.size === 0;
}

/** For a formula whose clauses have at most two literals. It uses Kosaraju's components. O(formula). */
export function findRefutation(formula: Formula): Refutation | undefined {
  const { variableCount } = formula;
  // The implications as linked lists. Literal l is the node l + variableCount.
  const firstArc = new Int32Array(2 * variableCount + 1).fill(-1);
  const [targets, nextArc] = [new Int32Array(2 * formula.clauseCount), new Int32Array(2 * formula.clauseCount)];
  let arcs = 0;
  const imply = (from: number, to: number) => {
    targets[arcs] = to;
    nextArc[arcs] = firstArc[from + variableCount];
    firstArc[from + variableCount] = arcs++;
  };
  for (const clause of clausesOf(formula)) {
    if (clause.length === 0) return "empty clause";
    imply(-clause[0], clause[clause.length - 1]);
    imply(-clause[clause.length - 1], clause[0]);
  }

  /** A depth-first search from each root that is still unseen. `leave` gets each literal with its root. */
  const search = (roots: Iterable<number>, leave: (literal: number, root: number) => void) => {
    const [isSeen, cursors] = [new Uint8Array(firstArc.length), firstArc.slice()];
    const path: number[] = [];
    const enter = (literal: number) => {
      if (!isSeen[literal + variableCount]) path.push(literal);
      isSeen[literal + variableCount] = 1;
    };
    for (const root of roots) {
      for (enter(root); path.length > 0; ) {
        const node = path[path.length - 1] + variableCount;
        const arc = cursors[node];
        if (arc >= 0) {
          cursors[node] = nextArc[arc];
          enter(targets[arc]);
        } else {
          leave(node - variableCount, root);
          path.pop();
        }
      }
    }
  };

  const finished: number[] = [];
  search(
    firstArc.map((_, node) => node - variableCount),
    (literal) => finished.push(literal),
  );
  // The reversed graph is this one with every literal negated.
  const rootOf = new Int32Array(firstArc.length);
  search(
    finished.reverse().map((literal) => -literal),
    (literal, root) => {
      rootOf[literal + variableCount] = root;
    },
  );
  const x = finished.find(
    (literal) => literal > 0 && rootOf[variableCount + literal] === rootOf[variableCount - literal],
  );
  if (x === undefined) return undefined;
  /** A shortest chain to the opposite literal, by breadth-first search. */
  const chainFrom = (start: number) => {
    const before = new Map([[start, 0]]);
    for (const literal of before.keys()) {
      for (let arc = firstArc[literal + variableCount]; arc >= 0; arc = nextArc[arc]) {
        if (!before.has(targets[arc])) before.set(targets[arc], literal);
      }
    }
    const chain: number[] = [];
    for (let literal = -start; literal; literal = before.get(literal) ?? 0) chain.push(literal);
    return chain.reverse();
  };
  return [chainFrom(x), chainFrom(-x)];
}

import type { FormulaBuilder } from "./formula.js";

/** A way to say in clauses that at most one of some literals is true. */
export interface AtMostOne {
  readonly name: string;
  /** Gets two literals or more, in an array that is reused after the call. It may add variables. */
  encode(builder: FormulaBuilder, literals: Int32Array): void;
  /** For an encoding that grows faster than its input, so that a formula too large to hold is refused beforehand. */
  clauseCount?(literalCount: number): number;
}

/** A clause for each pair, as in Algorithm 1 of Hsu and King. O(literals²). */
export const pairwise: AtMostOne = {
  name: "pairwise",
  encode(builder, literals) {
    for (let first = 0; first < literals.length; first++) {
      for (let second = first + 1; second < literals.length; second++) {
        builder.addBinary(-literals[first], -literals[second]);
      }
    }
  },
  clauseCount: (count) => (count * (count - 1)) / 2,
};

/** Sinz's sequential encoding, 2005: each rung is true when a literal at or below it is, and forbids the next. O(literals). */
export const ladder: AtMostOne = {
  name: "ladder",
  encode(builder, literals) {
    let below = 0;
    for (let index = 0; index < literals.length; index++) {
      if (below !== 0) builder.addBinary(-below, -literals[index]);
      if (index === literals.length - 1) break;
      const rung = builder.newVariable();
      builder.addBinary(-literals[index], rung);
      if (below !== 0) builder.addBinary(-below, rung);
      below = rung;
    }
  },
};

/** Frisch, Peugniez, Doggett and Nightingale, 2005: each literal makes new bits spell its position. O(literals · log). */
export const binary: AtMostOne = {
  name: "binary",
  encode: (builder, literals) => spellGroups(builder, literals, 1),
  clauseCount: (count) => count * Math.ceil(Math.log2(count)),
};

/** Nguyen and Mai, 2015: the literals of a pair exclude each other, and spell the pair's number. O(literals · log). */
export const bimander: AtMostOne = {
  name: "bimander",
  encode(builder, literals) {
    for (let first = 0; first + 1 < literals.length; first += 2)
      builder.addBinary(-literals[first], -literals[first + 1]);
    spellGroups(builder, literals, 2);
  },
  clauseCount: (count) => (count >> 1) + count * Math.ceil(Math.log2(Math.ceil(count / 2))),
};

/** Literals of different groups disagree on some bit, so they cannot both be true. */
function spellGroups(builder: FormulaBuilder, literals: Int32Array, groupSize: number): void {
  for (let place = groupSize; place < literals.length; place *= 2) {
    const bit = builder.newVariable();
    for (let at = 0; at < literals.length; at++) builder.addBinary(-literals[at], at & place ? bit : -bit);
  }
}

/** A list of up to this length gets pairs, which then take at most 15 clauses and no variable. */
const LONGEST_BY_PAIRS = 6;

/**
 * Klieber and Kwon, 2007: the literals of each group of three exclude each other and imply its commander, and the
 * commanders are the next list. Their long clause, that a commander implies one of its group, is not needed. O(literals).
 */
export const commander: AtMostOne = {
  name: "commander",
  encode(builder, literals) {
    let list = literals;
    while (list.length > LONGEST_BY_PAIRS) {
      const commanders = newVariables(builder, Math.ceil(list.length / 3));
      for (let at = 0; at < list.length; at++) builder.addBinary(-list[at], commanders[Math.floor(at / 3)]);
      for (let first = 0; first < list.length; first += 3) pairwise.encode(builder, list.subarray(first, first + 3));
      list = commanders;
    }
    pairwise.encode(builder, list);
  },
};

/** Chen, 2010: the literals stand in a square, and each implies its row and its column, which are two more lists. O(literals). */
export const product: AtMostOne = {
  name: "product",
  encode(builder, literals) {
    const lists = [literals];
    for (const list of lists) {
      if (list.length <= LONGEST_BY_PAIRS) {
        pairwise.encode(builder, list);
        continue;
      }
      const columns = newVariables(builder, Math.ceil(Math.sqrt(list.length)));
      const rows = newVariables(builder, Math.ceil(list.length / columns.length));
      for (let at = 0; at < list.length; at++) {
        builder.addBinary(-list[at], rows[Math.floor(at / columns.length)]);
        builder.addBinary(-list[at], columns[at % columns.length]);
      }
      lists.push(rows, columns);
    }
  },
};

function newVariables(builder: FormulaBuilder, count: number): Int32Array {
  return new Int32Array(count).map(() => builder.newVariable());
}

/** All of ours. Each clause of theirs has two literals, so a 2SAT formula stays one. */
export const AT_MOST_ONE = [ladder, pairwise, binary, product, commander, bimander];

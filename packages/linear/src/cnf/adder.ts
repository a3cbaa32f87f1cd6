import type { FormulaBuilder } from "@efx-orient/sat";
import { encodeByCounter } from "@efx-orient/sat/internal";
import type { SumEncoding } from "./sum-encoding.js";

/** A counter propagates better than an adder, and is used while the bound or the whole table is this small. */
const SMALL_BOUND = 4n;
const SMALL_TABLE = 2000n;

/** Adds in binary and compares, or counts in unary where that is small. O(bits in the weights), at any magnitude. */
export const adder: SumEncoding = {
  name: "adder",
  encode(builder, literals, weights, bound) {
    if (bound <= SMALL_BOUND || bound * BigInt(literals.length) <= SMALL_TABLE) {
      encodeByCounter(builder, literals, weights.map(Number), Number(bound));
    } else {
      addInBinary(builder, literals, weights, bound);
    }
  },
};

function addInBinary(
  builder: FormulaBuilder,
  literals: readonly number[],
  weights: readonly bigint[],
  bound: bigint,
): void {
  const columns: number[][] = [];
  const put = (place: number, literal: number) => {
    while (columns.length <= place) columns.push([]);
    columns[place].push(literal);
  };
  literals.forEach((literal, at) => {
    for (let rest = weights[at], place = 0; rest > 0n; rest >>= 1n, place++) if (rest & 1n) put(place, literal);
  });

  // Each column is a queue: two or three bits leave it, their sum joins it, and their carry joins the next.
  const sumBits: (number | undefined)[] = [];
  for (let place = 0; place < columns.length; place++) {
    const column = columns[place];
    for (let head = 0; head + 1 < column.length; ) {
      const inputs = column.slice(head, head + 3);
      head += inputs.length;
      column.push(parity(builder, inputs));
      put(place + 1, atLeastTwo(builder, inputs));
    }
    sumBits.push(column.at(-1));
  }

  // The sum is too large when it has a bit that the bound lacks, and all the higher bits that the bound has.
  const higherOnes: number[] = [];
  for (let place = Math.max(sumBits.length, bound.toString(2).length) - 1; place >= 0; place--) {
    const bit = sumBits[place];
    const boundHasBit = ((bound >> BigInt(place)) & 1n) === 1n;
    if (boundHasBit && bit === undefined) return;
    if (bit === undefined) continue;
    if (boundHasBit) higherOnes.push(-bit);
    else builder.addClause(higherOnes.concat(-bit));
  }
}

function parity(builder: FormulaBuilder, inputs: number[]): number {
  const output = builder.newVariable();
  for (let pattern = 0; pattern < 1 << inputs.length; pattern++) {
    const isOdd = (pattern ^ (pattern >> 1) ^ (pattern >> 2)) & 1;
    builder.addClause(
      inputs.map((input, at) => ((pattern >> at) & 1 ? -input : input)).concat(isOdd ? output : -output),
    );
  }
  return output;
}

function atLeastTwo(builder: FormulaBuilder, inputs: number[]): number {
  const output = builder.newVariable();
  inputs.forEach((input, at) => {
    builder.addClause(inputs.filter((_, other) => other !== at).concat(-output));
    for (const later of inputs.slice(at + 1)) builder.addClause([-input, -later, output]);
  });
  return output;
}

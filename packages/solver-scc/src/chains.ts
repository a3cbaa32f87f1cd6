import type { Model } from "@efx-orient/sat";
import { bitAt, type Pairs, POSITIVES, renumber } from "./pairs.js";

/** Every 64th variable stays, which cuts a long chain into pieces that can be walked side by side. */
const WORDS_BETWEEN_CUTS = 4;

/**
 * A variable that occurs once with each sign is a **link**. This replaces each chain ¬a → x → … → z through links with
 * the clause (a ∨ z). A search would wait for memory at every link. Here all chains take their next step in one loop,
 * so the processor overlaps the waits. O(formula).
 */
export function contractChains({ pairs, variableCount }: Pairs): Pairs {
  const isLink = linksIn(pairs, variableCount);
  // For a link's literal, the one that it implies. Once a walk has passed, the complement of where that walk started.
  const next = new Int32Array(2 * variableCount + 2);
  for (let at = 0; at < pairs.length; at++) next[pairs[at] ^ 1] = pairs[at ^ 1];

  // A walk is its start in `pairs`, and the literal that it has reached.
  const walks = new Int32Array(2 * pairs.length);
  let length = 0;
  for (let at = 0; at < pairs.length; at++) {
    walks[length] = at;
    walks[length + 1] = pairs[at ^ 1];
    length += 2 * (1 - bitAt(isLink, pairs[at]));
  }
  const contracted = new Int32Array(length);
  let count = 0;
  while (length > 0) {
    let kept = 0;
    for (let at = 0; at < length; at += 2) {
      const start = walks[at];
      const literal = walks[at + 1];
      if (bitAt(isLink, literal)) {
        walks[kept++] = start;
        walks[kept++] = next[literal];
        next[literal] = ~start;
      } else if (pairs[start] <= literal) {
        // Each chain is walked from both of its ends, and one walk gives the clause.
        contracted[count++] = pairs[start];
        contracted[count++] = literal;
      }
    }
    length = kept;
  }
  return renumber(contracted.subarray(0, count), variableCount, (model) => setLinks(model, pairs, isLink, next));
}

/** Both literals of each link. */
function linksIn(pairs: Int32Array, variableCount: number): Int32Array {
  const once = new Int32Array((variableCount >> 4) + 1);
  const twice = new Int32Array(once.length);
  for (let at = 0; at < pairs.length; at++) {
    twice[pairs[at] >> 5] |= once[pairs[at] >> 5] & (1 << pairs[at]);
    once[pairs[at] >> 5] |= 1 << pairs[at];
  }
  return once.map((seen, word) => {
    const single = seen & ~twice[word] & (word % WORDS_BETWEEN_CUTS === 0 ? ~1 : ~0);
    const links = single & (single >>> 1) & POSITIVES;
    return links | (links << 1);
  });
}

/** A chain follows the end that comes first in `pairs`: its literals are true exactly if that end is false. */
function setLinks(model: Model, pairs: Int32Array, isLink: Int32Array, next: Int32Array): void {
  const isTrue = (literal: number) => model[literal >> 1] ^ (literal & 1);
  for (let variable = 1; variable < model.length; variable++) {
    if (!bitAt(isLink, 2 * variable)) continue;
    const forward = ~next[2 * variable];
    const backward = ~next[2 * variable + 1];
    if (forward >= 0) model[variable] = forward < backward ? 1 - isTrue(pairs[forward]) : isTrue(pairs[backward]);
    // No walk has entered a cycle that is all links. It is bound to nothing else, so all its literals can be true.
    else
      for (let literal = 2 * variable; next[literal] > 0 && next[literal ^ 1] > 0; ) {
        model[literal >> 1] = 1 - (literal & 1);
        next[literal ^ 1] = 0;
        literal = next[literal];
      }
  }
}

import fc from "fast-check";

export { fc };

export const NOTIONS = ["efx0", "efx-", "ef1"];

/** Whether to run the tests with the tag "long", and every case of a property. `.ci/run` does. */
export const IS_LONG = Boolean(process.env.EFX_LONG_TESTS);

/** By default a property gets a twentieth of its runs. EFX_RUNS multiplies them, and EFX_SEED picks other cases. */
const RUNS = Number(process.env.EFX_RUNS ?? (IS_LONG ? 1 : 1 / 20));

/** A seeded property test. One that looks for a rare kind of case says how many runs it needs at `least`. */
export function forAll(arbitrary, numRuns, test, { least = 1 } = {}) {
  const property = fc.asyncProperty(arbitrary, async (value) => void (await test(value)));
  return fc.assert(property, {
    seed: Number(process.env.EFX_SEED ?? 1),
    numRuns: Math.max(least, Math.ceil(numRuns * RUNS)),
  });
}

/** For a guard against an empty property: what `count` cases of a whole run are in this one. Few runs vary more. */
export const scaled = (count) => (RUNS >= 1 ? count : Math.floor((count * RUNS) / 2));

const names = (count) => Array.from({ length: count }, (_, at) => `p${at}`);

/** Chores as "fence Ada:3 Bo:0", or "attic Ada:2" for a self-loop. */
export function sketch(lines, idle = []) {
  const chores = lines.map((line) => {
    const [id, ...ends] = line.split(" ").map((word) => word.split(":"));
    return { id: id[0], agents: ends.map(([agent]) => agent), costs: ends.map(([, cost]) => cost) };
  });
  return { agents: [...new Set([...chores.flatMap((chore) => chore.agents), ...idle])], chores };
}

/** Every graph on `count` agents, with every pattern of free and costly ends. */
export function allPatterns(count, withLoops) {
  const agents = names(count);
  let all = [[]];
  for (const [at, a] of agents.entries()) {
    for (const b of agents.slice(withLoops ? at : at + 1)) {
      const patterns = a === b ? ["0", "2"] : ["00", "03", "10", "21"];
      const options = patterns.map((costs) => ({ id: a + b, agents: [...new Set([a, b])], costs: [...costs] }));
      all = all.flatMap((chores) => [chores, ...options.map((chore) => [...chores, chore])]);
    }
  }
  return all.map((chores) => ({ agents, chores }));
}

export const SMALL_COSTS = [0, 0, 1, 2, 3, 5, 8, "0.1", "0.2", "0.3"];
export const HUGE_COSTS = [0, 1, "9007199254740993", "9007199254740992", "18014398509481985", "0.001"];

/** Multigraphs with self-loops, zeros, decimals and sometimes an idle agent. */
export function multigraphs({ agents = [1, 5], chores = [0, 8], costs = SMALL_COSTS } = {}) {
  const index = fc.noBias(fc.nat(59));
  const cost = fc.noBias(fc.constantFrom(...costs));
  const chore = fc.tuple(index, index, index, cost, cost);
  const list = fc.noBias(fc.array(chore, { minLength: chores[0], maxLength: chores[1], size: "max" }));
  return fc
    .tuple(fc.noBias(fc.integer({ min: agents[0], max: agents[1] })), list, index)
    .map(([count, rows, idle]) => ({
      agents: names(count + Number(idle > 54)),
      chores: rows.map(([a, step, loop, costA, costB], at) =>
        count === 1 || loop > 50
          ? { id: `c${at}`, agents: [`p${a % count}`], costs: [costA] }
          : {
              id: `c${at}`,
              agents: [`p${a % count}`, `p${(a + 1 + (step % (count - 1))) % count}`],
              costs: [costA, costB],
            },
      ),
    }));
}

/** Chores with one to all owners, with zeros, decimals, equal chores and sometimes an idle agent. */
export function hypergraphs({
  agents = [3, 5],
  chores = [1, 6],
  costs = SMALL_COSTS,
  owners = [1, 5],
  most = 2500,
} = {}) {
  const whole = (min, max) => fc.noBias(fc.integer({ min, max }));
  const chore = fc.record({
    order: fc.noBias(fc.shuffledSubarray([0, 1, 2, 3, 4, 5, 6, 7], { minLength: 8 })),
    width: whole(...owners),
    costs: fc.noBias(fc.array(fc.constantFrom(...costs), { minLength: 8, maxLength: 8 })),
    count: fc.noBias(fc.constantFrom(1, 1, 1, 1, 2, 3)),
  });
  const list = fc.noBias(fc.array(chore, { minLength: chores[0], maxLength: chores[1], size: "max" }));
  return fc.tuple(whole(...agents), list, whole(0, 9)).map(([count, rows, idle]) => {
    let orientations = 1;
    const written = rows.flatMap((row, at) => {
      const ends = row.order.filter((agent) => agent < count).slice(0, row.width);
      // Brute force must stay quick, also when it may set chores aside.
      if (orientations * (ends.length + 1) ** row.count > 4 * most) return [];
      orientations *= (ends.length + 1) ** row.count;
      return {
        id: `c${at}`,
        agents: ends.map((agent) => `p${agent}`),
        costs: row.costs.slice(0, ends.length),
        count: row.count,
      };
    });
    const copies = written.flatMap(({ count, ...chore }) =>
      count === 1 ? chore : Array.from({ length: count }, (_, copy) => ({ ...chore, id: `${chore.id}#${copy + 1}` })),
    );
    const all = names(count + Number(idle === 9));
    return { agents: all, chores: copies, withCounts: { agents: all, chores: written } };
  });
}

/** An input with a notion and, half of the time, some fixed owners. */
export function questions(inputs, notions = [...NOTIONS, "ef2", "ef"]) {
  const picks = fc.oneof(fc.constant([]), fc.array(fc.nat(99), { maxLength: 3 }));
  return fc.tuple(inputs, fc.noBias(fc.constantFrom(...notions)), picks).map(([input, fairness, chosen]) => {
    const give = {};
    for (const pick of input.chores.length > 0 ? chosen : []) {
      const { id, agents } = input.chores[(pick >> 1) % input.chores.length];
      give[id] = agents[(pick + (pick >> 4)) % agents.length];
    }
    return { input, fairness, give };
  });
}

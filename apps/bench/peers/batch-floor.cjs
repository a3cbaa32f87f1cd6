// A floor for `efx solve --batch` on small graphs without hubs: the least that a script in Node must do. It parses each
// line, tries the orientations depth first under the local rule of EFX0, and prints. It validates and checks nothing.
const { readFileSync } = require("node:fs");

const [NOTHING, ONLY_FREE, ONE_COSTLY] = [0, 1, 2];

function ownersOf(chores) {
  const holds = new Map();
  const tried = new Array(chores.length).fill(-1);
  const before = [];
  for (let at = 0; at >= 0; ) {
    if (at === chores.length) return chores.map(({ agents }, chore) => agents[tried[chore]]);
    const { agents, costs } = chores[at];
    if (tried[at] >= 0) holds.set(agents[tried[at]], before[at]);
    const fits = (end) => (holds.get(agents[end]) ?? NOTHING) <= (costs[end] > 0 ? NOTHING : ONLY_FREE);
    let end = tried[at] + 1;
    while (end < agents.length && !fits(end)) end++;
    if (end === agents.length) {
      tried[at--] = -1;
      continue;
    }
    tried[at] = end;
    before[at++] = holds.get(agents[end]);
    holds.set(agents[end], costs[end] > 0 ? ONE_COSTLY : ONLY_FREE);
  }
  return undefined;
}

const results = readFileSync(process.argv[2], "utf8")
  .trimEnd()
  .split("\n")
  .map((line) => {
    const { id, chores } = JSON.parse(line);
    const assignment = ownersOf(chores)?.map((agent, at) => ({ chore: chores[at].id, agent }));
    return JSON.stringify({ id, status: assignment ? "found" : "none", assignment });
  });
console.log(results.join("\n"));

import type { Sketch } from "./sketch.js";

/** Solvable by construction. A third of the agents hold one costly chore, and the others hold free chores. */
export function planted(sketch: Sketch, width: number): void {
  const agentCount = Math.max(Math.ceil(sketch.choreCount / 2), width + 1);
  const singles = Math.floor(agentCount / 3);
  for (let chore = 0; sketch.missing > 0; chore++) {
    const owner = chore < singles ? chore : singles + sketch.random.below(agentCount - singles);
    const [others, costs]: number[][] = [[], []];
    while (others.length < width - 1) {
      const cost = sketch.random.chance(0.5) ? sketch.cost() : 0;
      const other = sketch.other(owner, agentCount);
      if (others.includes(other)) continue;
      others.push(other);
      costs.push(cost);
    }
    const ownCost = chore < singles ? sketch.cost() : 0;
    if (width === 2) {
      sketch.add(owner, others[0], ownCost, costs[0]);
    } else {
      const place = sketch.random.below(width);
      sketch.addEnds(others.toSpliced(place, 0, owner), costs.toSpliced(place, 0, ownCost));
    }
  }
}

/**
 * Random, with mean degree 4 and each end costly with probability p. A forced choice then forces 4(2p − p²) others on
 * average, and p is set to make that 1: the point where solvable turns into unsolvable.
 */
export function threshold(sketch: Sketch): void {
  const agentCount = Math.max(Math.ceil(sketch.choreCount / 2), 3);
  const cost = () => (sketch.random.chance(1 - Math.sqrt(0.75)) ? sketch.cost() : 0);
  while (sketch.missing > 0) {
    const agent = sketch.random.below(agentCount);
    sketch.add(agent, sketch.other(agent, agentCount), cost(), cost());
  }
}

/**
 * Two rings joined by a bridge, each a third of the chores, alternately free and costly. Whichever junction takes the
 * bridge sends chores both ways round its ring, and they collide. EF1 is possible, so counting does not show it, and
 * the only conflict is the whole instance.
 */
export function contradiction(sketch: Sketch): void {
  const ringLength = Math.max(2 * Math.floor(sketch.choreCount / 6) - 1, 3);
  let nextAgent = 2;
  const walk = (from: number, to: number, length: number, isCostly: (step: number) => boolean) => {
    for (let step = 0, agent = from; step < length; step++) {
      const next = step === length - 1 ? to : nextAgent++;
      sketch.add(agent, next, isCostly(step) ? sketch.cost() : 0, isCostly(step) ? sketch.cost() : 0);
      agent = next;
    }
  };
  for (const junction of [0, 1]) walk(junction, junction, ringLength, (step) => step % 2 === 1);
  const bridgeLength = sketch.missing;
  walk(0, 1, bridgeLength, (step) => step % 2 === 0 || step === bridgeLength - 1);
}

/** One costly path. Solvable, and as deep as a search can get. */
export function path(sketch: Sketch): void {
  for (let agent = 0; sketch.missing > 0; agent++) sketch.add(agent, agent + 1, sketch.cost(), sketch.cost());
}

/** One agent who shares a costly chore with each of the others. Solvable. */
export function star(sketch: Sketch): void {
  for (let leaf = 1; sketch.missing > 0; leaf++) sketch.add(0, leaf, sketch.cost(), sketch.cost());
}

/** A square grid, solvable like a chessboard: chores are free to the black squares, and mostly costly to the white. */
export function grid(sketch: Sketch): void {
  addGrid(sketch, (isWhite) => (isWhite && sketch.random.chance(0.75) ? sketch.cost() : 0));
}

/** The same grid with every cost from 1 to 99. It has EF2 with almost no room to spare, so its cheapest is a long search. */
export function costlyGrid(sketch: Sketch): void {
  addGrid(sketch, () => 1 + sketch.random.below(99));
}

function addGrid(sketch: Sketch, costOn: (isWhite: boolean) => number): void {
  const width = Math.ceil(Math.sqrt(sketch.choreCount / 2)) + 1;
  const cost = (cell: number) => costOn((cell % width) % 2 !== Math.floor(cell / width) % 2);
  for (let cell = 0; sketch.missing > 0; cell++) {
    if ((cell + 1) % width !== 0) sketch.add(cell, cell + 1, cost(cell), cost(cell + 1));
    sketch.add(cell, cell + width, cost(cell), cost(cell + width));
  }
}

/**
 * Nearly complete, with each chore free to the later agent and a costly path through the first half of the agents.
 * After subdivision that path and its chores form one set of P, so the pairwise clauses grow with chores². Solvable.
 */
export function dense(sketch: Sketch): void {
  const half = Math.ceil(Math.sqrt(sketch.choreCount / 1.5));
  for (let agent = 1; agent < half; agent++) sketch.add(agent - 1, agent, sketch.cost(), sketch.cost());
  for (let later = half; sketch.missing > 0; later++) {
    for (let agent = 0; agent < later; agent++) sketch.add(agent, later, agent < half ? sketch.cost() : 0, 0);
  }
}

/**
 * What breaks reductions: self-loops, parallel chores, chores that are free to one end, and idle agents. It is solvable
 * by construction, as `planted` is.
 */
export function untidy(sketch: Sketch): void {
  const { random } = sketch;
  const agentCount = Math.max(Math.ceil(sketch.choreCount / 2), 3);
  const singles = Math.floor(agentCount / 2);
  sketch.agentCount = agentCount + Math.ceil(agentCount / 10);
  for (let chore = 0; sketch.missing > 0; chore++) {
    const owner = chore < singles ? chore : singles + random.below(agentCount - singles);
    const ownCost = chore < singles ? sketch.cost() : 0;
    if (random.chance(0.2)) {
      sketch.add(owner, owner, ownCost, ownCost);
      continue;
    }
    const other = sketch.other(owner, agentCount);
    const copies = chore >= singles && random.chance(0.25) ? 2 : 1;
    for (let copy = 0; copy < copies; copy++) sketch.add(owner, other, ownCost, random.chance(0.6) ? sketch.cost() : 0);
  }
}

/**
 * The same with a conflict that needs two parallel chores and a free self-loop. The two agents must each take one of the
 * pair, so the self-loop is one chore too many. Only EFX0 fails.
 */
export function untidyNone(sketch: Sketch): void {
  const [a, b] = [sketch.choreCount, sketch.choreCount + 1];
  for (let copy = 0; copy < 2; copy++) sketch.add(a, b, sketch.cost(), sketch.cost());
  sketch.add(a, a, 0, 0);
  untidy(sketch);
}

/** Each chore is a self-loop or joins two agents, all chosen evenly, and each end is free or costly by itself. */
export function uniform(sketch: Sketch, agentCount: number, freePercent: number, loopPercent: number): void {
  const { random } = sketch;
  const cost = () => (random.below(100) < freePercent ? 0 : sketch.cost());
  sketch.agentCount = agentCount;
  while (sketch.missing > 0) {
    const [agent, ownCost] = [random.below(agentCount), cost()];
    if (random.below(100) < loopPercent) sketch.add(agent, agent, ownCost, ownCost);
    else sketch.add(agent, sketch.other(agent, agentCount), ownCost, cost());
  }
}

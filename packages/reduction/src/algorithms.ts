import {
  type ChoreGraph,
  checkFairness,
  findHubs,
  type Instance,
  type Orientation,
  orientationFromOwners,
} from "@efx-orient/model";
import { asInstance, invalid, isInstance, quote } from "@efx-orient/model/internal";
import { type Solver, SolverError, solveChecked } from "@efx-orient/sat";
import { requireSolver } from "@efx-orient/sat/internal";
import { hasCover } from "./cover-check.js";
import { type CoverSets, numbered } from "./cover-sets.js";
import { negativeComponents } from "./negative-components.js";
import { coverProblem, orientAroundCover } from "./objective.js";
import { subdivide } from "./subdivide.js";
import { type CoverProblem, encodeCover } from "./vertex-cover.js";

/**
 * Algorithm 3, FindEFXOrientation: a checked EFX0 orientation, or `undefined` when there is none. In a bare graph, such
 * as a subdivision's, agents and chores are named by their numbers, and `undefined` speaks of the local rule.
 */
export async function findEfxOrientation(
  graph: Instance | ChoreGraph,
  solver: Solver,
): Promise<Orientation | undefined> {
  const instance = asInstance(graph);
  const subdivision = subdivide(instance);
  const objective = await findObjectiveOrientation(subdivision.graph, solver);
  return objective ? checked(instance, subdivision.lift(objective.owners)) : provenNone(graph);
}

/** Algorithm 2, FindEFXOrientObj: as Algorithm 3, where each chore is free to both ends or to neither. */
export async function findObjectiveOrientation(graph: ChoreGraph, solver: Solver): Promise<Orientation | undefined> {
  const instance = asInstance(graph);
  requireSolver(solver);
  requireObjective(instance);
  if (graph.agentCount < 2) return checked(instance, new Int32Array(graph.choreCount));

  const components = negativeComponents(graph);
  const problem = coverProblem(graph, components);
  const cover = problem && (await findPdVertexCover(problem, solver));
  return cover ? checked(instance, orientAroundCover(graph, components, cover)) : provenNone(graph);
}

/**
 * Algorithm 1, FindPDVertexCover: the vertices of a (P, D)-vertex cover, or `undefined` when there is none. It takes
 * pairs and sets of any vertices, or the flat arrays that `coverProblem` gives.
 */
export function findPdVertexCover<Vertex>(problem: CoverSets<Vertex>, solver: Solver): Promise<Set<Vertex> | undefined>;
export function findPdVertexCover(problem: CoverProblem, solver: Solver): Promise<Int32Array | undefined>;
export async function findPdVertexCover<Vertex>(given: CoverSets<Vertex> | CoverProblem, solver: Solver) {
  if (Object(given).setOf !== undefined) return findNumberedCover(given as CoverProblem, solver);
  const { problem, vertices } = numbered(given as CoverSets<Vertex>);
  const cover = await findNumberedCover(problem, solver);
  return cover && new Set(Array.from(cover, (vertex) => vertices[vertex]));
}

async function findNumberedCover(problem: CoverProblem, solver: Solver): Promise<Int32Array | undefined> {
  const { formula, decode } = encodeCover(problem);
  const result = await solveChecked(solver, formula);
  if (result.status === "sat") return decode(result.model);
  if (result.status === "unknown") throw new SolverError("crashed", result.reason);
  if (!hasCover(problem)) return undefined;
  throw new SolverError("wrong-answer", `The solver "${solver.name}" calls a satisfiable formula unsatisfiable.`);
}

function requireObjective({ costly, chores }: Instance): void {
  const end = costly.findIndex((isCostly, at) => isCostly !== costly[at ^ 1]);
  if (end < 0) return;
  throw invalid.use(
    `the chore ${quote(chores.at(end >> 1))} is free to only one end, so the instance is not objective. Use findEfxOrientation.`,
  );
}

function checked(instance: Instance, owners: Int32Array): Orientation {
  const orientation = orientationFromOwners(instance, owners);
  const [envy] = checkFairness(orientation, "efx0").envy;
  if (!envy && !owners.includes(-1)) return orientation;
  if (!instance.valuation) throw new Error("The paper's algorithm gave an orientation that is not EFX0.");
  throw invalid.value(`the valuation charges ${quote(envy.agent)} for chores that each cost nothing.`);
}

/** The lack of a cover proves that there is no orientation only where no agent is a hub. */
function provenNone(graph: ChoreGraph): undefined {
  if (!isInstance(graph)) return;
  const [hub] = findHubs(graph);
  if (hub === undefined) return;
  throw invalid.use(
    `${quote(graph.agents.at(hub))} is a hub, so the paper's algorithm cannot decide this multigraph. Use orient from efx-orient.`,
  );
}

import { findHubs, InputError, type Instance, type Orientation } from "@efx-orient/model";
import { createProblem, found, quote } from "@efx-orient/model/internal";
import { type Formula, type Model, type Solver, SolverError } from "@efx-orient/sat";
import { solveChecked } from "@efx-orient/sat/internal";
import { paper } from "./paper.js";
import { type CoverProblem, encodeCover } from "./vertex-cover.js";

/** Algorithm 1, FindPDVertexCover: the vertices of a (P, D)-vertex cover, or `undefined` when there is none. */
export async function findPdVertexCover(problem: CoverProblem, solver: Solver): Promise<Int32Array | undefined> {
  const { formula, decode } = encodeCover(problem);
  const model = await modelOf(formula, solver);
  return model && decode(model);
}

/** Algorithm 2, FindEFXOrientObj: as Algorithm 3, for an instance whose chores are each free to both ends or to neither. */
export async function findObjectiveOrientation(instance: Instance, solver: Solver): Promise<Orientation | undefined> {
  const end = instance.costly.findIndex((isCostly, at) => isCostly !== instance.costly[at ^ 1]);
  if (end < 0) return findEfxOrientation(instance, solver);
  throw new InputError(
    `the chore ${quote(instance.chores.at(end >> 1))} is free to only one end, so the instance is not objective. Use findEfxOrientation.`,
  );
}

/** Algorithm 3, FindEFXOrientation: a checked EFX0 orientation, or `undefined` when there is none. */
export async function findEfxOrientation(instance: Instance, solver: Solver): Promise<Orientation | undefined> {
  const { formula, decode } = paper.reduce(instance, "efx0");
  const model = await modelOf(formula, solver);
  if (model) return found(createProblem(instance), decode(model), "2sat").orientation;
  const [hub] = findHubs(instance);
  if (hub === undefined) return undefined;
  throw new InputError(
    `${quote(instance.agents.at(hub))} is a hub, so the paper's algorithm cannot decide this multigraph. Use orient from efx-orient.`,
  );
}

async function modelOf(formula: Formula, solver: Solver): Promise<Model | undefined> {
  const result = await solveChecked(solver, formula);
  if (result.status === "unknown") throw new SolverError("crashed", result.reason);
  return result.status === "sat" ? result.model : undefined;
}

import { existsSync, realpathSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { Budget } from "@efx-orient/sat/internal";
import { StoppedError } from "efx-orient";
import { PlugInLoader, type PlugIns, type Reductions } from "efx-orient/internal";
import { divertOutput } from "./output/standard-output.js";

interface Module {
  readonly path: string;
  /** As a stack names it: by its URL, or for CommonJS by its real path. */
  readonly places: readonly string[];
  isLoading: boolean;
  isSolver?: boolean;
}

/** The time limit is for the search, but a module gets no less than this to load. */
const LEAST_LOADING_SECONDS = 5;

const modules: Module[] = [];

const loader = new PlugInLoader((path) => {
  if (!existsSync(path)) return undefined;
  const real = realpathSync(path);
  const url = pathToFileURL(real).href;
  if (modules.push({ path, places: [url, real], isLoading: true }) === 1) divertOutput();
  return import(url);
});

/** One of ours by its name, or a user's module by its path. */
export async function loadPlugIn<Kind extends keyof PlugIns>(
  kind: Kind,
  spec: string,
  timeoutSeconds = Number.POSITIVE_INFINITY,
  reductions?: Reductions,
): Promise<PlugIns[Kind]> {
  const budget = new Budget(1000 * Math.max(timeoutSeconds, LEAST_LOADING_SECONDS));
  const plugIn = await budget.orAbandon(() => loader.load(kind, spec, reductions));
  if (!plugIn) throw new StoppedError(`The time limit ran out while the plug-in ${spec} was loading.`);
  const module = modules.find(({ isLoading }) => isLoading);
  if (module) Object.assign(module, { isLoading: false, isSolver: kind === "solver" });
  return plugIn;
}

export const hasPlugIns = () => modules.length > 0;
export const pathsOfPlugIns = () => modules.map(({ path }) => path).join(" or ");

/** The user's module that an error came through, if any. */
export function plugInBehind({ stack = "" }: Error): string | undefined {
  return modules.find(({ places }) => places.some((place) => stack.includes(place)))?.path;
}

/** Who has ended the process before its time, in words. `hasStalled` says that nothing was left to wait for. */
export function blameForEnd(hasStalled: boolean): string | undefined {
  if (!hasPlugIns()) return undefined;
  const loading = modules.find(({ isLoading }) => isLoading);
  // Only a solver is ever awaited.
  const awaited = hasStalled ? modules.find(({ isSolver }) => isSolver) : undefined;
  const culprit = (loading ?? awaited)?.path ?? plugInBehind(new Error()) ?? pathsOfPlugIns();
  const when = loading ? "while it was loading" : "before there was a verdict";
  return hasStalled
    ? `the plug-in ${culprit} stalled ${when}: a promise of its own never settled.`
    : `the plug-in ${culprit} ended the process ${when}.`;
}

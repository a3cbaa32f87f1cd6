import { existsSync, realpathSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { invalid, quote } from "@efx-orient/model/internal";
import type { Notion } from "@efx-orient/refute";
import { Budget } from "@efx-orient/sat/internal";
import { StoppedError } from "efx-orient";
import { exportOf, PlugInLoader, type PlugIns, type Reductions } from "efx-orient/internal";
import { divertOutput } from "./output/standard-output.js";

interface Module {
  readonly path: string;
  /** As a stack names it: by its URL, or for CommonJS by its real path. */
  readonly places: readonly string[];
  isLoading: boolean;
  kind?: keyof PlugIns;
  /** What a reduction was given. */
  side?: "chores" | "goods";
}

/** The time limit is for the search, but a module gets no less than this to load. */
const LEAST_LOADING_SECONDS = 5;

const modules: Module[] = [];

function importFile(path: string) {
  if (!existsSync(path)) return undefined;
  const real = realpathSync(path);
  const url = pathToFileURL(real).href;
  if (modules.push({ path, places: [url, real], isLoading: true }) === 1) divertOutput();
  return import(url);
}

const loader = new PlugInLoader(importFile);

/** One of ours by its name, or a user's module by its path. */
export function loadPlugIn<Kind extends keyof PlugIns>(
  kind: Kind,
  spec: string,
  timeoutSeconds?: number,
  reductions?: Reductions,
): Promise<PlugIns[Kind]> {
  const side = reductions ? "goods" : "chores";
  return inTime(() => loader.load(kind, spec, reductions), spec, timeoutSeconds, { kind, side });
}

/** No name of a notion has a dot or a slash. */
export const namesModule = (fairness = "") => /[./\\]/.test(fairness);

export function loadNotion(file: string, timeoutSeconds?: number): Promise<Notion> {
  const load = async () => {
    const loading = importFile(file);
    if (!loading) throw invalid.option(`there is no notion ${quote(file)}, and no such file. Check the path.`);
    const exported = await exportOf(loading, file);
    if (typeof exported.fair !== "function") throw invalid.file('its default export needs a method "fair".', { file });
    return exported as unknown as Notion;
  };
  return inTime(load, file, timeoutSeconds);
}

async function inTime<T>(
  load: () => Promise<T>,
  spec: string,
  seconds = Number.POSITIVE_INFINITY,
  use: Partial<Module> = {},
) {
  const plugIn = await new Budget(1000 * Math.max(seconds, LEAST_LOADING_SECONDS)).orAbandon(load);
  if (!plugIn) throw new StoppedError(`The time limit ran out while the plug-in ${spec} was loading.`);
  const module = modules.find(({ isLoading }) => isLoading);
  if (module) Object.assign(module, use, { isLoading: false });
  return plugIn;
}

export const hasPlugIns = () => modules.length > 0;
export const pathsOfPlugIns = () => modules.map(({ path }) => path).join(" or ");

/** The user's module that an error came through, if any. */
export function plugInBehind({ stack = "" }: Error): string | undefined {
  return modules.find(({ places }) => places.some((place) => stack.includes(place)))?.path;
}

/** A reduction for goods has the same shape as one for chores, so a mix-up shows only as a crash. */
export function hintOnSides({ name }: Error, culprit?: string): string {
  const { side } = modules.find(({ kind, path }) => kind === "reduction" && path === (culprit ?? path)) ?? {};
  if (!side || name !== "TypeError") return "";
  return side === "goods"
    ? " The reduction was given goods, which one for chores cannot take."
    : " The reduction was given chores. One for goods needs --goods.";
}

/** Who has ended the process before its time, in words. `hasStalled` says that nothing was left to wait for. */
export function blameForEnd(hasStalled: boolean): string | undefined {
  if (!hasPlugIns()) return undefined;
  const loading = modules.find(({ isLoading }) => isLoading);
  // Only a solver is ever awaited.
  const awaited = hasStalled ? modules.find(({ kind }) => kind === "solver") : undefined;
  const culprit = (loading ?? awaited)?.path ?? plugInBehind(new Error()) ?? pathsOfPlugIns();
  const when = loading ? "while it was loading" : "before there was a verdict";
  return hasStalled
    ? `the plug-in ${culprit} stalled ${when}: a promise of its own never settled.`
    : `the plug-in ${culprit} ended the process ${when}.`;
}

import { NOUNS, REDUCTIONS, REDUCTIONS_IN_WORDS } from "@efx-orient/exact/internal";
import type { SumEncoding } from "@efx-orient/linear";
import { invalid, quote } from "@efx-orient/model/internal";
import { direct, type Reduction } from "@efx-orient/reduction";
import type { AtMostOne, Solver } from "@efx-orient/sat";
import { loadSolver, SOLVER_NAMES } from "@efx-orient/solvers";

/** What can be swapped, by the name of its option. */
export interface PlugIns {
  readonly solver: Solver;
  readonly reduction: Reduction;
  readonly sums: SumEncoding;
}

type Kind = keyof PlugIns;

const METHODS = { solver: "solve", reduction: "reduce", sums: "encode" };
const NO_TYPESCRIPT =
  "this Node cannot load TypeScript. Use Node 22.18 or later, or compile the module with tsc and name the .js file.";
const loadLinear = () => import("@efx-orient/linear/internal");

/** Our reductions for chores, or for goods. */
export interface Reductions {
  readonly all: readonly { readonly name: string }[];
  readonly inWords: string;
  using(atMostOne: AtMostOne): unknown;
}

const OF_CHORES: Reductions = { all: REDUCTIONS, inWords: REDUCTIONS_IN_WORDS, using: (each) => direct.using(each) };

/** The names of ours. */
export async function namesOf(kind: Kind, reductions = OF_CHORES): Promise<readonly string[]> {
  if (kind === "sums") return (await loadLinear()).SUMS_NAMES;
  return kind === "solver" ? SOLVER_NAMES : reductions.all.map(({ name }) => name);
}

/** Gives the plug-in for a name of ours, or for the path of a user's module. Files are the app's business. */
export class PlugInLoader {
  /** `importFile` gives `undefined` where there is no such file. */
  constructor(private readonly importFile: (path: string) => Promise<{ default?: unknown }> | undefined) {}

  async load<Wanted extends Kind>(kind: Wanted, spec: string, reductions = OF_CHORES): Promise<PlugIns[Wanted]> {
    const isOurs = (await namesOf(kind, reductions)).includes(spec);
    const plugIn = isOurs ? ours(kind, spec, reductions) : this.fromModule(kind, spec, reductions);
    return plugIn as Promise<PlugIns[Wanted]>;
  }

  private async fromModule(kind: Kind, file: string, reductions: Reductions): Promise<unknown> {
    const loading = this.importFile(file);
    if (!loading) {
      const program = kind === "solver" ? " For an installed program, use --solver-command." : "";
      throw invalid.option(
        `there is no ${NOUNS[kind]} ${quote(file)}, and no such file. Use ${kind === "reduction" ? reductions.inWords : (await namesOf(kind)).join(", ")}, or the path of a module.${program}`,
      );
    }
    const exported = await exportOf(loading, file);
    const has = (method: string) => typeof exported[method] === "function";
    // An encoding of "at most one" plugs in as the reduction that uses it.
    const isAtMostOne = kind === "reduction" && !has("reduce") && has("encode");
    if (!has(METHODS[kind]) && !isAtMostOne)
      throw invalid.file(`its default export needs a method "${METHODS[kind]}".`, { file });
    return isAtMostOne ? reductions.using(exported as unknown as AtMostOne) : exported;
  }
}

/** The default export, or what that returns if it is a function. Without a name, it is named by its path. */
export async function exportOf(
  loading: Promise<{ default?: unknown }>,
  file: string,
): Promise<Record<string, unknown>> {
  const exported = await loading
    .then(defaultOf)
    .then((value) => (typeof value === "function" ? value() : value))
    .catch((error) => {
      if (Object(error).code === "ERR_UNKNOWN_FILE_EXTENSION" && /\.[cm]?ts\b/.test(error.message))
        throw invalid.file(NO_TYPESCRIPT, { file });
      throw invalid.file(`the module failed to load: ${Object(error).message ?? error}`, { file });
    });
  if (Object(exported).name === undefined) Reflect.set(Object(exported), "name", file);
  return Object(exported);
}

/** Of a module that was compiled to CommonJS, Node takes all the exports for the default one. */
function defaultOf(module: { default?: unknown }): unknown {
  const exports = Object(module.default);
  return exports.__esModule && "default" in exports ? exports.default : module.default;
}

async function ours(kind: Kind, name: string, reductions: Reductions): Promise<unknown> {
  if (kind === "sums") return (await loadLinear()).sumEncodingOf(name as "auto");
  return kind === "solver" ? loadSolver(name) : reductions.all.find((reduction) => reduction.name === name);
}

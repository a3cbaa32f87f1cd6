import { SUMS_NAMES } from "@efx-orient/linear/internal";
import { Command, InvalidArgumentError, Option } from "commander";
import { ALL_FAMILIES, type Selection } from "./plan.js";
import { COMMAND_PREFIX, REDUCTION_NAMES, SOLVER_NAMES } from "./plugins.js";

export interface Flags extends Selection {
  readonly out: string;
  readonly baseline?: string;
  readonly peers?: boolean;
  readonly large?: boolean;
  readonly teams?: boolean;
  readonly cheapest?: boolean;
  readonly concurrent?: number;
}

function numberFrom(least: number, isWhole = true) {
  return (text: string) => {
    const value = text.trim() === "" ? Number.NaN : Number(text.replaceAll("_", ""));
    if (value >= least && (Number.isSafeInteger(value) || !isWhole)) return value;
    throw new InvalidArgumentError(`Expected a ${isWhole ? "whole " : ""}number, ${least} or more.`);
  };
}

function family(text: string): string {
  if (ALL_FAMILIES.includes(text)) return text;
  throw new InvalidArgumentError(`Expected some of ${ALL_FAMILIES.join(", ")}.`);
}

const listOf =
  <T>(parse: (text: string) => T) =>
  (text: string, earlier: T[] = []) =>
    earlier.concat(text.split(",").map(parse));

export function parseFlags(): Flags {
  const program = new Command("efx-bench")
    .description("Compare reductions and solvers, and confirm that they agree. Lists are separated by commas.")
    .argument("[files...]", "instances or .cnf formulas to run, in place of the default families")
    .option("--families <list>", ALL_FAMILIES.join(", "), listOf(family))
    .option("--sizes <list>", "numbers of chores", listOf(numberFrom(0)))
    .option("--reductions <list>", `${REDUCTION_NAMES.join(", ")}, or paths of modules`, listOf(String))
    .option("--sums <list>", `for hubs: ${SUMS_NAMES.join(", ")}, or paths of modules`, listOf(String))
    .option("--solvers <list>", `${SOLVER_NAMES.join(", ")}, or paths of modules`, listOf(String))
    .option(
      "--solver-command <command>",
      "add an installed DIMACS solver; repeatable",
      (text, earlier: string[] = []) => earlier.concat(COMMAND_PREFIX + text),
    )
    .addOption(new Option("--fairness <notion>").choices(["efx0", "efx-", "ef1"]).default("efx0"))
    .option("--seeds <list>", "an instance for each; 1 by default", listOf(numberFrom(0)))
    .option("--warm-up <n>", "runs of a cell that are not timed", numberFrom(0), 1)
    .option("--repeats <n>", "timed runs of a cell", numberFrom(1), 3)
    .option("--time-limit <seconds>", "for one run", numberFrom(0.01, false), 2)
    .option("--out <folder>", "where the reports go", "bench-results")
    .option("--baseline <results.json>", "compare with an earlier run")
    .option("--peers", "run against native Boost, MiniSat and CaDiCaL at 1,000,000 chores")
    .option("--teams", "measure plans for teams, against HiGHS and, where it is installed, CP-SAT")
    .option("--large", "with --peers: also solve ten times the size; with --teams: also plan large networks")
    .option("--cheapest", "compare the cheapest EF2 orientation of a grid with HiGHS's")
    .option("--concurrent <calls>", "compare this many library calls at once with the same in a row", numberFrom(1))
    .exitOverride()
    .parse();
  const { seeds = [1], solverCommand, solvers, ...rest } = program.opts();
  const allSolvers = solverCommand ? (solvers ?? SOLVER_NAMES).concat(solverCommand) : solvers;
  return { ...rest, seeds, solvers: allSolvers, files: program.args } as Flags;
}

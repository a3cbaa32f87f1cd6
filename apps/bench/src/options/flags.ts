import { existsSync } from "node:fs";
import { INPUT_FORMATS } from "@efx-orient/formats";
import { NOTIONS } from "@efx-orient/goods/internal";
import { Command, InvalidArgumentError, Option } from "commander";
import { COMMAND_PREFIX } from "../cells/command.js";
import { OURS } from "../cells/plug-ins.js";
import { type CheckSet, SETS } from "../cells/run-checks.js";
import { ALL_FAMILIES, COMPARING_SUITES, type Selection } from "./selection.js";

const SUITES = {
  paper: "each reduction with each solver, on graphs (the default)",
  "at-most-one": 'the six encodings of "at most one", under both reductions',
  owners: "chores with three or more possible owners",
  hubs: "households and multigraphs, with the encodings of sums",
  goods: "goods on random and bipartite graphs, with the encodings of sums, and the same graphs as chores",
  density: "the share of random graphs that are solvable",
  peers: "against native Boost, MiniSat and CaDiCaL at 1,000,000 chores",
  teams: "plans for teams, against HiGHS and, where it is installed, CP-SAT",
  cheapest: "the cheapest EF2 orientation of a grid, against HiGHS",
  repair: "the fewest chores to set aside, against HiGHS with ten times our time",
  batch: "efx solve --batch on small graphs, against a script that only parses, decides and prints",
  concurrent: "many library calls at once, against the same in a row",
};

const OF_CHORES: readonly string[] = ["efx0", "efx-", "ef1"];

export interface Flags extends Selection {
  readonly suite: keyof typeof SUITES;
  readonly out: string;
  readonly baseline?: string;
  readonly conformance: CheckSet;
  readonly conformanceLimit?: number;
  readonly all?: boolean;
  readonly large?: boolean;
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
  if (ALL_FAMILIES.includes(text) || existsSync(text)) return text;
  throw new InvalidArgumentError(`Expected some of ${ALL_FAMILIES.join(", ")}, or paths of modules.`);
}

const listOf =
  <T>(parse: (text: string) => T) =>
  (text: string, earlier: T[] = []) =>
    earlier.concat(text.split(",").map(parse));

export function parseFlags(): Flags {
  const program = new Command("efx-bench")
    .description("Compare reductions and solvers, and confirm that they agree. Lists are separated by commas.")
    .argument(
      "[files...]",
      "instances, files with one on each line, or .cnf formulas to run, in place of the suite's families",
    )
    .addOption(new Option("--suite <name>", "what to measure; see below").choices(Object.keys(SUITES)))
    .option("--families <list>", `${ALL_FAMILIES.join(", ")}, or paths of modules`, listOf(family))
    .addOption(
      new Option("--format <format>", "of the files, where their names and contents do not tell").choices(
        INPUT_FORMATS,
      ),
    )
    .option("--merge-mirrors", 'in the files, the edges "u v" and "v u" are one chore')
    .option(
      "--sizes <list>",
      "numbers of chores, or for density of agents, or for batch of lines",
      listOf(numberFrom(0)),
    )
    .option(
      "--reductions <list>",
      `${OURS.reduction.join(", ")}; for goods thresholds, with the same endings; or paths of modules`,
      listOf(String),
    )
    .option("--sums <list>", `for hubs and goods: ${OURS.sums.join(", ")}, or paths of modules`, listOf(String))
    .option("--solvers <list>", `${OURS.solver.join(", ")}, or paths of modules`, listOf(String))
    .option(
      "--solver-command <command>",
      "add an installed DIMACS solver, as COMMAND or NAME=COMMAND; repeatable",
      (text, earlier: string[] = []) => earlier.concat(COMMAND_PREFIX + text),
    )
    .option("--goods", "the numbers are the values of goods; without files or families, the same as --suite goods")
    .option("--fairness <notion>", `${OF_CHORES.join(", ")}; for goods ${NOTIONS.join(", ")}`, "efx0")
    .option(
      "--seeds <list>",
      "an instance for each; 1,2 for the suites paper and at-most-one without --families, and otherwise 1",
      listOf(numberFrom(0)),
    )
    .option("--warm-up <n>", "the least calls of a cell that are not timed; 0 for none", numberFrom(0), 1)
    .option("--repeats <n>", "timed samples of a cell; by default 2 of a slow one, and 7 of a quick one", numberFrom(1))
    .option("--time-limit <seconds>", "for one run", numberFrom(0.01, false), 2)
    .addOption(
      new Option("--conformance <set>", "the checks of each plug-in; auto gives a slow one the short set")
        .choices(SETS)
        .default("auto"),
    )
    .option(
      "--conformance-limit <seconds>",
      "cuts the checks of each plug-in short; 0 skips them",
      numberFrom(0, false),
    )
    .option("--out <folder>", "where the reports go", "bench-results")
    .option("--all", "print the whole report, and not only its first screen")
    .option("--baseline <results.json>", "compare with an earlier run")
    .option("--large", "for peers: also solve ten times the size; for teams: also plan large networks")
    .option("--peers", "the same as --suite peers")
    .option("--teams", "the same as --suite teams")
    .option("--cheapest", "the same as --suite cheapest")
    .option(
      "--concurrent <calls>",
      "the same as --suite concurrent, with this many calls in place of 200",
      numberFrom(1),
    )
    .addHelpText(
      "after",
      `\nSuites:${Object.entries(SUITES)
        .map(([name, summary]) => `\n  ${name.padEnd(13)}${summary}`)
        .join("")}`,
    )
    .exitOverride()
    .parse();
  const options = program.opts();
  const { solverCommand, solvers, ...rest } = options;
  const flagged = ["concurrent", "teams", "cheapest", "peers"].find((name) => options[name]);
  if (flagged && options.suite && flagged !== options.suite)
    program.error(`error: --${flagged} is another suite than ${options.suite}.`);
  const suite = options.suite ?? flagged ?? (options.goods ? "goods" : options.sums ? "hubs" : "paper");
  const goods = options.goods || suite === "goods" || undefined;
  if (goods && !Object.hasOwn(COMPARING_SUITES, suite)) program.error(`error: the suite ${suite} takes only chores.`);
  const notions: readonly string[] = goods ? NOTIONS : OF_CHORES;
  if (!notions.includes(options.fairness))
    program.error(`error: --fairness ${options.fairness} is invalid. Allowed choices are ${notions.join(", ")}.`);
  const seeds = options.seeds ?? (["paper", "at-most-one"].includes(suite) && !options.families ? [1, 2] : [1]);
  const samples = options.repeats ? {} : { repeats: 3, leastRepeats: 2, mostRepeats: 7 };
  const allSolvers = solverCommand ? (solvers ?? OURS.solver).concat(solverCommand) : solvers;
  return { ...rest, ...samples, suite, goods, seeds, solvers: allSolvers, files: program.args } as Flags;
}

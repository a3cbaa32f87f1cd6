import { invalid } from "@efx-orient/model/internal";
import { Command } from "commander";
import { EXIT } from "./exit.js";
import { addFlags, type FlagGroup, type Flags } from "./flags.js";
import { requireSafeTarget } from "./output/target.js";

interface Definition {
  readonly usage: string;
  readonly summary: string;
  readonly flags: readonly FlagGroup[];
  readonly examples: readonly string[];
  /** Set when the output may replace the operand: it is the same instance, or the operand is no file. */
  readonly mayOverwrite?: true;
  /** Loads the command's code, which returns the exit status. */
  load(): Promise<(args: string[], flags: Flags) => Promise<number>>;
}

const SEARCH: readonly FlagGroup[] = ["give", "solver", "timeout", "reduction", "sums", "simplify"];

const COMMANDS: readonly Definition[] = [
  {
    usage: "solve <file>",
    summary: "find a fair orientation, or show why there is none",
    flags: [
      "fairnessOrBest",
      "goods",
      "minimize",
      "improve",
      "explain",
      ...SEARCH,
      "batch",
      "json",
      "out",
      "all",
      "reading",
    ],
    examples: [
      "solve chores.csv",
      "solve chores.xlsx --fairness best --out plan.csv",
      "solve chores.csv --give fence=Bo --minimize cost",
      "solve graphs.jsonl --batch --no-improve",
      "solve estate.csv --goods --fairness efx+",
    ],
    load: async () => (await import("./commands/solve.js")).solve,
  },
  {
    usage: "plan <file>",
    summary: "divide a family's or a team's chores, with blanks, shares and limits",
    flags: [
      "insisting",
      "weeks",
      "assignment",
      "give",
      "solver",
      "timeout",
      "sums",
      "json",
      "out",
      "all",
      "terms",
      "reading",
    ],
    examples: [
      "plan family.csv --share Kim=0.5 --most Lou=7",
      "plan on-call.tsv --layout matrix --rest 1 --out rota.csv",
      "plan labs.xlsx --people 3 --most 10 --fairness ef1",
      "plan flat.csv --weeks 4 --turns all --start 2027-01-04 --out rota.ics",
      "plan flat.csv --from rota.csv --most Cy=0",
    ],
    load: async () => (await import("./commands/plan.js")).plan,
  },
  {
    usage: "check <file> <assignment>",
    summary: "judge an assignment: the JSON of solve or plan, or a CSV with chore,agent; or the conflict of a none",
    flags: [
      "fairness",
      "goods",
      "team",
      "checkedWeeks",
      "timeout",
      "give",
      "assignment",
      "json",
      "out",
      "all",
      "terms",
      "reading",
    ],
    examples: ["check chores.csv plan.csv --fairness ef1", "check family.csv plan.csv --team --most 12"],
    load: async () => (await import("./commands/check.js")).check,
  },
  {
    usage: "repair <file>",
    summary: "set aside the fewest chores so that the rest has a fair orientation",
    flags: ["fairness", "improve", "explain", ...SEARCH, "batch", "json", "out", "all", "reading"],
    examples: ["repair chores.csv", "repair chores.csv --fairness ef1 --timeout 120"],
    load: async () => (await import("./commands/solve.js")).repair,
  },
  {
    usage: "list <file>",
    summary: "stream all fair orientations, one a line",
    flags: ["fairnessOrModule", "goods", "limit", "sample", ...SEARCH, "batch", "json", "out", "reading"],
    examples: [
      "list chores.csv --limit 5 --json",
      "list graphs.g6 --count --batch",
      "list chores.csv --sample 10 --seed 7",
    ],
    load: async () => (await import("./commands/list.js")).list,
  },
  {
    usage: "refute <file>",
    summary: "look for numbers with which this graph has no fair orientation, or prove that there are none",
    flags: ["fairnessOrModule", "goods", "numbers", "symmetry", "timeout", "batch", "json", "out", "all", "reading"],
    examples: [
      "refute graph.g6 --goods --out proof.smt2",
      "refute graphs.g6 --batch --goods --values 0,1 --symmetric",
      "refute chores.csv --fairness ./prop1.mjs",
    ],
    load: async () => (await import("./commands/refute.js")).refute,
  },
  {
    usage: "draw <file>",
    summary: "print the instance and its answer as SVG",
    flags: ["fairnessOrBest", "minimize", "repair", "improve", ...SEARCH, "out", "reading"],
    examples: ["draw chores.csv --out chores.svg"],
    load: async () => (await import("./commands/solve.js")).draw,
  },
  {
    usage: "convert <file>",
    summary: "rewrite an instance as csv, json, graphml or dot",
    flags: ["to", "goods", "json", "out", "reading"],
    examples: ["convert network.gexf --to csv"],
    mayOverwrite: true,
    load: async () => (await import("./commands/convert.js")).convert,
  },
  {
    usage: "generate <family>",
    summary: "print a seeded instance",
    flags: ["family", "goods", "numbers", "to", "json", "out", "reading"],
    examples: [
      "generate planted --chores 1000000 --seed 7 --out big.csv",
      "generate random --agents 8 --chores 10 --free 30 --count 1000 --out graphs.jsonl",
      "generate random --graph karate.gml --free 60 --seed 1 --out karate.json",
      "generate random --graph graphs.g6 --values 0,1,3 --symmetric --count 20",
      "generate household --agents 4 --chores 20   # an unknown name lists all the families",
    ],
    mayOverwrite: true,
    load: async () => (await import("./commands/generate.js")).generate,
  },
  {
    usage: "encode <file>",
    summary: "print the reduction's formula as DIMACS, the 0/1 program as OPB, or the definition as SMT-LIB",
    flags: ["fairness", "goods", "export", "give", "reduction", "sums", "team", "out", "terms", "reading"],
    examples: ["encode chores.csv --reduction paper --out chores.cnf", "encode chores.csv --out chores.smt2"],
    load: async () => (await import("./commands/encode.js")).encode,
  },
  {
    usage: "steps <file>",
    summary: "follow the paper's three algorithms on a small graph, and print what each makes",
    flags: ["give", "out", "all", "reading"],
    examples: ["steps chores.csv"],
    load: async () => (await import("./commands/steps.js")).steps,
  },
  {
    usage: "sat <file>",
    summary: "run a solver on a DIMACS formula; exits 10 (satisfiable) or 20",
    flags: ["solver", "timeout", "out"],
    examples: ["sat chores.cnf --solver cadical"],
    load: async () => (await import("./commands/sat.js")).sat,
  },
];

const examplesText = (examples: readonly string[]) =>
  `\nExamples:\n${examples.map((example) => `  efx ${example}`).join("\n")}`;

const CLOSING_HELP = `${examplesText(COMMANDS[0].examples.slice(0, 3).concat(COMMANDS[1].examples[0], COMMANDS[3].examples[0]))}

A file is a graph (an edge list, Matrix Market, DIMACS, METIS, graph6, GML, Pajek, GraphML, GEXF, DOT),
JSON, or a table like one of these; "-" is standard input.
  chore,Ada,Bo,Cy        chore,a,b,cost_a,cost_b
  dishes,3,4,2           fence,Ada,Bo,3,0

Exit status: 0 found, fair or holds, 1 none, unfair or refuted, 2 bad input, 3 unknown, 70 a fault in efx.`;

/** Returns the exit status. `writeOut` gets the help and the version. Only the command that is named is set up. */
export async function runProgram(version: string, writeOut: (text: string) => void): Promise<number> {
  let status: number | undefined;
  const program = new Command("efx")
    .description("Divide chores fairly among those who can do them.")
    .version(version)
    .exitOverride()
    .configureOutput({ writeOut })
    .showHelpAfterError("Add --help for the options and examples.")
    .addHelpText("after", CLOSING_HELP);
  const named = COMMANDS.find(({ usage }) => usage.split(" ")[0] === process.argv[2]);
  for (const { usage, summary, flags, examples, mayOverwrite, load } of named ? [named] : COMMANDS) {
    const command = program.command(usage).description(summary).addHelpText("after", examplesText(examples));
    addFlags(command, flags);
    command.action(async () => {
      // A plain list of `--values` leaves no meanings for the reader.
      if (Object.keys(command.opts().values ?? {}).length === 0) command.setOptionValue("values", undefined);
      const { out, after = [], from = [], graph = [] } = command.opts();
      if (command.opts().goods && !flags.includes("goods"))
        throw invalid.option(`efx ${command.name()} does not take goods. Leave --goods out, or use efx solve.`);
      if (command.opts().goods && command.opts().likes)
        throw invalid.option("with goods, higher numbers are better already. Leave --likes out.");
      // Without the flag, a command that takes goods still takes a file which says that it holds some.
      if (flags.includes("goods")) command.setOptionValue("goods", command.opts().goods ?? "if-stated");
      requireSafeTarget(out, (mayOverwrite ? [] : command.args).concat(after, from, graph));
      status = await (await load())(command.args, command.opts());
    });
  }
  await program.parseAsync();
  return status ?? EXIT.usage;
}

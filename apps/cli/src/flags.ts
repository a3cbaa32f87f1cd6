import { COLUMN_ROLES, INPUT_FORMATS, LAYOUTS, type ReadOptions } from "@efx-orient/formats";
import { parseColumns, parseValues, splitList } from "@efx-orient/formats/internal";
import type { GenerateOptions } from "@efx-orient/generators";
import { SOLVER_NAMES } from "@efx-orient/solvers";
import { type Command, InvalidArgumentError, Option } from "commander";

/** The values of every option that some command has. */
export interface Flags extends ReadOptions, Omit<GenerateOptions, "graph" | "values"> {
  readonly fairness?: string;
  readonly give?: readonly string[];
  readonly reduction?: string;
  readonly sums?: string;
  readonly solver?: string;
  readonly solverCommand?: string;
  readonly simplify?: boolean;
  readonly improve?: boolean;
  readonly explain?: boolean;
  readonly minimize?: "cost";
  readonly timeout?: number;
  readonly json?: boolean;
  readonly out?: string;
  readonly assignmentSheet?: string;
  readonly all?: boolean;
  readonly batch?: boolean;
  /** A number for `generate`, and a switch for `list`. */
  readonly count?: number | true;
  readonly graph?: string;
  /** What `--values` gives where it is a plain list. */
  readonly numbers?: readonly string[];
  readonly breakSymmetry?: boolean;
  readonly repair?: boolean;
  readonly limit?: number;
  readonly sample?: number;
  readonly to?: string;
  readonly team?: boolean;
  readonly share?: readonly string[];
  readonly most?: readonly string[];
  readonly rest?: readonly string[];
  readonly people?: number;
  readonly turns?: readonly string[];
  readonly after?: readonly string[];
  readonly weeks?: number;
  readonly from?: string;
  readonly start?: string;
  readonly zone?: string;
  readonly dates?: "dmy" | "mdy";
  readonly away?: readonly string[];
  readonly historyColumns?: ReadOptions["columns"];
  readonly historySkip?: readonly string[];
  readonly historyValues?: ReadOptions["values"];
}

function parseWhole(text: string): number {
  const value = /^\d[\d_]*(e\d+)?$/.test(text) ? Number(text.replaceAll("_", "")) : Number.NaN;
  if (!Number.isSafeInteger(value)) throw new InvalidArgumentError("Expected a whole number, 0 or more.");
  return value;
}

function parseSeconds(text: string): number {
  if (!(Number(text) > 0)) throw new InvalidArgumentError("Expected a number of seconds above 0.");
  return Number(text);
}

/** A flag whose pairs add up when it is repeated. */
const pairs = (flags: string, description: string, parse: (text: string) => object | undefined, expected: string) =>
  new Option(flags, description).argParser((text, earlier: object = {}) => {
    if (!parse(text)) throw new InvalidArgumentError(`Expected ${expected}.`);
    return { ...earlier, ...parse(text) };
  });

const whole = (flags: string, description: string) => new Option(flags, description).argParser(parseWhole);
const repeatable = (flags: string, description: string) =>
  new Option(flags, `${description}; repeatable`).argParser<string[]>((text, earlier = []) => earlier.concat(text));
const reading = (option: Option) => option.helpGroup("Reading the file (all detected by default):");

const OPTIONS = {
  fairness: () => [new Option("--fairness <notion>", "efx0 (default), efx-, ef1, ef2, …, or ef: envy-free")],
  fairnessOrBest: () => [
    new Option(
      "--fairness <notion>",
      "efx0 (default), efx-, ef1, ef2, …, ef: envy-free, or best: the strongest from efx0 down",
    ),
  ],
  fairnessOrModule: () => [
    new Option(
      "--fairness <notion>",
      "efx0 (default), efx-, ef1, ef2, …, ef: envy-free, or the path of a module with your own",
    ),
  ],
  insisting: () => [
    new Option(
      "--fairness <notion>",
      "insist on efx0, efx-, ef1, ef2, … or ef; by default, the strongest that is reached quickly",
    ),
  ],
  team: () => [new Option("--team", "compare as efx plan does; each option for teams implies it")],
  terms: () =>
    [
      repeatable("--share <agent=n>", "how much of the work is theirs; 1 by default"),
      repeatable("--most <n|agent=n>", "the most chores, for everyone or for one"),
      repeatable("--rest <n|agent=n>", "after a chore, none in the next n slots"),
      whole("--people <n>", "every chore needs this many different people"),
      repeatable("--turns <chore|all>", "those who can do it take turns"),
      repeatable("--away <agent=weeks>", "the weeks in which they are away and owe nothing, as in Ida=2,4-5"),
      new Option("--leave-open", "leave the fewest places open, where no plan fills them all"),
      new Option("--start <YYYY-MM-DD>", "the first day of week 1, for --out rota.ics and for dates without a year"),
      new Option("--zone <name>", "the time zone of a calendar's hours, such as Europe/London"),
      new Option("--dates <order>", "how to read 07/03/2027, where the other dates do not tell").choices([
        "dmy",
        "mdy",
      ]),
      repeatable("--after <file>", "what was done before: a result, a log or a grid of names"),
      pairs(
        "--history-columns <role=heading,…>",
        "its columns: chore, agent, slot, week, count, status, cost",
        parseColumns,
        "ROLE=HEADING",
      ),
      repeatable("--history-skip <heading>", "a column of it that is not to be read"),
      pairs(
        "--history-values <word=yes|no,…>",
        "whether a status in it means done",
        parseValues,
        "WORD=yes or WORD=no",
      ),
    ].map((option) => option.helpGroup("For teams (a flag overrides the file):")),
  weeks: () => [
    whole("--weeks <n>", "plan this many weeks, so that the running totals are fair after each"),
    new Option("--from <file>", "the present division, of which as much as possible is kept"),
  ],
  checkedWeeks: () => [whole("--weeks <n>", "how many weeks the plan must have; by default, as many as it has")],
  minimize: () => [new Option("--minimize <what>", "find the cheapest fair orientation").choices(["cost"])],
  give: () => [repeatable("--give <chore=agent>", "fix a chore's owner")],
  reduction: () => [
    new Option(
      "--reduction <name>",
      "the way to a formula: direct (default) or paper, alone or with -pairwise, -binary, -product, -commander or -bimander; or a module's path",
    ),
  ],
  sums: () => [
    new Option(
      "--sums <encoding>",
      "how weighted sums become clauses: auto (default), adder, bdd, totalizer, or a module's path",
    ),
  ],
  solver: () => [
    new Option(
      "--solver <name>",
      `${SOLVER_NAMES.join(", ")}, or a module's path; by default scc, or cadical beyond 2SAT`,
    ),
    new Option("--solver-command <command>", 'an installed DIMACS solver, such as "kissat -q"').conflicts("solver"),
  ],
  timeout: () => [new Option("--timeout <seconds>", "give up after this long").argParser(parseSeconds)],
  symmetry: () => [new Option("--no-break-symmetry", "assume no order among equal chores and equal agents")],
  simplify: () => [
    new Option("--simplify", "settle easy choices before encoding; on unless a solver or reduction is named"),
    new Option("--no-simplify", "encode the whole instance"),
  ],
  improve: () => [
    new Option("--improve", "go on to a division without envy and waste; on unless a solver or reduction is named"),
    new Option("--no-improve", "return the first fair orientation"),
  ],
  explain: () => [new Option("--no-explain", 'give "none" without working out its conflict')],
  repair: () => [new Option("--repair", "draw the smallest repair").conflicts("minimize")],
  assignment: () => [new Option("--assignment-sheet <name>", "the sheet of a workbook that holds the assignment")],
  goods: () => [
    new Option("--goods", "the numbers are the values of goods; the notions are then efx0, efx+, ef1 and ef"),
  ],
  json: () => [new Option("--json", "write JSON")],
  batch: () => [
    new Option(
      "--batch",
      "the file has an instance on each line, as JSON, graph6 or --format multig; write a line of JSON for each",
    ),
  ],
  all: () => [new Option("--all", "show every row of a long table")],
  out: () => [new Option("--out <file>", "write to a file, whole or not at all")],
  to: () => [
    new Option("--to <format>", "the format to write; by default that of --out").choices([
      "csv",
      "json",
      "graphml",
      "dot",
    ]),
  ],
  limit: () => [
    whole("--limit <n>", "stop after this many"),
    new Option("--count", "print only how many there are").conflicts("limit"),
  ],
  sample: () => [
    whole("--sample <n>", "draw this many, independently and each equally likely").conflicts(["limit", "count"]),
    whole("--seed <s>", "for --sample; 1 by default"),
  ],
  export: () => [
    new Option("--to <format>", "by default that of --out, or else dimacs").choices(["dimacs", "opb", "smt2"]),
  ],
  family: () => [
    whole("--chores <n>", "how many chores; 100 by default"),
    whole("--seed <s>", "1 by default"),
    whole("--count <n>", "this many instances with successive seeds, as lines of JSON for solve --batch"),
    whole("--agents <n>", "for complete, skewed, team and the households, 3 by default; for random, as many as chores"),
    new Option("--graph <file>", "for random: seeded costs for this file's graph, or for each of its lines"),
    whole("--free <percent>", "for random: how many ends in 100 are free; 50 by default"),
    whole("--loops <percent>", "for random: how many chores in 100 are self-loops; 0 by default"),
    whole("--max-cost <n>", "for those that take --agents, and the partitions; 100 by default, and 9 for random"),
    whole("--owners <n>", "for planted: how many can do each chore; 2 by default"),
    whole("--blanks <percent>", "for team: how many cells in 100 are blank; 30 by default"),
    whole("--max-share <n>", "for team: the shares are from 1 to this; 1 by default"),
  ],
  numbers: () => [new Option("--symmetric", "a chore has the same number at all its ends")],
  reading: () =>
    [
      new Option("--format <format>", "the file's format").choices(INPUT_FORMATS),
      pairs(
        "--columns <role=heading,…>",
        "which column is which, as in a=Owner,b=Neighbour,cost=Hours",
        parseColumns,
        `ROLE=HEADING, where ROLE is ${COLUMN_ROLES.join(", ")}`,
      ),
      pairs(
        "--values <word=cost,…>",
        "what words, ticks or numbers mean, as in Yes=1,Maybe=2,No=no",
        parseValues,
        "WORD=COST or WORD=no, with commas between them",
      ),
      new Option("--merge-mirrors", 'the edges "u v" and "v u" are one chore'),
      new Option("--likes", "higher numbers are better"),
      new Option("--among <name,…>", "for a list of chores with one cost each: who shares them").argParser<string[]>(
        (text, earlier = []) => earlier.concat(splitList(text)),
      ),
      new Option("--layout <layout>", "how the table's rows and columns make chores").choices(LAYOUTS),
      new Option("--header", "the first row is a header, or the numbers of agents and chores"),
      new Option(
        "--no-header",
        "the first row is data: two agents, then one or two costs, or with --layout only costs",
      ),
      repeatable("--skip <heading>", "a column that is not to be read"),
      repeatable("--keep <heading>", "a column or row that is an agent or chore, though it looks otherwise"),
      new Option("--labels", "name agents and chores by their labels, not their ids"),
      new Option("--sheet <name>", "the sheet of a workbook, by name or position"),
      new Option("--encoding <name>", "such as windows-1250"),
      new Option("--delimiter <character>", 'such as ";", tab or space'),
      new Option("--decimal <mark>", "the decimal mark").choices(["point", "comma"]),
    ].map(reading),
};

export type FlagGroup = keyof typeof OPTIONS;

export function addFlags(command: Command, groups: readonly FlagGroup[]): void {
  // So that it is refused with a reason, and not as unknown.
  if (!groups.includes("goods")) command.addOption(OPTIONS.goods()[0].hideHelp());
  for (const option of groups.flatMap((group) => OPTIONS[group]())) {
    command.addOption(
      option.long === "--values" && groups.includes("numbers") ? withPlainList(option, command) : option,
    );
  }
}

/** Where a command chooses the numbers itself, `--values` also takes those that it may choose from. */
function withPlainList({ parseArg, description }: Option, command: Command): Option {
  const option = new Option("--values <n,…>", `only these numbers, as in 0,1,3. With "=": ${description}`);
  return option.argParser((text, earlier) => {
    if (text.includes("=")) return parseArg?.(text, earlier);
    command.setOptionValue("numbers", splitList(text));
    return earlier ?? {};
  });
}

/** The flags of a group that were given, each with the name of its value in `Flags`. */
export function givenFlags(flags: Flags, group: FlagGroup) {
  return OPTIONS[group]().flatMap((option) => {
    const name = option.attributeName() as keyof Flags;
    const value = flags[name];
    // `--header` and `--no-header` share a name.
    return value === undefined || (value === false) !== option.negate ? [] : { flag: String(option.long), name, value };
  });
}

/** The arguments from which the parser makes these values of a group's flags again. */
export function argumentsFor(flags: Flags, group: FlagGroup): string[] {
  return givenFlags(flags, group).flatMap(({ flag, name, value }) => {
    if (typeof value === "boolean") return flag;
    if (typeof value !== "object") return [flag, String(value)];
    const texts = Array.isArray(value) ? value : Object.entries(value).map(([key, meaning]) => `${key}=${meaning}`);
    const isList = name === "among" || name === "values";
    return texts.flatMap((text) => [flag, isList ? text.replaceAll(",", "\\,") : text]);
  });
}

import type { SumEncoding } from "@efx-orient/linear";
import { sumEncodingOf, watched } from "@efx-orient/linear/internal";
import type { Provenance } from "@efx-orient/model";
import { fixedOwners, invalid, quote } from "@efx-orient/model/internal";
import { FormulaBuilder, type Solver, SolverError, StoppedError } from "@efx-orient/sat";
import { AT_MOST_ONE, type Call } from "@efx-orient/sat/internal";
import { beginCall } from "@efx-orient/solvers/internal";
import { checkGoods } from "./check.js";
import { fairnessOf, type GoodsFairness, LABELS } from "./fairness.js";
import { choresFrom, type Goods, type ValuedGraph } from "./goods.js";
import type { GoodsOptions } from "./options.js";
import { type GoodsOrientation, withOwners } from "./orientation.js";
import { coversWhereFew } from "./reduction/covers.js";
import type { GoodsReduction, ReducedGoods } from "./reduction/reduction.js";
import { thresholds } from "./reduction/thresholds.js";
import { ofGoods } from "./words.js";

export const REDUCTIONS = {
  all: [thresholds as GoodsReduction].concat(AT_MOST_ONE.map(thresholds.using)),
  inWords: `thresholds for goods, alone or with an encoding as in thresholds-ladder (${AT_MOST_ONE.map(({ name }) => name).join(", ")})`,
  using: thresholds.using,
};

const NOUNS = { reduction: "reduction", sums: "encoding of sums", solver: "solver" } as const;

/** One call: the instance, the notion and the parts that the user chose, with a record of those that ran. */
export class Question {
  readonly fairness: GoodsFairness;
  readonly given?: Int32Array;
  private readonly named: {
    readonly reduction?: GoodsReduction;
    readonly sums?: SumEncoding;
    readonly solver?: Solver;
  };
  private readonly ran: Partial<Record<keyof typeof NOUNS, string>> = {};

  private constructor(
    readonly goods: Goods,
    readonly call: Call,
    { fairness, give, reduction, sums }: GoodsOptions,
  ) {
    const chores = choresFrom(goods);
    this.fairness = fairnessOf(fairness);
    this.given = ofGoods(() => fixedOwners(chores, give));
    const encoding = sums === undefined ? undefined : sumEncodingOf(sums);
    this.named = {
      reduction: reductionOf(reduction),
      sums: encoding === sumEncodingOf() ? coversWhereFew : encoding,
      solver: call.solver,
    };
    if (call.solver?.maxClauseLength === undefined) return;
    throw invalid.use(
      `the solver ${quote(String(call.solver.name))} takes only clauses of up to ${call.solver.maxClauseLength} literals, which cannot decide goods: their question is NP-complete.`,
      {},
      [{ words: "Name no solver, or use minisat, cadical or logic." }],
      { option: "solver" },
    );
  }

  static async from(goods: Goods, options: GoodsOptions): Promise<Question> {
    const call = await beginCall(options, ["explain", "fairness", "give", "reduction", "simplify", "sums"]);
    return new Question(goods, call, options);
  }

  /** Whether the user chose some part. */
  get hasChoices(): boolean {
    return Object.values(this.named).some(Boolean);
  }

  async solver(): Promise<Solver> {
    const solver = this.named.solver ?? (await this.call.defaults.general());
    this.ran.solver = String(solver.name);
    return solver;
  }

  /** The formula for all the goods or a part of them, with a clause for each fixed owner. Throws when the time is up. */
  reduce(part: ValuedGraph & { readonly given?: Int32Array } = { ...this.goods, given: this.given }): ReducedGoods {
    const { reduction = thresholds, sums = coversWhereFew } = this.named;
    const { budget } = this.call;
    const onSum = () => {
      this.ran.sums = String(sums.name);
      if (budget.spent) throw new StoppedError(budget.reason);
    };
    this.ran.reduction = String(reduction.name);
    const reduced = reduction.reduce({ graph: part.graph, value: part.value }, this.fairness, watched(sums, onSum));
    if (reduced?.takes?.length !== part.graph.agentAt.length || !reduced.formula) {
      const words = `The reduction "${reduction.name}" must return a formula, and in "takes" a literal for each end.`;
      throw new SolverError("bad-output", words);
    }
    if (!part.given) return reduced;
    const builder = new FormulaBuilder(reduced.formula.variableCount);
    for (const literal of reduced.formula.literals) builder.add(literal);
    part.given.forEach((owner, good) => {
      const literal = owner < 0 || reduced.takes[part.graph.endAt(good, owner)];
      if (literal !== true) builder.addClause(literal === false ? [] : [literal]);
    });
    return { formula: builder.build(), takes: reduced.takes };
  }

  /** The only way from owners to an orientation that we return. */
  checked(owners: Int32Array): GoodsOrientation {
    const keepsRules = owners.every((owner, good) => owner >= 0 && [-1, owner].includes(this.given?.[good] ?? -1));
    const orientation = keepsRules && withOwners(this.goods, owners);
    if (orientation && checkGoods(orientation, this.fairness).fair) return orientation;
    throw this.unfair();
  }

  unfair(): SolverError {
    const source = this.ran.reduction ? `The reduction "${this.ran.reduction}"` : "The search";
    return new SolverError("wrong-answer", `${source} gave an orientation that is not ${LABELS[this.fairness]}.`);
  }

  /** What ran, and a warning for each part that was named and did not. */
  get provenance(): Provenance {
    const { named, ran } = this;
    const unencoded = this.call.budget.spent ? "the search was stopped before its turn" : "no formula was needed";
    const cause = (part: string) =>
      !ran.reduction || this.call.budget.spent
        ? unencoded
        : part === "sums"
          ? "the formula has no sum that needs more than a clause"
          : "no formula was solved";
    const warnings = (Object.keys(NOUNS) as (keyof typeof NOUNS)[]).flatMap((part) =>
      named[part] && !ran[part]
        ? `The ${NOUNS[part]} ${quote(String(named[part].name))} was not used, because ${cause(part)}.`
        : [],
    );
    return { ...ran, ...(warnings.length > 0 && { warnings }) };
  }
}

function reductionOf(reduction: GoodsOptions["reduction"]): GoodsReduction | undefined {
  if (reduction === undefined || (typeof reduction === "object" && typeof reduction?.reduce === "function"))
    return reduction;
  const known = REDUCTIONS.all.find(({ name }) => name === reduction);
  if (known) return known;
  throw invalid.option(`there is no reduction ${quote(String(reduction))}. Use ${REDUCTIONS.inWords}.`);
}

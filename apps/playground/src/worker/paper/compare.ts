import { generate } from "@efx-orient/generators";
import { type Fairness, findHubs, hypergraphOf, type Instance, type Result } from "@efx-orient/model";
import { notionOf } from "@efx-orient/model/internal";
import { createFormula } from "@efx-orient/sat";
import { loadSolver, SOLVER_NAMES } from "@efx-orient/solvers";
import { encode, type Options, orient, plan, repair } from "efx-orient";
import type { Asked } from "../../plans";
import { isForTeam } from "../../state";
import { SUBJECTS, TIMEOUT_SECONDS } from "../../subjects";
import { questionOf, read, type Told } from "../sheet/reading";
import type { Loaded } from "../sheet/sheet";
import type { Progress } from "../shown";
import { pastOf } from "../team/team-plan";

export interface Trial {
  readonly name: string;
  readonly outcome: "found" | "none" | "out of time" | "not used" | "does not apply";
  readonly clauses?: number;
  readonly median?: number;
  /** Why a part that was named did not run. */
  readonly reason?: string;
}

export interface Comparison extends Told {
  /** What a trial that succeeds has found, such as "an EFX0 orientation". */
  readonly sought: string;
  readonly trials: readonly Trial[];
}

const [MOST_RUNS, ENOUGH_MS] = [5, 600];

type Parts = Pick<Options, "solver" | "reduction">;

/** Plan's question, with the fairest notion worked out. */
interface Contest {
  readonly fairness: Fairness;
  /** Whether no fairer notion can be met. */
  readonly isProven?: boolean;
  readonly reductions: readonly Parts["reduction"][];
  ask(parts: Parts): Promise<Result>;
  encode(parts: Parts): ReturnType<typeof encode>;
}

const BRIEF = { improve: false, explain: false, timeoutSeconds: TIMEOUT_SECONDS };

/** Every solver under every reduction that takes the question. Each orientation is checked, and each "none" proven. */
export async function compare(
  given: Asked & { subject?: string },
  { onProgress, signal }: Progress,
): Promise<Comparison> {
  const subject = SUBJECTS.get(given.subject ?? "");
  const sheet = subject
    ? { ...given, comparison: "paper", goal: "any", fairness: given.fairness === "best" ? "efx0" : given.fairness }
    : given;
  const reading = subject ? undefined : await read(sheet);
  const told = { question: questionOf(sheet), remarks: reading?.remarks ?? [], warnings: reading?.warnings ?? [] };
  if (reading?.isEmpty) return { ...told, sought: "", trials: [] };

  const contest =
    reading && isForTeam(sheet)
      ? await amongTeam(sheet, reading.loaded)
      : await asInPaper(
          sheet,
          subject ? generate(subject[0], subject[1]) : (reading?.loaded.instance as Instance),
          reading?.loaded.give,
        );
  const trials = [await time("Automatic", contest, {})];
  for (const reduction of contest.reductions) {
    const encoded = await contest.encode({ reduction }).catch(() => undefined);
    for (const solverName of SOLVER_NAMES) {
      const name = reduction ? `${reduction} + ${solverName}` : solverName;
      onProgress(name);
      const solver = await loadSolver(solverName);
      // Its engine is fetched and started outside the time limit, which a slow network would use up.
      await solver.solve(createFormula([[1]]), { signal });
      const trial = await time(name, contest, { reduction, solver });
      const hasRun = trial.outcome !== "not used" && trial.outcome !== "does not apply";
      trials.push({ ...trial, clauses: hasRun ? encoded?.formula.clauseCount : undefined });
    }
  }
  const { label } = notionOf(contest.fairness);
  const how = contest.isProven
    ? "That is"
    : isForTeam(sheet)
      ? "A quick search reaches"
      : "The search for it ran out of time at";
  const reached =
    sheet.fairness === "best" && sheet.goal !== "repair" ? ` ${how} ${label}, so each solver decides ${label}.` : "";
  const rest = sheet.goal === "repair" ? " of the rest" : "";
  const sought = `an ${label} ${isForTeam(sheet) ? "plan that fills every place" : `orientation${rest}`}`;
  return { ...told, question: told.question + reached, sought, trials };
}

async function amongTeam(sheet: Asked, loaded: Loaded): Promise<Contest> {
  const { instance, give } = loaded;
  const rules = { give, start: sheet.start, after: pastOf(sheet, loaded) };
  const best = sheet.fairness === "best" ? await plan(instance, { ...rules, leaveOpen: true }) : undefined;
  const fairness = best?.fairness ?? (sheet.fairness as Fairness);
  return {
    fairness,
    reductions: [undefined],
    ask: ({ solver }) => plan(instance, { ...rules, ...BRIEF, fairness, solver }),
    encode: () => encode(instance, { ...rules, comparison: "team", fairness }),
  };
}

async function asInPaper(
  { goal, fairness: asked }: Asked,
  instance: Instance,
  give?: Loaded["give"],
): Promise<Contest> {
  const best =
    asked === "best" && goal !== "repair" ? await orient(instance, { ...BRIEF, give, fairness: "best" }) : undefined;
  const fairness = best?.fairness ?? (asked === "best" ? "efx0" : (asked as Fairness));
  const isTwoSat = hypergraphOf(instance).pairs && findHubs(instance, fairness).length === 0;
  const minimize = goal === "cheapest" ? "cost" : undefined;
  return {
    fairness,
    isProven: best?.status === "found" && best.optimal,
    reductions: isTwoSat ? ["direct", "paper", "paper-pairwise"] : [undefined],
    ask(parts) {
      const options = { ...BRIEF, ...parts, fairness, give };
      return goal === "repair" ? repair(instance, options) : orient(instance, { ...options, minimize });
    },
    encode: ({ reduction }) => encode(instance, { fairness, give, reduction }),
  };
}

async function time(name: string, contest: Contest, parts: Parts): Promise<Trial> {
  const times: number[] = [];
  try {
    for (;;) {
      const start = performance.now();
      const { status, solver, warnings } = await contest.ask(parts);
      times.push(performance.now() - start);
      if (status === "unknown") return { name, outcome: "out of time" };
      if (typeof parts.solver === "object" && solver !== parts.solver.name)
        return { name, outcome: "not used", reason: warnings?.at(-1) };
      // The first run is a warm-up.
      const runs = times.slice(1).sort((x, y) => x - y);
      const isEnough = runs.length === MOST_RUNS || runs.reduce((sum, each) => sum + each, 0) > ENOUGH_MS;
      if (isEnough) return { name, outcome: status, median: runs[runs.length >> 1] };
    }
  } catch (error) {
    if ((error as Error).name === "InputError") return { name, outcome: "does not apply" };
    throw error;
  }
}

import { TooLargeError } from "@efx-orient/model";
import { SolverError, StoppedError } from "@efx-orient/sat";
import type { Budget } from "@efx-orient/sat/internal";
import type { Z3_context, Z3_solver } from "z3-solver";

type Library = typeof import("z3-solver");
type Api = Awaited<ReturnType<Library["init"]>>;

const [UNSATISFIABLE, SATISFIABLE] = [-1, 1];
/** Z3's threads keep the process alive, so they are ended once no call has come for this long. */
const IDLE_MS = 100;
/** An interrupt is lost if it comes before the check has begun, so it is repeated. */
const INTERRUPT_MS = 20;

/** A text is passed on WebAssembly's stack of 20 MB. */
const MOST_CHARACTERS = 4_000_000;

/** Checks run in this thread up to so much of Z3's count of work, since starting another takes longer than most do. */
const WHILE_EASY = { rlimit: 100_000 };
/** From then on, the older simplex without the filter for relevant atoms is several times quicker. */
const ONCE_HARD = { "arith.solver": 2, relevancy: 0 };

let loading: Promise<Api & Pick<Library, "killThreads">> | undefined;
let queue: Promise<unknown> = Promise.resolve();
let idleTimer: ReturnType<typeof setTimeout> | undefined;
let waiting = 0;

/** Z3 runs one thing at a time in a process. */
function inTurn<T>(work: (api: Api) => T | Promise<T>): Promise<T> {
  clearTimeout(idleTimer);
  waiting++;
  loading ??= import("z3-solver").then(async ({ init, killThreads }) => ({ ...(await init()), killThreads }));
  const loaded = loading;
  const result = queue.then(() => loaded).then(work);
  const rest = async () => {
    const { em, killThreads } = await loaded;
    await killThreads(em);
  };
  queue = result
    .catch(() => {})
    .then(() => {
      if (--waiting > 0) return;
      idleTimer = setTimeout(() => {
        queue = queue.then(rest).catch(() => {});
      }, IDLE_MS);
    });
  return result;
}

function solverWith({ Z3 }: Api, context: Z3_context, settings: Record<string, number>): Z3_solver {
  const solver = Z3.mk_simple_solver(context);
  Z3.solver_inc_ref(context, solver);
  const parameters = Z3.mk_params(context);
  Z3.params_inc_ref(context, parameters);
  for (const [name, value] of Object.entries(settings))
    Z3.params_set_uint(context, parameters, Z3.mk_string_symbol(context, name), value);
  Z3.solver_set_params(context, solver, parameters);
  Z3.params_dec_ref(context, parameters);
  return solver;
}

/** A set of assertions that grows. It is fed through `solver_from_string`, since `eval_smtlib2_string` garbles its text at times. */
export class Z3Session {
  /** All that was asserted, until a check turns out hard. */
  private easyTexts?: string[] = [];

  private constructor(
    private readonly context: Z3_context,
    private solver: Z3_solver,
  ) {}

  static open(): Promise<Z3Session> {
    return inTurn((api) => {
      const config = api.Z3.mk_config();
      const context = api.Z3.mk_context_rc(config);
      api.Z3.del_config(config);
      return new Z3Session(context, solverWith(api, context, WHILE_EASY));
    });
  }

  /** Adds the text, and gives the value of each variable in a model as a fraction, or `undefined` if there is no model. */
  modelWith(text: string, budget: Budget): Promise<Map<string, readonly [bigint, bigint]> | undefined> {
    return inTurn(async (api) => {
      const status = await this.check(api, text, budget);
      const [{ Z3 }, { context, solver }] = [api, this];
      if (status === UNSATISFIABLE) return undefined;
      if (status !== SATISFIABLE && budget.spent) throw new StoppedError(budget.reason);
      if (status !== SATISFIABLE)
        throw new StoppedError(`Z3 gave up: ${Z3.solver_get_reason_unknown(context, solver)}.`);
      const model = Z3.solver_get_model(context, solver);
      Z3.model_inc_ref(context, model);
      const definitions = Z3.model_to_string(context, model);
      Z3.model_dec_ref(context, model);
      return fractionsIn(definitions);
    });
  }

  close(): Promise<void> {
    return inTurn(({ Z3 }) => {
      Z3.solver_dec_ref(this.context, this.solver);
      Z3.del_context(this.context);
    });
  }

  private async check(api: Api, text: string, budget: Budget): Promise<number> {
    const [{ Z3, em }, { context }] = [api, this];
    this.add(api, text);
    if (this.easyTexts) {
      const status = em._Z3_solver_check(context, this.solver);
      this.easyTexts.push(text);
      if (status === SATISFIABLE || status === UNSATISFIABLE) return status;
      Z3.solver_dec_ref(context, this.solver);
      this.solver = solverWith(api, context, ONCE_HARD);
      for (const each of this.easyTexts) this.add(api, each);
      this.easyTexts = undefined;
    }
    const timer = setInterval(() => budget.spent && Z3.solver_interrupt(context, this.solver), INTERRUPT_MS);
    return Z3.solver_check(context, this.solver).finally(() => clearInterval(timer));
  }

  private add({ Z3 }: Api, text: string): void {
    if (text.length > MOST_CHARACTERS) throw new TooLargeError("The condition for one orientation is too long for Z3.");
    Z3.solver_from_string(this.context, this.solver, text);
    const code = Z3.get_error_code(this.context);
    if (code) throw new SolverError("bad-output", `Z3 refused its input: ${Z3.get_error_msg(this.context, code)}`);
  }
}

/** Z3 prints a line such as "x3 -> 2.0" or "x3 -> (/ 1.0 2.0)" for each variable. None is negative here. */
function fractionsIn(model: string): Map<string, readonly [bigint, bigint]> {
  const entries = model.split(/\n(?=\S)/).flatMap((line) => {
    const [, name, whole, top, bottom = "1"] =
      /^(\w+) ->\s+(?:(\d+)\.0|\(\/\s+(\d+)\.0\s+(\d+)\.0\))\s*$/.exec(line) ?? [];
    if (!name && line.trim()) throw new SolverError("bad-output", `Z3 gave a model that cannot be read: ${line}`);
    return name ? [[name, [BigInt(whole ?? top), BigInt(bottom)]] as const] : [];
  });
  return new Map(entries);
}

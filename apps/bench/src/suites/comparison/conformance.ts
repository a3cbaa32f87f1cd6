import { writeFileSync } from "node:fs";
import { counted } from "@efx-orient/model/internal";
import { isOurs, type Part, partsOf } from "../../cells/plug-ins.js";
import type { Processes } from "../../cells/processes.js";
import type { CheckResult, CheckSet, ChecksMessage } from "../../cells/run-checks.js";
import type { Entrant } from "../../options/entrants.js";
import type { Flags } from "../../options/flags.js";

/** How one of the user's plug-ins did in the conformance suite of its kind. */
export interface Conformance {
  readonly part: Part;
  readonly plugIn: string;
  /** `auto` if the checks ended before that was settled. */
  readonly set: CheckSet;
  readonly checks: number;
  readonly passed: number;
  readonly outcomes: readonly ({ readonly check: string } & Omit<CheckResult, "input">)[];
  /** The checks that were inconclusive or unfinished. */
  readonly undecided: readonly string[];
  readonly failure?: {
    readonly check: string;
    readonly fault: string;
    readonly file?: string;
    readonly fairness?: string;
  };
}

/** One call that takes this long has stalled. In a sound plug-in, the largest case takes about a second. */
const STALL_SECONDS = 30;

/** Runs each plug-in that is not ours through its suite. `fileFor` gives the path for an input that shows a fault. */
export async function checkPlugIns(
  processes: Processes,
  flags: Flags,
  fileFor: (extension: string) => string,
  progress: (text: string) => void,
): Promise<Conformance[]> {
  const all: Conformance[] = [];
  for (const { part, spec } of partsOf(flags)) {
    if (isOurs(part, spec) || flags.conformanceLimit === 0) continue;
    progress(`Checking ${spec}`);
    const { names, results, set } = await runSuite(processes, part, spec, flags);
    const outcomes = names.map((check, at) => ({
      check,
      outcome: results[at]?.outcome ?? "not tried",
      fault: results[at]?.fault,
    }));
    const named = (...kinds: CheckResult["outcome"][]) =>
      outcomes.filter(({ outcome }) => kinds.includes(outcome)).map(({ check }) => check);
    const { fault = "", input } = results.at(-1) ?? {};
    const file = input && fileFor(input.format);
    if (file) writeFileSync(file, input.text);
    const [failed] = named("failed");
    all.push({
      part,
      plugIn: spec,
      set,
      checks: names.length,
      passed: named("passed").length,
      outcomes,
      undecided: named("inconclusive", "unfinished"),
      failure: failed === undefined ? undefined : { check: failed, fault, file, fairness: input?.fairness },
    });
  }
  return all;
}

/** When a large check stalls or fills the memory, a new process goes on with the next, which may still show a fault. */
async function runSuite(processes: Processes, part: Part, spec: string, flags: Flags) {
  const results: CheckResult[] = [];
  let [set, secondsLeft] = [flags.conformance, flags.conformanceLimit ?? Number.POSITIVE_INFINITY];
  let checks: NonNullable<ChecksMessage["checks"]> = [{ name: "loads" }];
  while (results.length < checks.length && results.at(-1)?.outcome !== "failed" && secondsLeft > 0) {
    const job = { task: "conform", part, spec, goods: flags.goods, set, from: results.length } as const;
    const start = Date.now();
    const { messages, failure } = await processes.run(job, { silence: STALL_SECONDS, inAll: secondsLeft });
    secondsLeft = processes.isInterrupted ? 0 : secondsLeft - (Date.now() - start) / 1000;
    for (const message of messages) {
      checks = message.checks ?? checks;
      set = message.set ?? set;
      if (message.result) results.push(message.result);
    }
    const running = checks[results.length];
    if (!failure || !running || results.at(-1)?.outcome === "failed") continue;
    const isLate = failure.status === "out of time";
    const fault = isLate ? `A call gave no answer in ${STALL_SECONDS} seconds.` : `It crashed: ${failure.note}.`;
    if (isLate && secondsLeft <= 0) results.push({ outcome: "unfinished", fault: "The time for the checks ran out." });
    else if (failure.status === "crashed" || !running.isLarge) results.push({ outcome: "failed", fault });
    else results.push({ outcome: isLate ? "unfinished" : "inconclusive", fault });
  }
  return { names: checks.map(({ name }) => name), results, set };
}

/** How far a contender's parts have passed their suites. Ours pass them in the project's tests. */
export type Checking = "fully checked" | "not fully checked" | "not checked";

export function checkingOf(
  conformance: readonly Conformance[],
  { part, spec }: Pick<Entrant, "part" | "spec">,
): Checking {
  const own = conformance.find((each) => each.part === part && each.plugIn === spec);
  if (!own) return isOurs(part, spec) ? "fully checked" : "not checked";
  return own.passed === own.checks ? "fully checked" : "not fully checked";
}

/** Some lines for each plug-in. */
export function describeConformance(
  { plugIn, set, checks, passed, outcomes, failure }: Conformance,
  hasRun: boolean,
): string[] {
  if (failure) {
    const notion = failure.fairness ? `, for --fairness ${failure.fairness}` : "";
    const saved = failure.file ? [`  Saved as ${failure.file}${notion}`] : [];
    const lines = failure.fault.split("\n").map((line) => `  ${line}`);
    return [`FAULT: ${plugIn} fails the check that it ${failure.check}, and is left out.`].concat(lines, saved);
  }
  if (passed === checks)
    return [`${plugIn} passed all ${checks} conformance checks${hasRun ? "" : ", but ran on none of the instances"}.`];
  const undecided = outcomes.flatMap(({ check, outcome, fault = "" }) =>
    outcome === "inconclusive" || outcome === "unfinished"
      ? `  The check that it ${check} is ${outcome}. ${fault.split("\n")[0].replace(/ The instance has .*/, "")}`
      : [],
  );
  const untried = checks - passed - undecided.length;
  const why =
    set === "short"
      ? "it got the short set, which is for slow plug-ins. --conformance full runs them all"
      : "the time for the checks ran out";
  return [
    `${plugIn} is NOT FULLY CHECKED: it passed ${passed} of ${checks} conformance checks, and failed none.`,
  ].concat(undecided, untried > 0 ? `  It did not get to ${counted(untried, "check")}: ${why}.` : []);
}

import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { OURS, type Part } from "./plug-ins.js";
import type { Processes } from "./processes.js";
import type { Selection } from "./selection.js";

/** How one of the user's plug-ins did in the conformance suite of its kind. */
export interface Conformance {
  readonly part: Part;
  readonly plugIn: string;
  readonly checks: number;
  readonly passed: number;
  /** The checks on which it gave up, and the one that was running when the time was up. */
  readonly undecided: readonly string[];
  readonly failure?: { readonly check: string; readonly fault: string; readonly file?: string };
}

/** Runs each plug-in that is not ours through its suite, in a process of its own, for at most `seconds`. */
export async function checkPlugIns(
  processes: Processes,
  { solvers = [], reductions = [], sums = [] }: Selection,
  seconds: number,
  folder: string,
): Promise<Conformance[]> {
  const outcomes: Conformance[] = [];
  for (const [part, specs] of [
    ["solver", solvers],
    ["reduction", reductions],
    ["sums", sums],
  ] as const) {
    for (const spec of new Set(specs)) {
      if (OURS[part].includes(spec) || seconds === 0) continue;
      const { messages, failure } = await processes.run(
        { task: "conform", part, spec },
        { silence: seconds, inAll: seconds },
      );
      const names = messages[0]?.checkNames ?? [];
      const checks = messages.flatMap(({ check }) => check ?? []);
      const running = names[checks.length] ?? "loads";
      const last = checks.at(-1);
      let failed: Conformance["failure"];
      if (last?.fault && !last.isInconclusive) {
        const number = outcomes.filter((outcome) => outcome.failure).length + 1;
        const file = last.input && join(folder, `disagreement-${number}.${last.input.format}`);
        if (file && last.input) writeFileSync(file, last.input.text);
        failed = { check: names[checks.length - 1], fault: last.fault, file };
      } else if (failure?.status === "crashed") {
        failed = { check: running, fault: `It crashed: ${failure.note}.` };
      }
      outcomes.push({
        part,
        plugIn: spec,
        checks: names.length,
        passed: checks.filter(({ fault }) => !fault).length,
        undecided: names.filter((_, at) => checks[at]?.isInconclusive).concat(failure && !failed ? running : []),
        failure: failed,
      });
    }
  }
  return outcomes;
}

/** Some lines for each plug-in. */
export function describeConformance({ plugIn, checks, passed, undecided, failure }: Conformance): string[] {
  if (failure) {
    const saved = failure.file ? [`  Saved as ${failure.file}`] : [];
    const lines = failure.fault.split("\n").map((line) => `  ${line}`);
    return [`FAULT: ${plugIn} fails the check that it ${failure.check}.`].concat(lines, saved);
  }
  if (passed === checks) return [`${plugIn} passed all ${checks} conformance checks.`];
  const untried = checks - passed - undecided.length;
  const rest = untried > 0 ? ` The last ${untried} were not tried: --conformance-limit allows more time.` : "";
  return [
    `${plugIn} passed ${passed} of ${checks} conformance checks, and failed none. It gave up or ran out of time on ${undecided.length}, first on "${undecided[0]}".${rest}`,
  ];
}

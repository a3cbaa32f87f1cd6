import { counted, grouped } from "@efx-orient/model/internal";
import { byId, fill, h, hint, optionsOf } from "../dom";
import { SUBJECTS, TIMEOUT_SECONDS } from "../subjects";
import type { Comparison, Trial } from "../worker/paper/compare";
import { sized } from "./card";
import { type Cell, tableOf } from "./tables";
import { toldView } from "./told";

/** Below either of these, the times differ only by noise. */
const [LEAST_CLAUSES, LEAST_MS] = [100, 30];

export function showSubjects(chosen: string, choose: (subject: string) => void): void {
  const select = h("select", { id: "subject" }, optionsOf(["This sheet", ...SUBJECTS.keys()], chosen));
  select.onchange = () => choose(select.value);
  fill(byId("lead"), h("label", {}, ["Instance", select]));
}

function headlineOf({ trials, sought }: Comparison): string {
  const verdicts = trials.map(({ outcome }) => outcome).filter((outcome) => outcome === "found" || outcome === "none");
  const verdict = verdicts[0] === "found" ? `${sought} exists` : `${sought} does not exist`;
  if (trials.length === 0) return "There is nothing to compare yet.";
  if (verdicts.length === 0) return "Nothing reached a verdict.";
  if (new Set(verdicts).size > 1) return "⚠ The verdicts disagree.";
  const isIdle = trials.slice(1).every(({ outcome }) => outcome === "not used" || outcome === "does not apply");
  if (isIdle) return `No formula is involved, so no solver ran: ${verdict}.`;
  return verdicts.length === 1
    ? `One reached a verdict: ${verdict}.`
    : `All ${verdicts.length} with a verdict agree: ${verdict}.`;
}

export function showTrials(comparison: Comparison): void {
  const { trials } = comparison;
  byId("headline").textContent = headlineOf(comparison);
  if (trials.length === 0) {
    fill(byId("panel"), [toldView(comparison), h("p", {}, "Type some chores, or choose an instance above.")]);
    return;
  }
  const late = trials.filter(({ outcome }) => outcome === "out of time").length;
  const unused = trials.find(({ reason }) => reason)?.reason;
  const ranked = trials.toSorted((x, y) => (x.median ?? Number.MAX_VALUE) - (y.median ?? Number.MAX_VALUE));
  const slowest = trials.reduce((most, { median = 0 }) => Math.max(most, median), 0);
  const isSmall = slowest < LEAST_MS || trials.every(({ clauses = 0 }) => clauses < LEAST_CLAUSES);
  const isTooEasy = isSmall && late === 0 && trials.slice(1).some(({ median }) => median !== undefined);
  const line = ({ name, outcome, clauses, median }: Trial): Cell[] => [
    name,
    clauses === undefined ? "" : grouped(clauses),
    median === undefined ? "" : median.toFixed(median < 100 ? 1 : 0),
    median === undefined ? outcome : h("span", { className: "track" }, sized("own", "width", median / (slowest || 1))),
  ];
  const headings: Cell[] = ["Reduction + solver", "Clauses", "ms", "Time"];
  fill(byId("panel"), [
    toldView(comparison),
    late > 0 && h("p", {}, `${late} of them timed out, after ${counted(TIMEOUT_SECONDS, "second")} each.`),
    unused && h("p", {}, unused),
    isTooEasy && h("p", {}, "This instance is too easy to show a difference. Choose a larger or harder one above."),
    tableOf("", [headings].concat(ranked.map(line)), "times"),
    hint(
      'The median of up to five runs after a warm-up, in this browser, from instance to checked answer. "Automatic" simplifies first, and may need no formula.',
    ),
  ]);
}

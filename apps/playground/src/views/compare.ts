import { grouped } from "@efx-orient/model/internal";
import { byId, fill, h } from "../dom";
import { SUBJECTS } from "../subjects";
import type { Trial } from "../worker/compare";

/** Below either of these, the times differ only by noise. */
const [LEAST_CLAUSES, LEAST_MS] = [100, 30];

export function showSubjects(chosen: string, choose: (subject: string) => void): void {
  const select = h(
    "select",
    { id: "subject" },
    ["This sheet", ...SUBJECTS.keys()].map((name) => new Option(name, name, false, name === chosen)),
  );
  select.onchange = () => choose(select.value);
  fill(byId("lead"), h("label", {}, ["Instance", select]));
}

export function showTrials(trials: readonly Trial[]): void {
  const verdicts = trials.map(({ outcome }) => outcome).filter((outcome) => outcome === "found" || outcome === "none");
  const agreement = `All ${verdicts.length} with a verdict agree: ${verdicts[0] === "found" ? "a fair orientation exists" : "none exists"}.`;
  byId("headline").textContent =
    verdicts.length === 0
      ? "Nothing reached a verdict."
      : new Set(verdicts).size > 1
        ? "⚠ The verdicts disagree."
        : agreement;
  const ranked = trials.toSorted((x, y) => (x.median ?? Number.MAX_VALUE) - (y.median ?? Number.MAX_VALUE));
  const slowest = trials.reduce((most, { median = 0 }) => Math.max(most, median), 0);
  const isTooEasy = slowest < LEAST_MS || trials.every(({ clauses = 0 }) => clauses < LEAST_CLAUSES);
  const line = ({ name, outcome, clauses, median }: Trial) => {
    const bar = h("span", { className: "own" });
    bar.style.width = `${(100 * (median ?? 0)) / (slowest || 1)}%`;
    return h("tr", {}, [
      h("th", { scope: "row" }, name),
      h("td", { className: "cost" }, clauses === undefined ? "" : grouped(clauses)),
      h("td", { className: "cost" }, median === undefined ? "" : median.toFixed(median < 100 ? 1 : 0)),
      h("td", { className: "chart" }, median === undefined ? outcome : h("span", { className: "track" }, bar)),
    ]);
  };
  const headings = ["Reduction + solver", "Clauses", "ms", "Time"].map((label, at) =>
    h("th", { scope: "col", className: at === 1 || at === 2 ? "cost" : "" }, label),
  );
  fill(byId("panel"), [
    isTooEasy && h("p", {}, "This instance is too easy to show a difference. Choose a larger or harder one above."),
    h("table", { className: "times" }, [h("thead", {}, h("tr", {}, headings)), h("tbody", {}, ranked.map(line))]),
    h(
      "p",
      { className: "hint" },
      'The median of up to five runs after a warm-up, in this browser, from instance to checked answer. "Automatic" simplifies first, and may need no formula.',
    ),
  ]);
}

import { byId, fill, h } from "../dom";
import type { Trial } from "../worker/compare";

export function showTrials(trials: readonly Trial[]): void {
  const verdicts = trials.map(({ outcome }) => outcome).filter((outcome) => outcome === "found" || outcome === "none");
  const agreement = `All ${verdicts.length} runs with a verdict agree: ${verdicts[0] === "found" ? "a fair orientation exists" : "none exists"}.`;
  byId("headline").textContent =
    verdicts.length === 0
      ? "No run reached a verdict."
      : new Set(verdicts).size > 1
        ? "⚠ The runs disagree."
        : agreement;
  const row = (tag: "th" | "td", cells: string[]) =>
    h(
      "tr",
      {},
      cells.map((cell) => h(tag, {}, cell)),
    );
  fill(byId("panel"), [
    h("table", { className: "times" }, [
      row("th", ["Solver", "Reduction", "Result", "Method", "ms"]),
      trials.map(({ solver, reduction, outcome, method = "", milliseconds }) =>
        row("td", [solver, reduction, outcome, method, milliseconds?.toFixed(1) ?? ""]),
      ),
    ]),
    h(
      "p",
      { className: "hint" },
      "One run each, in this browser, from instance to checked answer. A method other than 2sat or sat needed no formula to finish.",
    ),
  ]);
}

import { bar, byId, fill, h, hint, list, prose } from "../dom";
import type { PicturedStep } from "../worker/paper/steps";
import type { Told } from "../worker/sheet/reading";
import type { GraphView } from "./graph";
import { toldView } from "./told";

const PAPER = "https://arxiv.org/abs/2501.13481v1";

/** Shows one step of the paper's algorithm, with buttons to its neighbours. */
export function showStep(
  walk: Told & { steps: readonly PicturedStep[] },
  at: number,
  graph: GraphView,
  show: (step: number) => void,
): void {
  const { steps } = walk;
  const { title, text, source, lists, picture, ...marks } = steps[at];
  const go = (label: string, to: number, className = "") =>
    h("button", { id: `step-${label}`, className, disabled: !steps[to], onclick: () => show(to) }, label);
  byId("headline").textContent = `Step ${at + 1} of ${steps.length}: ${title}`;
  fill(byId("lead"), [
    bar([go("Back", at - 1), go("Next", at + 1, "primary")]),
    toldView(walk),
    h("p", {}, prose(text)),
    hint([`${source}, in `, h("a", { href: PAPER, rel: "noreferrer", target: "_blank" }, "Hsu and King's paper"), "."]),
  ]);
  graph.show(
    picture && { picture, ...marks },
    "The paper's algorithm for EFX0. Free ends are dashed, and costly ones solid. The agents of D have a double border.",
  );
  fill(
    byId("panel"),
    lists.map(({ heading, lines }) => [h("h3", {}, prose(heading)), list("clauses", lines)]),
  );
}

import { button, byId, fill, h } from "../dom";
import type { Step } from "../worker/steps";
import type { GraphView } from "./graph";

/** Shows one step of the paper's algorithm, with buttons to its neighbours. */
export function showStep(steps: readonly Step[], at: number, graph: GraphView): void {
  const { title, text, clauses, picture, badges, focus } = steps[at];
  const go = (label: string, to: number) =>
    button(label, () => showStep(steps, to, graph), { id: `step-${label}`, disabled: !steps[to] });
  byId("headline").textContent = `Step ${at + 1} of ${steps.length}: ${title}`;
  graph.show(
    picture && { picture, badges, focus },
    "The paper's algorithm for EFX0. Dummy chores are dashed, and negative ones solid.",
  );
  fill(byId("panel"), [
    h("div", { className: "bar" }, [go("Back", at - 1), go("Next", at + 1)]),
    h("p", {}, text),
    clauses &&
      h(
        "ul",
        { className: "clauses" },
        clauses.map((clause) => h("li", {}, clause)),
      ),
  ]);
}

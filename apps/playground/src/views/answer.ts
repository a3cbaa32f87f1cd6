import { button, h } from "../dom";
import type { Settings } from "../state";
import type { Answer } from "../worker/answer";

export interface AnswerActions {
  isFixed(chore: number): boolean;
  toggle(chore: number): void;
  choose(settings: Partial<Settings>): void;
  save(format: "csv" | "json" | "svg"): void;
}

export const ANSWER_LEGEND =
  "Arrows point to the owner. Numbers are each end's cost, and free ends are dashed. Click a chore to hand it over, and again to release it.";

/** Who does what and why that is fair, or why nothing is and what can be done. */
export function answerPanel(
  { status, method, paragraphs, stronger, bundles, picture }: Answer,
  actions: AnswerActions,
) {
  const chip = (chore: number) => {
    const { id, costs, heldAt = 0 } = picture?.chores[chore] ?? { id: "", costs: [] };
    const isFixed = actions.isFixed(chore);
    return button(`${id} (${costs[heldAt]})${isFixed ? ", fixed" : ""}`, () => actions.toggle(chore), {
      id: `chip-${chore}`,
      title: isFixed ? "Release it" : "Hand it to the other party",
    });
  };
  const remedies = [
    button("Fairest possible", () => actions.choose({ fairness: "best", goal: "any" }), { className: "primary" }),
    button("Smallest repair", () => actions.choose({ goal: "repair" }), { className: "primary" }),
  ];
  const formats = (["csv", "json", "svg"] as const).filter((format) => format !== "svg" || picture);
  return [
    status === "none" && h("div", { className: "bar" }, remedies),
    !picture && h("p", {}, "This instance is too large to draw."),
    picture?.isPartial && h("p", {}, "This instance is too large to draw, so only its conflict is shown."),
    paragraphs.map((text) => h("p", {}, text)),
    stronger.length > 0 &&
      h("details", {}, [h("summary", {}, "Why not fairer?"), stronger.map((text) => h("p", {}, text))]),
    h(
      "ul",
      { className: "bundles" },
      bundles.map(({ agent, chores, sentence }) =>
        h("li", {}, [
          h("strong", {}, agent),
          chores.length > 0 ? chores.map(chip) : " has nothing to do",
          h("p", { className: "hint" }, sentence),
        ]),
      ),
    ),
    h("div", { className: "bar" }, [
      "Download:",
      formats.map((format) => button(format.toUpperCase(), () => actions.save(format))),
    ]),
    method &&
      h(
        "p",
        { className: "hint" },
        `Method: ${method}.${status === "found" ? " Checked against the definition." : ""}`,
      ),
  ];
}

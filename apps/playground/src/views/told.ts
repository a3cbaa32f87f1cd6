import { h, prose } from "../dom";
import type { Told } from "../worker/sheet/reading";

/** The question that a tab answers, and what of the sheet it leaves out. */
export function toldView({ question, warnings }: Told): HTMLElement[] {
  const cautions = warnings.map((warning) => h("p", { className: "warning" }, prose(`⚠ ${warning}`)));
  return [h("p", { className: "hint" }, question)].concat(cautions);
}

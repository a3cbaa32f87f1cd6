import { hint, paragraphs } from "../dom";
import type { Told } from "../worker/sheet/reading";

export const cautions = (warnings: readonly string[]) =>
  warnings.map((warning) => paragraphs([`⚠ ${warning}`], "warning"));

/** The question that a tab answers, and what of the sheet it leaves out. */
export const toldView = ({ question, warnings }: Told) => [hint(question), cautions(warnings)];

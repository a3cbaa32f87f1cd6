import type { Instance, Result } from "@efx-orient/model";
import { counted, invalid } from "@efx-orient/model/internal";
import { headline } from "../sentences.js";
import { drawArrows } from "./arrows.js";
import { drawLists, suitsLists } from "./lists.js";
import { extentOf, pictureOf } from "./picture.js";
import { sheetOf } from "./sheet.js";

const MOST_TO_DRAW = 2000;

/**
 * The instance and its answer as SVG: a network as arrows, and a household as lists. Past 2,000 chores or agents it
 * shows only the conflict, or throws an `InputError`.
 */
export async function drawSvg(instance: Instance, result?: Result): Promise<string> {
  const extent = extentOf(instance, result, MOST_TO_DRAW);
  if (!extent) {
    throw invalid.size(
      `a picture holds at most ${counted(MOST_TO_DRAW, "chore")} and as many agents. Write CSV, or GraphML for a graph viewer, instead.`,
    );
  }
  const title = `${result ? headline(instance, result) : counted(instance.choreCount, "chore")}${extent === "conflict" ? " Only the conflict is shown." : ""}`;
  const picture = suitsLists(instance) ? undefined : await pictureOf(instance, result, MOST_TO_DRAW);
  return sheetOf(title, picture ? drawArrows(picture) : drawLists(instance, result, extent === "conflict"));
}

import { counted } from "@efx-orient/model/internal";
import type { Row } from "../cells/measure.js";
import { geometricMean } from "../cells/statistics.js";
import type { Selection } from "../options/selection.js";
import { ratioText } from "./columns.js";
import { type Figure, growthFigures, seriesOf } from "./figures.js";
import { instanceName, isReference } from "./ranking.js";

/** In a run on goods, the same graphs are also solved as chores. Those cells are not ranked. */
export const isForSeparation = ({ kind }: Row, { goods }: Pick<Selection, "goods">) =>
  goods === true && kind !== "goods" && kind !== "formulas";

/** The default on each instance that it decided both ways. */
function pairsIn(rows: readonly Row[]): { goods: Row; chores: Row }[] {
  const timed = rows.filter((row) => isReference(row) && row.total);
  const asChores = new Map(timed.filter(({ kind }) => kind !== "goods").map((row) => [instanceName(row), row]));
  return timed.flatMap((goods) => {
    const chores = goods.kind === "goods" && asChores.get(instanceName(goods));
    return chores ? { goods, chores } : [];
  });
}

export function separationFindings(rows: readonly Row[]): string[] {
  const pairs = pairsIn(rows);
  if (pairs.length === 0) return [];
  const ratio = geometricMean(
    pairs.map(({ goods, chores }) => Number(goods.total?.median) / Number(chores.total?.median)),
  );
  const [asGoods, asChores] = (["goods", "chores"] as const).map(
    (side) => pairs.filter((pair) => pair[side].status === "found").length,
  );
  return [
    `The same ${counted(pairs.length, "instance")} take ${ratioText(ratio)} times as long as goods as they do as chores. ${asGoods} have a fair orientation as goods, and ${asChores} as chores.`,
  ];
}

export function separationFigures(rows: readonly Row[]): Figure[] {
  const pairs = pairsIn(rows);
  const series = (["goods", "chores"] as const).map((side) =>
    seriesOf(
      `as ${side}`,
      pairs.map((pair) => pair[side]),
      ({ total }) => total,
    ),
  );
  const note = "The default method on the same numbers. Bars span all families and samples.";
  return growthFigures("separation", "The same graphs as goods and as chores", note, "wall-clock ms", series, "edges");
}

import { printable } from "@efx-orient/formats";
import { generate } from "@efx-orient/generators";
import { type Fairness, InputError } from "@efx-orient/model";
import { grouped, notionOf } from "@efx-orient/model/internal";
import { orient } from "efx-orient";
import { OUR_VERSION } from "../cells/plug-ins.js";
import { shareOf, sumOf } from "../cells/statistics.js";
import type { Flags } from "../options/flags.js";
import type { OutputFolder } from "../report/output-folder.js";
import { add, addTable, createPage } from "../report/page.js";
import { linePlot } from "../report/plots.js";
import { alignedTable } from "../report/text.js";

const FREE_PERCENTS = [0, 50, 75, 90];
/** Chores for each agent. */
const DENSITIES = [0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 1, 1.2, 1.4, 1.6, 2, 2.5, 3, 3.5, 4];
const GRAPHS = 200;

interface Point {
  readonly agents: number;
  readonly free: number;
  readonly density: number;
  readonly chores: number;
  readonly solvable: number;
  readonly disagreements: number;
}

/** The share of `random` graphs with a fair orientation, at each of some numbers of agents. */
export async function measureDensity(flags: Flags, folder: OutputFolder, progress: (text: string) => void) {
  const { seeds, fairness } = flags;
  if (seeds.length > 1) throw new InputError("the density suite takes one seed, from which it counts up.");
  const sizes = Array.from(new Set(flags.sizes ?? [200, 2000]));
  for (const notice of folder.noticeOfReplacing("density.json")) progress(notice);
  const points: Point[] = [];
  for (const agents of sizes) {
    for (const free of FREE_PERCENTS) {
      progress(`${grouped(agents)} agents, ${free}% of the ends free`);
      for (const density of DENSITIES)
        points.push(await pointAt(agents, free, density, seeds[0], fairness as Fairness));
    }
  }

  const disagreements = sumOf(points.map((point) => point.disagreements));
  const title = `The share of random graphs with an ${notionOf(fairness).label} orientation`;
  const method = `Each figure is of ${GRAPHS} graphs from "efx generate random", with the seeds from ${seeds[0]} up, and has Wilson's 95% interval. The paper's reduction disagrees with orient on ${disagreements}.`;
  const { document, main } = createPage(title);
  add(main, "p", method, { class: "note" });
  const tables = sizes.map((agents) => {
    const [heading, own] = [`${grouped(agents)} agents`, points.filter((point) => point.agents === agents)];
    const [plot, table] = [plotOf(document, `${title}: ${heading}`, own), tableOf(own)];
    folder.write(`figures/density-${agents}.svg`, `${plot.outerHTML}\n`);
    add(main, "h2", heading);
    main.appendChild(plot);
    addTable(main, heading, table, () => true);
    return `${heading}\n${alignedTable(table, () => true)}`;
  });
  folder.write("density.html", document.toString());
  folder.write("density.csv", csvOf(points));
  const results = {
    version: 1,
    date: new Date().toISOString(),
    versions: { "efx-orient": OUR_VERSION },
    fairness,
    // These two are of the first size.
    agents: sizes[0],
    curves: FREE_PERCENTS.map((free) => ({
      free,
      shares: points
        .filter((point) => point.agents === sizes[0] && point.free === free)
        .map(({ solvable }) => solvable / GRAPHS),
    })),
    graphs: GRAPHS,
    densities: DENSITIES,
    points: points.map((point) => ({ ...point, share: shareOf(point.solvable, GRAPHS) })),
    disagreements,
  };
  folder.write("density.json", JSON.stringify(results, undefined, 2));
  const wrote = `Wrote density.html, density.csv, density.json and figures/ to ${printable(folder.path)}.`;
  return { agree: disagreements === 0, text: [title, tables, `${method}\n${wrote}`].flat().join("\n\n") };
}

/** Each graph is decided twice: on the graph itself, and by the paper's formula. */
async function pointAt(
  agents: number,
  free: number,
  density: number,
  firstSeed: number,
  fairness: Fairness,
): Promise<Point> {
  const chores = Math.round(density * agents);
  let [solvable, disagreements] = [0, 0];
  for (let seed = firstSeed; seed < firstSeed + GRAPHS; seed++) {
    const instance = generate("random", { agents, chores, free, seed });
    const own = await orient(instance, { fairness, improve: false, explain: false });
    const byPaper = await orient(instance, { fairness, reduction: "paper", explain: false });
    if (own.status !== byPaper.status) disagreements++;
    if (own.status === "found") solvable++;
  }
  return { agents, free, density, chores, solvable, disagreements };
}

function percentOf({ solvable }: Point) {
  const { value, low, high } = shareOf(solvable, GRAPHS);
  return { value: 100 * value, low: 100 * low, high: 100 * high };
}

function tableOf(points: readonly Point[]): string[][] {
  const cellOf = ({ value, low, high }: ReturnType<typeof percentOf>) =>
    `${value.toFixed(0)}% (${low.toFixed(0)}–${high.toFixed(0)})`;
  const lines = DENSITIES.map((density) =>
    [density.toFixed(1)].concat(
      points
        .filter((point) => point.density === density)
        .map(percentOf)
        .map(cellOf),
    ),
  );
  return [["chores ÷ agents"].concat(FREE_PERCENTS.map((free) => `${free}% free`))].concat(lines);
}

function plotOf(document: Document, title: string, points: readonly Point[]): Element {
  const series = FREE_PERCENTS.map((free) => ({
    name: `${free}% of ends free`,
    points: points.filter((point) => point.free === free).map((point) => ({ x: point.density, ...percentOf(point) })),
  }));
  const [x, y] = [
    { label: "chores for each agent", zero: true },
    { label: "% of graphs solvable", domain: [0, 100] },
  ];
  return linePlot(document, {
    title,
    series,
    x,
    y,
  });
}

function csvOf(points: readonly Point[]): string {
  const lines = points.map(({ agents, free, density, chores, solvable }) => {
    const { value, low, high } = shareOf(solvable, GRAPHS);
    return `${[agents, free, density, chores, GRAPHS, solvable, value, low.toFixed(4), high.toFixed(4)].join(",")}\n`;
  });
  return `agents,free_percent,chores_per_agent,chores,graphs,solvable,share,share_low,share_high\n${lines.join("")}`;
}

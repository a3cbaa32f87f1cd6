import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { printable } from "@efx-orient/formats";
import { generate } from "@efx-orient/generators";
import { InputError } from "@efx-orient/model";
import { grouped } from "@efx-orient/model/internal";
import { orient } from "efx-orient";
import type { Flags } from "./flags.js";
import { OUR_VERSION } from "./plug-ins.js";
import { add, addTable, createPage } from "./report/page.js";
import { lines } from "./report/plots.js";
import { alignedTable } from "./report/text.js";

const FREE_PERCENTS = [0, 50, 75, 90];
/** Chores for each agent. */
const DENSITIES = [0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 1, 1.2, 1.4, 1.6, 2, 2.5, 3, 3.5, 4];
const GRAPHS = 200;

/** The share of `random` graphs with a fair orientation. Each is decided twice: on the graph, and by the paper's formula. */
export async function measureDensity({ sizes = [200], seeds, fairness, out }: Flags, progress: (text: string) => void) {
  if (sizes.length > 1 || seeds.length > 1)
    throw new InputError("the density suite takes one size, which is its agents, and one seed.");
  const [agents] = sizes;
  let disagreements = 0;
  const shareAt = async (free: number, density: number) => {
    let solvable = 0;
    for (let seed = seeds[0]; seed < seeds[0] + GRAPHS; seed++) {
      const instance = generate("random", { agents, chores: Math.round(density * agents), free, seed });
      const own = await orient(instance, { fairness, improve: false, explain: false });
      const byPaper = await orient(instance, { fairness, reduction: "paper", explain: false });
      if (own.status !== byPaper.status) disagreements++;
      if (own.status === "found") solvable++;
    }
    return solvable / GRAPHS;
  };
  const curves: { free: number; shares: number[] }[] = [];
  for (const free of FREE_PERCENTS) {
    progress(`${free}% of the ends free`);
    const shares: number[] = [];
    for (const density of DENSITIES) shares.push(await shareAt(free, density));
    curves.push({ free, shares });
  }

  const title = `The share of random graphs with an ${fairness.toUpperCase()} orientation`;
  const method = `Each figure is of ${GRAPHS} graphs from "efx generate random", with ${grouped(agents)} agents and the seeds from ${seeds[0]} up. The paper's reduction disagrees with orient on ${disagreements}.`;
  const table = [["chores ÷ agents"].concat(curves.map(({ free }) => `${free}% free`))].concat(
    DENSITIES.map((density, at) =>
      [density.toFixed(1)].concat(curves.map(({ shares }) => `${Math.round(100 * shares[at])}%`)),
    ),
  );
  const { document, main } = createPage(title);
  const series = curves.map(({ free, shares }) => ({
    name: `${free}% of ends free`,
    points: shares.map((share, at) => [DENSITIES[at], 100 * share] as const),
  }));
  main.appendChild(
    lines(
      document,
      title,
      series,
      { label: "chores for each agent", zero: true },
      { label: "% solvable", domain: [0, 100] },
      420,
    ),
  );
  add(main, "p", method, { class: "note" });
  addTable(main, "The figures", table, () => true);
  writeFileSync(join(out, "density.html"), document.toString());
  const results = {
    version: 1,
    date: new Date().toISOString(),
    versions: { "efx-orient": OUR_VERSION },
    fairness,
    agents,
    graphs: GRAPHS,
    densities: DENSITIES,
    curves,
    disagreements,
  };
  writeFileSync(join(out, "density.json"), JSON.stringify(results, undefined, 2));
  const wrote = `Wrote density.html and density.json to ${printable(out)}.`;
  return { agree: disagreements === 0, text: `${title}\n\n${alignedTable(table, () => true)}\n\n${method}\n${wrote}` };
}

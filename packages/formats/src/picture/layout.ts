export interface Point {
  readonly x: number;
  readonly y: number;
}

const POINTS_PER_INCH = 72;
/** Stress majorisation gives the best pictures, but takes cubic time. */
const MOST_AGENTS_FOR_NEATO = 300;

/**
 * Where to draw each agent, by Graphviz. `ends` has two agents for each chore, and `spacing` is the length that a lone
 * chore needs. Only numbers reach Graphviz, and the same graph always gets the same places.
 */
export async function placeAgents(
  agentCount: number,
  ends: readonly (readonly [number, number])[],
  spacing: number,
): Promise<Point[]> {
  const multiplicity = new Map<string, number>();
  for (const [a, b] of ends) {
    const pair = `${Math.min(a, b)}--${Math.max(a, b)}`;
    if (a !== b) multiplicity.set(pair, (multiplicity.get(pair) ?? 0) + 1);
  }
  const inches = (points: number) => (points / POINTS_PER_INCH).toFixed(2);
  const nodes = Array.from({ length: agentCount }, (_, agent) => agent).join(";");
  const edges = Array.from(multiplicity, ([pair, count]) => `${pair}[len=${inches(spacing + 22 * (count - 1))}]`);
  const size = inches(0.62 * spacing);
  const source = `graph{overlap=scale;splines=none;normalize=true;pack=40;start=1;node[label="",shape=circle,width=${size}];${nodes}\n${edges.join(";")}}`;
  const graphviz = await (await import("@viz-js/viz")).instance();
  const engine = agentCount <= MOST_AGENTS_FOR_NEATO ? "neato" : "sfdp";
  const { objects = [] } = graphviz.renderJSON(source, { engine, format: "json0" }) as { objects?: { pos: string }[] };
  return objects.map(({ pos }) => {
    const [x, y] = pos.split(",").map(Number);
    return { x, y: -y };
  });
}

/** The most agents that one table may be about. */
const MOST_NEIGHBOURS = 10;

/**
 * An order in which each agent has few neighbours left, once the neighbours of each earlier one have been joined to each
 * other, or `undefined` if the least degree leads to none. `groups` are agents who share a chore.
 *
 * An agent whose neighbour has just gone waits at the back, and two neighbours count as little as none. So a path is
 * halved again and again, and most of the numbers that are multiplied stay short.
 */
export function eliminationOrder(groups: readonly (readonly number[])[]): number[] | undefined {
  const nodes = new Map<number, Node>();
  for (const group of groups) {
    if (group.length > MOST_NEIGHBOURS + 1) return undefined;
    for (const agent of group) if (!nodes.has(agent)) nodes.set(agent, { agent, neighbours: new Set(), place: -1 });
    join(group.map((agent) => nodes.get(agent) as Node));
  }

  const queues = Array.from({ length: MOST_NEIGHBOURS + 1 }, () => ({ waiting: [] as Node[], next: 0 }));
  const queueOf = (node: Node) => queues[Math.max(node.neighbours.size, 2)];
  const enqueue = (node: Node) => {
    node.place = (queueOf(node)?.waiting.push(node) ?? 0) - 1;
  };
  for (const node of nodes.values()) enqueue(node);

  const order: number[] = [];
  while (order.length < nodes.size) {
    const queue = queues.find(({ waiting, next }) => next < waiting.length);
    if (!queue) return undefined;
    const node = queue.waiting[queue.next++];
    if (queueOf(node) !== queue || node.place !== queue.next - 1) continue;
    order.push(node.agent);
    const neighbours = Array.from(node.neighbours);
    for (const other of neighbours) other.neighbours.delete(node);
    join(neighbours);
    neighbours.forEach(enqueue);
  }
  return order;
}

interface Node {
  readonly agent: number;
  readonly neighbours: Set<Node>;
  /** In the queue of its degree. Its earlier entries are stale. */
  place: number;
}

function join(nodes: readonly Node[]): void {
  for (const node of nodes) for (const other of nodes) if (other !== node) node.neighbours.add(other);
}

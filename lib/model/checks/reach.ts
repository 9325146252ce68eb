import type { Network } from "../network.js";

type Graph = readonly (readonly number[])[];

function reversed(graph: Graph): number[][] {
  const back = graph.map((): number[] => []);
  graph.forEach((targets, node) => targets.forEach((target) => back[target].push(node)));
  return back;
}

/** Depth first, with a stack of its own, since a city is deeper than the call stack. */
function finishingOrder(graph: Graph): number[] {
  const order: number[] = [];
  const taken = new Int32Array(graph.length).fill(-1);
  for (let root = 0; root < graph.length; root++) {
    if (taken[root] >= 0) continue;
    taken[root] = 0;
    for (const stack = [root]; stack.length > 0;) {
      const node = stack[stack.length - 1];
      const next = graph[node].at(taken[node]++);
      if (next === undefined) order.push(stack.pop()!);
      else if (taken[next] < 0) taken[stack[stack.push(next) - 1]] = 0;
    }
  }
  return order;
}

/** Kosaraju's strongly connected components: each node gets the number of one node of its component. */
function components(graph: Graph): Int32Array {
  const back = reversed(graph);
  const component = new Int32Array(graph.length).fill(-1);
  for (const root of finishingOrder(graph).reverse()) {
    if (component[root] >= 0) continue;
    component[root] = root;
    const members = [root];
    for (const node of members) {
      for (const other of back[node].filter((other) => component[other] < 0)) {
        component[other] = root;
        members.push(other);
      }
    }
  }
  return component;
}

function search(graph: Graph, starts: Iterable<number>): Set<number> {
  const reached = new Set(starts);
  for (const node of reached) for (const next of graph[node]) reached.add(next);
  return reached;
}

/** Searches over parts of the network within which a car can get anywhere. Most of a city is one part. */
export interface Reach {
  /** The parts of those edges that are open to cars. */
  partsOf(edges: readonly string[]): number[];
  downstream(parts: Iterable<number>): Set<number>;
  upstream(parts: Iterable<number>): Set<number>;
}

const known = new WeakMap<Network, Reach>();

export function reachOf(network: Network): Reach {
  if (known.has(network)) return known.get(network)!;
  const open = [...network.edges.values()].filter(({ cars }) => cars);
  const index = new Map(open.map(({ id }, i) => [id, i]));
  const nodesOf = (edges: readonly string[]): number[] => edges.flatMap((id) => index.get(id) ?? []);
  const graph = open.map(({ next }) => nodesOf(next));
  const part = components(graph);
  const forward = graph.map((): number[] => []);
  graph.forEach((targets, node) => {
    for (const target of targets) if (part[target] !== part[node]) forward[part[node]].push(part[target]);
  });
  const backward = reversed(forward);
  const reach: Reach = {
    partsOf: (edges) => [...new Set(nodesOf(edges).map((node) => part[node]))],
    downstream: (parts) => search(forward, parts),
    upstream: (parts) => search(backward, parts),
  };
  known.set(network, reach);
  return reach;
}

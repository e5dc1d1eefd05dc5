/**
 * Numbers a problem as the engine needs it, where every edge joins two nodes.
 *
 * An end on a cluster's frame gets an invisible node in that cluster. For an edge from outside this
 * is an anchor, which the engine takes out again. For an edge to the cluster's own contents it is a
 * gate in the first or last row, from which the edge is later carried on to the frame.
 */
import { entryOf, present } from "../lookup.js";
import { clusterAround, holds } from "./problem.js";
import type { Cluster, Direction, Edge, End, Node, Problem } from "./problem.js";

export interface Row {
  cluster: Cluster;
  isLast: boolean;
}

export interface Numbering {
  /** In preorder, from 1, each with the number of the last one in it. */
  clusters: Map<Cluster, { number: number; last: number }>;
  nodes: Map<Node, number>;
  standIns: Map<End, Node>;
  gates: Map<Node, Row>;
  directions: Map<Cluster, Direction>;
}

function numberClusters(nodes: Node[]): Numbering["clusters"] {
  const children = new Map<Cluster | undefined, Set<Cluster>>();
  for (const node of nodes)
    for (let cluster = node.parent; cluster; cluster = cluster.parent)
      entryOf(children, cluster.parent, () => new Set()).add(cluster);
  const clusters: Numbering["clusters"] = new Map();
  const visit = (cluster: Cluster): void => {
    const entry = { number: clusters.size + 1, last: 0 };
    clusters.set(cluster, entry);
    children.get(cluster)?.forEach(visit);
    entry.last = clusters.size;
  };
  children.get(undefined)?.forEach(visit);
  return clusters;
}

/** A direction acts on edges. A cluster that has none of its own hands it on to those within it. */
function findDirections(clusters: Iterable<Cluster>, edges: Edge[]): Numbering["directions"] {
  const homes = new Set(edges.filter(({ tail, head }) => tail.at !== head.at).map(clusterAround));
  const directions = new Map<Cluster, Direction>();
  const handedOn = new Map<Cluster | undefined, Direction>();
  for (const cluster of clusters) {
    const direction = cluster.direction ?? handedOn.get(cluster.parent);
    if (direction) (homes.has(cluster) ? directions : handedOn).set(cluster, direction);
  }
  return directions;
}

export function numberProblem({ options, nodes, edges }: Problem): Numbering {
  const clusters = numberClusters(nodes);
  const numbering: Numbering = {
    clusters,
    nodes: new Map(nodes.map((node, number) => [node, number])),
    standIns: new Map(),
    gates: new Map(),
    directions: findDirections(clusters.keys(), edges),
  };
  const addPoint = (parent: Cluster): Node => {
    const size = { width: 2, height: 2 };
    const node: Node = { kind: "node", name: parent.name, parent, size, isInvisible: true };
    numbering.nodes.set(node, numbering.nodes.size);
    return node;
  };
  const anchors = new Map<Cluster, Node>();
  // The route mode keeps its anchors, which would then have no place. Any member serves there.
  const makeAnchor = (cluster: Cluster): Node =>
    options.mode === "route" ? present(nodes.find((n) => holds(cluster, n))) : addPoint(cluster);

  for (const { name, tail, head } of edges) {
    for (const [end, other] of [
      [tail, head],
      [head, tail],
    ] as const) {
      const cluster = end.at;
      if (cluster.kind === "node") continue;
      if (cluster === other.at && (options.isSketched || options.mode === "route"))
        throw new Error(
          `column: edge "${name}" is a loop on the container "${cluster.name}", ` +
            "which cannot be drawn with a sketch or in the route mode",
        );
      const isInward = holds(cluster, other.at);
      const standIn = isInward
        ? addPoint(cluster)
        : entryOf(anchors, cluster, () => makeAnchor(cluster));
      numbering.standIns.set(end, standIn);
      if (isInward) numbering.gates.set(standIn, { cluster, isLast: end === head });
    }
  }
  return numbering;
}

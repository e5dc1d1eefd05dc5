/**
 * Reads a drawn graph as a painter of ELK's JSON would, and checks the picture. The tests run it on
 * elkjs's drawings too, which shows that it reads the coordinate systems as ELK means them.
 */
import assert from "node:assert/strict";

/** In pixels. The engine works in whole ones. */
const SLACK = 1.01;

const moved = (item, by) => ({ ...item, x: item.x + by.x, y: item.y + by.y });

/** The distance along the better axis; negative where the boxes overlap. */
export function gap(a, b) {
  const on = (at, extent) =>
    Math.max(a[at] - b[at] - (b[extent] ?? 0), b[at] - a[at] - (a[extent] ?? 0));
  return Math.max(on("x", "width"), on("y", "height"));
}

/** By id, all nodes, ports and edges, measured from the root's corner. */
export function picture(root) {
  const items = { [root.id]: { ...root, x: 0, y: 0, kind: "root" } };
  const edges = [];
  const visit = (json) => {
    const parent = items[json.id];
    edges.push(...(json.edges ?? []));
    for (const port of json.ports ?? [])
      items[port.id] = { ...moved(port, parent), kind: "port", parent };
    for (const child of json.children ?? []) {
      items[child.id] = {
        ...moved(child, parent),
        kind: child.children?.length ? "container" : "node",
        parent,
      };
      visit(child);
    }
  };
  visit(root);
  for (const edge of edges) {
    assert.equal(edge.sections?.length, 1, `${edge.id} has one section`);
    const [{ startPoint, bendPoints = [], endPoint }] = edge.sections;
    const origin = items[edge.container];
    const points = [startPoint, ...bendPoints, endPoint].map((point) => moved(point, origin));
    const labels = (edge.labels ?? []).map((label) => moved(label, origin));
    items[edge.id] = { ...edge, kind: "edge", points, labels };
  }
  return items;
}

function checkNode(node, nodes) {
  const { parent } = node;
  for (const corner of [
    { x: node.x, y: node.y },
    { x: node.x + node.width, y: node.y + node.height },
  ])
    assert.ok(gap(corner, parent) < 0, `${node.id} lies in ${parent.id}`);
  for (const other of nodes)
    if (other !== node && other.parent === parent)
      assert.ok(gap(node, other) > 0, `${node.id} is clear of ${other.id}`);
}

function checkEdge(edge, items, leaves, isOrthogonal) {
  const { points, sections } = edge;
  const ends = [
    [points[0], sections[0].incomingShape],
    [points.at(-1), sections[0].outgoingShape],
  ];
  for (const [point, id] of ends)
    assert.ok(Math.abs(gap(point, items[id])) <= SLACK, `${edge.id} touches ${id}`);
  const segments = points.slice(1).map((b, i) => {
    const a = points[i];
    return {
      x: Math.min(a.x, b.x),
      y: Math.min(a.y, b.y),
      width: Math.abs(a.x - b.x),
      height: Math.abs(a.y - b.y),
    };
  });
  for (const label of edge.labels) {
    assert.ok(
      segments.some((segment) => gap(segment, label) < 24),
      `${edge.id} passes its label`,
    );
    for (const leaf of leaves)
      assert.ok(gap(label, leaf) >= 0, `the label of ${edge.id} is clear of ${leaf.id}`);
  }
  for (const segment of isOrthogonal ? segments : []) {
    assert.ok(Math.min(segment.width, segment.height) < 1e-6, `${edge.id} is orthogonal`);
    for (const leaf of leaves)
      assert.ok(gap(segment, leaf) > -SLACK, `${edge.id} is clear of ${leaf.id}`);
  }
}

/** Returns the picture. */
export function check(root, { isOrthogonal = true } = {}) {
  const items = picture(root);
  const all = (...kinds) => Object.values(items).filter(({ kind }) => kinds.includes(kind));
  const nodes = all("node", "container");
  for (const node of nodes) checkNode(node, nodes);
  for (const port of all("port"))
    assert.ok(Math.abs(gap(port, port.parent)) < 1e-6, `${port.id} stands on its node`);
  for (const edge of all("edge")) checkEdge(edge, items, all("node"), isOrthogonal);
  return items;
}

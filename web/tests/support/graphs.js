/** Graphs in ELK's JSON, for the tests and the benchmark. */

export const node = (id, more) => ({ id, width: 60, height: 30, ...more });
export const edge = (source, target, more) => ({
  id: `${source}-${target}`,
  sources: [source],
  targets: [target],
  ...more,
});
export const label = (text, layoutOptions) => ({
  text,
  width: 7 * text.length,
  height: 14,
  layoutOptions,
});
export const graph = (children, edges = [], layoutOptions = {}) => ({
  id: "root",
  layoutOptions,
  children,
  edges,
});

/** Gives whole numbers below a limit, the same ones for the same seed. */
function randomStream(seed) {
  let state = seed * 7919 + 1;
  return (limit) => {
    state = (state * 48271) % 2147483647;
    return state % limit;
  };
}

/** A connected flow with 1.3 edges for each node. They join near nodes, and a few run back. */
export function flow(count, seed) {
  const random = randomStream(seed);
  const earlier = (v) => Math.max(0, v - 1 - random(8));
  const children = Array.from({ length: count }, (_, v) =>
    node(`n${v}`, { width: 50 + random(70), height: 30 + 10 * random(3) }),
  );
  const pairs = children.slice(1).map((_, v) => [earlier(v + 1), v + 1]);
  while (pairs.length < 1.3 * count) {
    const v = 1 + random(count - 1);
    pairs.push(random(8) === 0 ? [v, earlier(v)] : [earlier(v), v]);
  }
  const edges = pairs.map(([u, v], e) => edge(`n${u}`, `n${v}`, { id: `e${e}` }));
  return graph(children, edges, { "elk.direction": "DOWN" });
}

/** A flow in any direction, with nested containers, ports, labels, a loop and fractional sizes. */
export function mixture(seed) {
  const random = randomStream(seed + 1000);
  const { children, edges } = flow(10 + random(8), seed);
  edges.push(edge("n1", "n1"));
  for (const child of children) child.width += random(4) / 4;
  for (const link of edges) {
    if (random(4) === 0) link.labels = [label(link.id)];
    for (const ids of [link.sources, link.targets]) {
      const owner = children.find(({ id }) => id === ids[0]);
      if (random(5) > 0 || owner.ports?.length >= 2) continue;
      const side = ["NORTH", "EAST", "SOUTH", "WEST"][random(4)];
      ids[0] = `${owner.id}.${owner.ports?.length ?? 0}`;
      owner.layoutOptions = { "elk.portConstraints": "FIXED_SIDE" };
      (owner.ports ??= []).push({
        id: ids[0],
        width: 6,
        height: 6,
        layoutOptions: { "elk.port.side": side },
      });
    }
  }
  const inner = { id: "inner", children: children.splice(5, 2) };
  children.push({ id: "outer", children: [...children.splice(3, 2), inner] });
  edges.push(edge("n0", "inner"));
  return graph(children, edges, {
    "elk.direction": ["DOWN", "RIGHT", "UP", "LEFT"][seed % 4],
    "elk.hierarchyHandling": "INCLUDE_CHILDREN",
  });
}

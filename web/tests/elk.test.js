/** The class takes and returns ELK's JSON, as elkjs does. */
import assert from "node:assert/strict";
import { test } from "node:test";
import ELK from "elkjs";
import Column from "graphviz-column";
import { check, gap } from "./support/checker.js";
import { edge, flow, graph, label, mixture, node } from "./support/graphs.js";

const elk = new ELK();
const column = new Column({ onNotice: assert.fail });
const draw = async (input, rules) => check(await column.layout(input), rules);
const pair = (options) => graph([node("a"), node("b")], [edge("a", "b")], options);
const port = (id, side, more) => ({
  id,
  width: 8,
  height: 8,
  layoutOptions: side && { "elk.port.side": side },
  ...more,
});

/** Both engines draw the input, and `aspect` must find the same in both pictures. */
async function agree(input, aspect, rules) {
  const theirs = check(await elk.layout(structuredClone(input)), rules);
  const ours = await draw(structuredClone(input), rules);
  assert.deepEqual(aspect(ours), aspect(theirs));
  return ours;
}

const places =
  (...ids) =>
  (items) =>
    ids.map((id) => [id, items[id].x, items[id].y, items[id].width, items[id].height]);

test("a pair has elkjs's very coordinates, in each direction and under each spelling", async () => {
  const spellings = [
    { "elk.direction": "DOWN", "elk.layered.spacing.nodeNodeBetweenLayers": "50" },
    { "org.eclipse.elk.direction": "LEFT", "layered.spacing.nodeNodeBetweenLayers": 44 },
    {
      "elk.direction": 4,
      nodeNodeBetweenLayers: "60.0",
      "elk.padding": "[top=3,left=5,bottom=7,right=9]",
    },
    {
      "elk.algorithm": "layered",
      "spacing.nodeNodeBetweenLayers": "70",
      "elk.direction": "UNDEFINED",
    },
  ];
  for (const options of spellings)
    await agree(pair(options), (items) => [places("root", "a", "b")(items), items["a-b"].sections]);
});

test("nested graphs are drawn soundly, with each edge in the container that elkjs names", async () => {
  const containers = (items) =>
    Object.values(items).flatMap(({ id, container, sections }) =>
      sections
        ? [[id, container, sections[0].id, sections[0].incomingShape, sections[0].outgoingShape]]
        : [],
    );
  for (let seed = 1; seed <= 4; seed++) await agree(mixture(seed), containers);
  for (let seed = 5; seed <= 60; seed++) await draw(mixture(seed));
});

test("every mode draws nested graphs", async () => {
  for (const mode of ["argument", "layered", "uml", "free"])
    for (let seed = 1; seed <= 4; seed++) {
      const drawn = await new Column({ onNotice() {} }).layout(mixture(seed), {
        layoutOptions: { "column.mode": mode },
      });
      check(drawn, { isOrthogonal: mode !== "layered" });
    }
});

test("edges may be listed at any level, and may join a container to its child or itself", async () => {
  const group = {
    id: "g",
    children: [node("b"), node("c")],
    edges: [edge("c", "a"), edge("g", "b"), edge("c", "g")],
  };
  const input = graph([node("a"), group], [edge("b", "c"), edge("g", "g")], {
    hierarchyHandling: "INCLUDE_CHILDREN",
  });
  await agree(input, (items) =>
    ["c-a", "g-b", "c-g", "b-c", "g-g"].map((id) => items[id].container),
  );
});

test("edges can be measured from the root or from the node that lists them", async () => {
  for (const [system, origin] of [
    ["ROOT", "root"],
    ["PARENT", "h"],
  ]) {
    const children = [
      { id: "g", children: [node("a"), node("b")] },
      { id: "h", children: [node("c")], edges: [edge("a", "b")] },
    ];
    const drawn = await column.layout(graph(children, [], { "elk.json.edgeCoords": system }));
    children[1].edges[0].container = origin;
    check(drawn);
  }
});

test("the older form of an edge, numbers as ids and options in properties work", async () => {
  const input = {
    id: 0,
    properties: { "elk.direction": "UP", mine: 1 },
    children: [node(1), node(2)],
  };
  input.edges = [{ id: 3, source: 1, target: 2 }];
  await agree(input, (items) => items[1].y > items[2].y);
});

test("the graph itself is returned, with the fields that we do not know", async () => {
  const data = { colour: "red" };
  const input = graph(
    [node("a", { data }), node("b")],
    [edge("a", "b", { data, labels: [{ ...label("x"), data }] })],
  );
  assert.equal(await column.layout(input), input);
  for (const holder of [input.children[0], input.edges[0], input.edges[0].labels[0]])
    assert.equal(holder.data, data);
  assert.deepEqual(await column.layout(structuredClone(input)), input);
});

test("an empty graph, and nodes without a size, are drawn", async () => {
  assert.equal((await column.layout({ id: "root" })).width, 24);
  const items = await draw(graph([{ id: "a" }, { id: "b", children: [] }], [edge("a", "b")]));
  assert.deepEqual([items.a.width, items.b.height], [0, 0]);
});

test("a port keeps its position, its side or its order, as in elkjs", async () => {
  const withPorts = (constraints, ports) =>
    graph(
      [
        node("a", {
          width: 80,
          height: 60,
          ports,
          layoutOptions: { portConstraints: constraints },
        }),
        node("b"),
      ],
      ports.flatMap(({ id }) => [edge(id, "b"), edge(id, "b", { id: `${id} again` })]),
    );
  const offsets = ({ a }) => a.ports.map(({ x, y }) => [x, y]);
  await agree(
    withPorts("FIXED_POS", [
      port("p", "EAST", { x: 80, y: 5 }),
      port("q", "SOUTH", { x: 11, y: 60 }),
    ]),
    offsets,
  );
  await agree(
    withPorts(
      "FIXED_SIDE",
      ["NORTH", "EAST", "SOUTH", "WEST"].map((side) => port(side, side)),
    ),
    offsets,
  );
  await agree(withPorts("FREE", [port("p", "NORTH")]), offsets);
  const indexed = [2, 0, 1].map((i) =>
    port(`p${i}`, "", { layoutOptions: { "port.side": "SOUTH", "port.index": i } }),
  );
  await agree(withPorts("FIXED_ORDER", indexed), offsets);
});

test("a loop may start and end at one port", async () => {
  const { points } = (await draw(graph([node("a", { ports: [port("p")] })], [edge("p", "p")])))[
    "p-p"
  ];
  assert.deepEqual(points[0], points.at(-1));
});

test("the ports of a side are ordered so that their edges do not cross", async () => {
  const owner = (id) => node(id, { height: 60, ports: [port(`${id}1`), port(`${id}2`)] });
  const items = await draw(graph([owner("a"), owner("b")], [edge("a1", "b2"), edge("a2", "b1")]));
  assert.equal(items.a1.y < items.a2.y, items.b2.y < items.b1.y);
  assert.ok(gap(items.a1, items.a2) >= 0 && gap(items.b1, items.b2) >= 0);
});

test("a port of a container moves to its edge, with a notice", async () => {
  const notices = [];
  const input = graph(
    [node("a"), { id: "g", ports: [port("p")], children: [node("b")] }],
    [edge("a", "p")],
  );
  check(await new Column({ onNotice: (text) => notices.push(text) }).layout(input));
  assert.match(notices.join(), /ports of the container "g"/);
});

test("the labels of a node stand where elkjs puts them", async () => {
  const placements = [
    "INSIDE V_CENTER H_CENTER",
    "[H_LEFT, V_TOP, INSIDE]",
    "OUTSIDE V_BOTTOM H_CENTER",
    "OUTSIDE H_RIGHT V_CENTER",
  ];
  for (const placement of [...placements, undefined]) {
    const labels = [label("text", placement && { "elk.nodeLabels.placement": placement })];
    await agree(graph([node("a", { labels })]), ({ a }) => [a.labels[0].x, a.labels[0].y]);
  }
});

test("an outside label and a container's title get room", async () => {
  const below = label("a rather long caption", {
    "nodeLabels.placement": "OUTSIDE V_BOTTOM H_CENTER",
  });
  const title = label("a title that is much wider than both nodes are");
  const group = { id: "g", labels: [title], children: [node("a", { labels: [below] }), node("b")] };
  const { g, a, b } = await draw(graph([group], [], { "elk.direction": "DOWN" }));
  assert.ok(gap({ ...below, x: a.x + below.x, y: a.y + below.y }, b) > 0);
  assert.ok(
    title.x > 0 &&
      title.x + title.width < g.width &&
      g.y + title.y + title.height <= Math.min(a.y, b.y),
  );
});

test("an edge has labels at its ends, and several in its middle", async () => {
  const at = (place) => label(place, { "elk.edgeLabels.placement": place });
  const input = graph(
    [node("a"), node("b")],
    [
      edge("a", "b", {
        labels: [at("TAIL"), at("CENTER"), { ...label("more"), height: 6 }, at("HEAD")],
      }),
    ],
  );
  const { labels } = (await draw(input))["a-b"];
  assert.ok(labels[0].x < labels[3].x);
  labels.forEach((one, i) =>
    labels.slice(i + 1).forEach((other) => assert.ok(gap(one, other) >= 0)),
  );
});

test("spacing, and a container's padding and direction, are obeyed", async () => {
  const layoutOptions = {
    "elk.direction": "RIGHT",
    "elk.padding": "[top=50,left=20,bottom=20,right=20]",
  };
  const group = {
    id: "g",
    layoutOptions,
    children: [node("x"), node("y")],
    edges: [edge("x", "y")],
  };
  const input = graph([node("a"), node("b"), node("c"), group], [edge("a", "b"), edge("a", "c")]);
  const { b, c, g, x, y } = await draw({
    ...input,
    layoutOptions: { "elk.direction": "DOWN", "elk.spacing.nodeNode": 90 },
  });
  assert.ok(gap(b, c) >= 90);
  assert.deepEqual([x.x - g.x, x.y - g.y, y.y - g.y, g.height], [20, 50, 50, 100]);
});

test("the graph's options come before the call's, and those before the constructor's", async () => {
  const down = new Column({ defaultLayoutOptions: { "elk.direction": "DOWN" } });
  const up = { layoutOptions: { "elk.direction": "UP" } };
  const heading = ({ children: [a, b] }) => [Math.sign(b.x - a.x), Math.sign(b.y - a.y)];
  assert.deepEqual(heading(await down.layout(pair())), [0, 1]);
  assert.deepEqual(heading(await down.layout(pair(), up)), [0, -1]);
  assert.deepEqual(heading(await down.layout(pair({ direction: " left " }), up)), [-1, 0]);
});

test("polylines slant, and splines come as control points", async () => {
  const drawWith = async (routing) => {
    const items = await draw(
      { ...flow(12, 1), layoutOptions: { "elk.edgeRouting": routing } },
      { isOrthogonal: false },
    );
    return Object.values(items).flatMap(({ points }) => (points ? [points] : []));
  };
  assert.ok((await drawWith("POLYLINE")).some(([a, b]) => a.x !== b.x && a.y !== b.y));
  assert.ok((await drawWith("SPLINES")).every(({ length }) => length >= 4 && length % 3 === 1));
});

test("a bound is met by rearranging, in any direction", async () => {
  const leaves = Array.from({ length: 16 }, (_, i) => `leaf${i}`);
  const star = (options) =>
    graph(
      ["hub", ...leaves].map((id) => node(id)),
      leaves.map((id) => edge("hub", id)),
      options,
    );
  assert.ok((await draw(star({ "elk.direction": "DOWN" }))).root.width > 1000);
  assert.ok(
    (await draw(star({ "elk.direction": "DOWN", "column.maxwidth": "5in" }))).root.width <= 480,
  );
  assert.ok(
    (await draw(star({ "elk.direction": "LEFT", "column.maxheight": 400 }))).root.height <= 400,
  );
});

test("a sketch sets the order of siblings, and the route mode keeps all places", async () => {
  const placed = (bX, options) =>
    graph(
      [
        node("a", { x: 110, y: 20 }),
        node("b", { x: bX, y: 120, width: 61 }),
        node("c", { x: 110.25, y: 120 }),
      ],
      [edge("a", "b"), edge("a", "c")],
      { "elk.direction": "DOWN", ...options },
    );
  for (const bX of [10, 210]) {
    const { b, c } = await draw(placed(bX, { "column.sketch": true }));
    assert.equal(b.x < c.x, bX === 10);
    const { a, b: keptB, c: keptC } = await draw(placed(bX, { "column.mode": "route" }));
    assert.deepEqual([a.x, a.y, keptB.x, keptC.x], [110, 20, bX, 110.25]);
  }
});

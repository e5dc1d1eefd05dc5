/** Bad input is refused with its cause, bad options are reported, and the next call works. */
import assert from "node:assert/strict";
import { test } from "node:test";
import Column from "graphviz-column";
import { idleMemory } from "../../node_modules/graphviz-column/dist/engine/runtime.js";
import { check } from "./support/checker.js";
import { edge, flow, graph, label, node } from "./support/graphs.js";

const two = () => [node("a"), node("b")];
const nested = (depth) =>
  depth === 0 ? node("leaf") : { id: `g${depth}`, children: [nested(depth - 1)] };
const huge = (count) => Array.from({ length: count }, (_, v) => node(`n${v}`, { width: 72000 }));

const REFUSALS = [
  [null, "the graph is null, which is no object"],
  [{ children: [] }, "the graph has no id"],
  [{ id: "root", children: {} }, 'graph "root" has an object as its children, which is no array'],
  [graph([node("a"), null]), 'graph "root" has null as children[1], which is no object'],
  [graph([{ width: 3 }]), 'children[0] of graph "root" has no id'],
  [graph([node("a"), { id: "g", children: [node("a")] }]), 'node "a" repeats the id of a node'],
  [graph([node("a", { ports: [{ id: "a" }] })]), 'port "a" of node "a" repeats the id of a node'],
  [graph(two(), [edge("a", "b"), edge("a", "b")]), 'edge "a-b" repeats the id of another edge'],
  [
    graph(two(), [edge("a", "z")]),
    'edge "a-z" has the target "z", which is the id of no node or port',
  ],
  [graph(two(), [edge("a", "b", { sources: [] })]), 'edge "a-b" has no source'],
  [
    graph(two(), [edge("a", "b", { targets: ["a", "b"] })]),
    'edge "a-b" has 2 targets, and a hyperedge',
  ],
  [graph([node("a", { width: -1 })]), 'node "a" has the width -1, which is negative'],
  [graph([node("a", { height: NaN })]), 'node "a" has the height NaN, which is not a number'],
  [graph([node("a", { width: "40px" })]), 'node "a" has the width "40px", which is not a number'],
  [
    graph([node("a", { width: Infinity })]),
    'node "a" has the width Infinity, which is past the limit of 72000',
  ],
  [
    graph(two(), [edge("a", "b", { labels: [{ ...label("x"), height: -2 }] })]),
    'label "x" of edge "a-b" has the height -2',
  ],
  [graph([nested(501)]), 'node "g1" is nested deeper than the limit of 500'],
  [graph(huge(3000)), 'graph "root" cannot be drawn: the boxes, labels and gaps add up to over'],
];

for (const [input, message] of REFUSALS)
  test(`refused: ${message}`, async () => {
    const column = new Column();
    const before = structuredClone(input);
    await assert.rejects(column.layout(input), (error) => {
      assert.ok(error.message.startsWith(`column: ${message}`), error.message);
      return true;
    });
    assert.deepEqual(input, before);
    check(await column.layout(flow(5, 1)));
  });

test("an option that is not obeyed is reported once, and the graph is drawn", async () => {
  const notices = [];
  const onNotice = (text) => notices.push(text);
  for (const prefix of ["elk.", "org.eclipse.elk."]) {
    const children = two().map((child) => ({
      ...child,
      layoutOptions: { "elk.spacing.nodeNode": "5" },
    }));
    const options = {
      [`${prefix}layered.thoroughness`]: "9",
      "elk.algorithm": "radial",
      "column.effort": "much",
    };
    check(await new Column({ onNotice }).layout(graph(children, [edge("a", "b")], options)));
  }
  assert.deepEqual(notices, [
    'column: elk.layered.thoroughness="9" on graph "root" is ignored: this engine has no such option',
    'column: elk.algorithm="radial" on graph "root" is ignored: it takes layered or column; column.mode chooses another kind of drawing',
    'column: column.effort="much" on graph "root" is ignored: it takes a number from 0 to 1000',
    'column: elk.spacing.nodeNode="5" on node "a" is ignored: it is not obeyed on such an element',
  ]);
});

test("a bound that cannot be met is reported", async () => {
  const notices = [];
  await new Column({ onNotice: (text) => notices.push(text) }).layout(
    graph([node("a")], [], { "column.maxwidth": 64 }),
  );
  assert.deepEqual(notices, [
    "column: maxwidth is not met: the nearest drawing exceeds it by 20 px",
  ]);
});

test("a warning of the engine names its nodes", async () => {
  const notices = [];
  const input = graph([node("größer", { x: 0, y: 0 }), node("b", { x: 5, y: 5 })], [], {
    "column.mode": "route",
  });
  await new Column({ onNotice: (text) => notices.push(text) }).layout(input);
  assert.match(notices.join(), /größer/);
});

test("after memory has run out, the calls that wait and those that follow work", async () => {
  const column = new Column({ maxMemory: 2 ** 24 });
  const [large, small] = await Promise.allSettled([
    column.layout(flow(20000, 1)),
    column.layout(flow(10, 1)),
  ]);
  assert.equal(
    large.reason.message,
    'column: graph "root" cannot be drawn: out of memory, of which maxMemory allows 16 MB',
  );
  check(small.value);
  assert.deepEqual(await column.layout(flow(10, 1)), small.value);
  assert.throws(
    () => new Column({ maxMemory: 5 }),
    /maxMemory is 5, but must be a number from 16777216/,
  );
});

// The initial memory leaves 8 MB beside the stack, so the loss of one block of an arena a call would show.
test("memory does not grow over a thousand calls", async () => {
  const heapAfter = async (calls) => {
    for (let i = 0; i < calls; i++) await new Column().layout(flow(6, i % 10));
    globalThis.gc();
    return process.memoryUsage().heapUsed;
  };
  const warm = await heapAfter(200);
  assert.ok((await heapAfter(1000)) - warm < 1e6);
  assert.equal(idleMemory(), 2 ** 24);
});

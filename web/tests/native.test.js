/** WebAssembly gives the same coordinates as the native program that NATIVE_TWIN names. */
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { test } from "node:test";
import { flow, mixture } from "./support/graphs.js";

const internal = (name) => import(`../../node_modules/graphviz-column/dist/${name}.js`);
const { OptionReader } = await internal("elk/options");
const { readGraph } = await internal("elk/read");
const { numberProblem } = await internal("engine/numbering");
const { writeRequest } = await internal("engine/request");
const { MEMORY, run } = await internal("engine/runtime");
const { Notices } = await internal("notices");

async function compare(graph, options) {
  const notices = new Notices(assert.fail);
  const { problem } = readGraph(graph, new OptionReader(notices, [options]), notices);
  const request = writeRequest(problem, numberProblem(problem));
  const ours = Buffer.from(await run(request, "the graph", MEMORY.usual));
  const native = execFileSync(process.env.NATIVE_TWIN, { input: request });
  const numbers = (bytes) =>
    Array.from({ length: bytes.readDoubleLE(0) }, (_, i) => bytes.readDoubleLE(8 * i));
  assert.ok(numbers(native).length > 2 * problem.nodes.length);
  // The C libraries round hypot differently, which shows in the last digits of slanted lines.
  const slack = problem.options.mode === "layered" ? 1e-9 : 0;
  const expected = numbers(native);
  assert.equal(numbers(ours).length, expected.length);
  numbers(ours).forEach((found, i) =>
    assert.ok(
      Math.abs(found - expected[i]) <= slack,
      `number ${i} is ${found}, not ${expected[i]}`,
    ),
  );
}

const SETTINGS = [
  { "column.effort": 1 },
  { "column.mode": "argument" },
  { "column.mode": "uml" },
  { "column.mode": "free" },
  { "column.maxwidth": 400 },
  { "elk.edgeRouting": "POLYLINE" },
  { "elk.edgeRouting": "SPLINES" },
];

for (const options of SETTINGS)
  test(`the same coordinates with ${JSON.stringify(options)}`, async () => {
    for (const graph of [mixture(1), mixture(2), flow(40, 3)]) await compare(graph, options);
  });

/**
 * Times the npm package beside elkjs, and measures what both draw. `make bench-web` runs this.
 * Further arguments are values of `column.effort`, each of which gets a row of its own.
 */
import ELK from "elkjs";
import Column from "graphviz-column";
import { picture } from "../web/tests/support/checker.js";
import { flow } from "../web/tests/support/graphs.js";

/** By the number of nodes, how many graphs are drawn. */
const GRAPHS = new Map([
  [20, 40],
  [100, 12],
  [500, 4],
]);
const ROUNDS = 3;

/** The places where a level and an upright segment cross, and those where any line bends. */
function countFlaws(drawn) {
  const lines = Object.values(picture(drawn)).flatMap(({ points }) => (points ? [points] : []));
  const segments = lines.flatMap((points) => points.slice(1).map((end, i) => [points[i], end]));
  const isWithin = (value, a, b) => Math.min(a, b) < value && value < Math.max(a, b);
  const crossings = new Set();
  for (const [a, b] of segments.filter(([a, b]) => a.y === b.y))
    for (const [c, d] of segments)
      if (c.x === d.x && isWithin(c.x, a.x, b.x) && isWithin(a.y, c.y, d.y))
        crossings.add(`${c.x} ${a.y}`);
  const bends = new Set(
    lines.flatMap((points) => points.slice(1, -1).map(({ x, y }) => `${x} ${y}`)),
  );
  return { crossings: crossings.size, bends: bends.size };
}

/** The means over the graphs. Each counts with its fastest round, in which the code is warm. */
async function measure(engine, nodes, count) {
  const mean = { milliseconds: 0, crossings: 0, bends: 0 };
  const fastest = Array(count).fill(Infinity);
  for (let round = 0; round < ROUNDS; round++)
    for (let seed = 0; seed < count; seed++) {
      const graph = flow(nodes, seed);
      const start = performance.now();
      await engine.layout(graph);
      fastest[seed] = Math.min(fastest[seed], performance.now() - start);
      if (round < ROUNDS - 1) continue;
      const found = { milliseconds: fastest[seed], ...countFlaws(graph) };
      for (const name in mean) mean[name] += found[name] / count;
    }
  return mean;
}

const engines = new Map([
  ["elkjs", new ELK()],
  ["ours", new Column()],
]);
for (const effort of process.argv.slice(2))
  engines.set(
    `ours, effort ${effort}`,
    new Column({ defaultLayoutOptions: { "column.effort": effort } }),
  );

console.log(
  "| Nodes | Engine | Time in ms | Divided by elkjs's | Crossings | Bends |\n|--:|---|--:|--:|--:|--:|",
);
for (const [nodes, count] of GRAPHS) {
  let peer;
  for (const [name, engine] of engines) {
    const { milliseconds, crossings, bends } = await measure(engine, nodes, count);
    peer ??= milliseconds;
    const cells = [
      nodes,
      name,
      milliseconds.toFixed(1),
      (milliseconds / peer).toFixed(2),
      crossings.toFixed(1),
      bends.toFixed(0),
    ];
    console.log(`| ${cells.join(" | ")} |`);
  }
}

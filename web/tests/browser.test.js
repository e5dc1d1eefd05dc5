/** The package in headless Chromium: plain, under Vite, in workers, with Mermaid and in the playground. */
import assert from "node:assert/strict";
import { readFileSync, readdirSync } from "node:fs";
import { after, before, describe, test } from "node:test";
import Column from "graphviz-column";
import { chromium } from "playwright-core";
import * as vite from "vite";
import { serve } from "../playground/server.js";
import { gap } from "./support/checker.js";
import { mixture } from "./support/graphs.js";

const PACKAGE = "/node_modules/graphviz-column/dist";
const DIAGRAMS = "web/tests/diagrams";

let browser, site;

before(async () => {
  site = await serve(".", 0);
  browser = await chromium.launch({
    executablePath: process.env.CHROMIUM,
    args: ["--disable-gpu"],
    timeout: 0,
  });
});

after(async () => {
  await browser?.close();
  site?.server.close();
});

async function open(path, origin = site.origin) {
  const page = await browser.newPage();
  // Only a page that hangs should run out of time, however busy the machine is.
  page.setDefaultTimeout(180_000);
  await page.goto(origin + path);
  return page;
}

describe("the class draws as it does in Node", () => {
  const expected = () => new Column().layout(mixture(1));

  test("in a page without a bundler, and in its worker", async () => {
    const page = await open("/web/tests/pages/plain.html");
    const drawings = await page.evaluate(
      async ([url, graph]) => {
        const code = `import Column from "${url}"; onmessage = async ({ data }) => postMessage(await new Column().layout(data));`;
        const worker = new Worker(
          URL.createObjectURL(new Blob([code], { type: "text/javascript" })),
          { type: "module" },
        );
        worker.postMessage(graph);
        const { data } = await new Promise(
          (resolve) => (worker.onmessage = worker.onerror = resolve),
        );
        return [data, await new (await import(url)).default().layout(graph)];
      },
      [`${site.origin}${PACKAGE}/index.js`, mixture(1)],
    );
    assert.deepEqual(drawings, [await expected(), await expected()]);
  });

  async function checkVitePage(page) {
    for (const name of ["layOut", "layOutInWorker"])
      assert.deepEqual(
        await page.evaluate(([name, graph]) => window[name](graph), [name, mixture(1)]),
        await expected(),
      );
    await page.close();
  }

  const project = { root: "web/tests/pages", configFile: false, logLevel: "error" };

  test("built by Vite, on the page and in a worker", async () => {
    await vite.build({ ...project, base: "./" });
    await checkVitePage(await open("/web/tests/pages/dist/"));
  });

  test("under Vite's development server, on the page and in a worker", async (context) => {
    const server = await vite.createServer({ ...project, server: { host: "127.0.0.1", port: 0 } });
    context.after(() => server.close());
    await server.listen();
    await checkVitePage(await open("", server.resolvedUrls.local[0]));
  });
});

const slants = (a, b) => Math.abs(a.x - b.x) > 0.01 && Math.abs(a.y - b.y) > 0.01;
const isPartOfHop = (a, b) => slants(a, b) && Math.hypot(a.x - b.x, a.y - b.y) < 8;

function checkDiagram({ nodes, labels, titles, edges, wanted }, isOrthogonal) {
  assert.equal(nodes.length, wanted.nodes);
  assert.equal(edges.length, wanted.edges.length);
  assert.deepEqual(labels.map(({ text }) => text).sort(), wanted.labels.sort());
  const boxes = [...nodes, ...labels, ...titles];
  boxes.forEach((box, i) => {
    for (const other of boxes.slice(i + 1))
      assert.ok(gap(box, other) > -1, `"${box.text}" is clear of "${other.text}"`);
  });
  edges.forEach(({ id, isInvisible, isPaintedThere, points, ends }, e) => {
    if (isInvisible) return;
    assert.ok(isPaintedThere, `${id} is painted along its route`);
    // Mermaid makes up the ids of notes and of concurrent regions anew each time that it parses.
    wanted.edges[e].forEach((name, end) => {
      const stem = name.replace(/(id-|----note).*/, "");
      assert.ok(
        ends[end].some((found) => found.includes(stem)),
        `${id} touches ${name}, and not only ${ends[end]}`,
      );
    });
    for (let i = 1; i < points.length && isOrthogonal; i++) {
      const [a, b] = [points[i - 1], points[i]];
      const segment = {
        x: Math.min(a.x, b.x),
        y: Math.min(a.y, b.y),
        width: Math.abs(a.x - b.x),
        height: Math.abs(a.y - b.y),
      };
      assert.ok(!slants(a, b) || isPartOfHop(a, b), `${id} is orthogonal`);
      for (const label of labels)
        assert.ok(gap(segment, label) > -1, `${id} is clear of "${label.text}"`);
    }
  });
}

for (const [version, folder] of [
  [11, "mermaid11"],
  [12, "mermaid"],
])
  describe(`Mermaid ${version}`, () => {
    let page;
    const read = (name) => readFileSync(`${DIAGRAMS}/${name}`, "utf8");
    const draw = (text, config = "layout: column") =>
      page.evaluate((text) => window.survey(text), `---\nconfig:\n  ${config}\n---\n${text}`);

    before(async () => {
      page = await open("/web/tests/pages/plain.html");
      await page.evaluate(
        async (urls) => {
          const [{ default: mermaid }, { default: loaders }, { survey }] = await Promise.all(
            urls.map((url) => import(url)),
          );
          mermaid.initialize({ startOnLoad: false });
          mermaid.registerLayoutLoaders(loaders);
          window.survey = (text) => survey(mermaid, text);
        },
        [
          `/node_modules/${folder}/dist/mermaid.esm.min.mjs`,
          `${PACKAGE}/mermaid.js`,
          "/web/tests/support/survey.js",
        ],
      );
    });

    for (const name of readdirSync(DIAGRAMS))
      test(`${name} is drawn whole, and its ends touch their shapes`, async () =>
        checkDiagram(await draw(read(name)), true));

    test("a subgraph has its own direction", async () => {
      const { nodes } = await draw(read("flow-directions.mmd"));
      const [fetch, link, production] = ["fetch", "link", "Production"].map((text) =>
        nodes.find((node) => node.text === text),
      );
      assert.ok(
        fetch.right < link.left && Math.abs(fetch.y - link.y) < 1 && link.bottom < production.top,
      );
    });

    test("column.layered draws curves", async () => {
      const drawn = await draw(read("class-shapes.mmd"), "layout: column.layered");
      checkDiagram(drawn, false);
      assert.ok(
        drawn.edges.some(
          ({ points: [a, b] }) => Math.abs(a.x - b.x) > 1 && Math.abs(a.y - b.y) > 1,
        ),
      );
    });

    test("a line hops where it must cross another", async () => {
      const drawn = await draw(
        "flowchart TD\n a --> x & y & z\n b -.-> x & y & z\n c ==> x & y & z",
      );
      checkDiagram(drawn, true);
      assert.ok(
        drawn.edges.some(({ points }) => points.slice(1).some((b, i) => isPartOfHop(points[i], b))),
      );
    });

    test("useWidth bounds the drawing", async () => {
      const star = "flowchart TD\n hub --> a & b & c & d & e & f & g & h & i & j & k & l";
      const bounded = await draw(star, "layout: column\n  flowchart:\n    useWidth: 500");
      checkDiagram(bounded, true);
      assert.ok(bounded.width <= 500 && (await draw(star)).width > 800);
    });
  });

test("the playground draws both layouts, follows its controls, and shows a syntax error as text", async () => {
  const page = await open("/web/playground/");
  const widthOf = (side) =>
    page.locator(`#${side} svg`).evaluate((svg) => svg.viewBox.baseVal.width);
  const change = async (action) => {
    const old = await page.locator("#ours svg").getAttribute("id");
    await action();
    await page.waitForSelector(`#ours svg:not(#${old})`);
  };
  const [theirs, ours] = [await widthOf("theirs"), await widthOf("ours")];
  await change(() => page.fill("#width", "500"));
  assert.ok(ours > 500 && (await widthOf("ours")) <= 500);
  assert.equal(await widthOf("theirs"), theirs);

  const lines = () =>
    page
      .locator("#ours path[data-points]")
      .evaluateAll((paths) => paths.map((path) => path.dataset.points));
  const square = await lines();
  await change(() => page.selectOption("#mode", "layered"));
  assert.notDeepEqual(await lines(), square);

  await page.fill("#source", "<i>no diagram</i>");
  await page.waitForSelector(".stale");
  assert.match(await page.textContent("#message"), /<i>no diagram<\/i>/);
  assert.equal(await page.locator("#message *").count(), 0);
  await change(() => page.fill("#source", "flowchart LR\n a --> b"));
  assert.equal(await page.textContent("#message"), "");
});

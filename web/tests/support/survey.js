/** Runs in the browser: renders a diagram, and measures the picture as its reader gets it. */

/** In pixels. Mermaid stops a line short of its shape by the length of some markers. */
const LONGEST_MARKER = 19;

const pointsOf = (path) => JSON.parse(atob(path.dataset.points));

/** They lie askew, since Chromium may misjudge a point that is level with a circle's centre. */
const PROBES = Array.from({ length: 12 }, (_, i) => (i * Math.PI) / 6 + 0.1).map((angle) => [
  3 * Math.cos(angle),
  3 * Math.sin(angle),
]);

/** For each probe round a point of the window, whether a shape covers it. */
function isOn(shape, { x, y }) {
  const toShape = shape.getScreenCTM().inverse();
  return PROBES.map(([dx, dy]) =>
    shape.isPointInFill(new DOMPoint(x + dx, y + dy).matrixTransform(toShape)),
  );
}

/** The ids of the nodes and frames on whose outline a point lies. */
function outlinesAt(svg, point) {
  return [...svg.querySelectorAll(".nodes .node, .clusters > g")].flatMap((group) => {
    const probes = [
      ...group.querySelectorAll(":is(rect, circle, ellipse, polygon, path):not(.label *)"),
    ].map((shape) => isOn(shape, point));
    const covered = PROBES.map((_, i) => probes.some((probe) => probe[i]));
    return covered.includes(true) && covered.includes(false) ? [group.id] : [];
  });
}

function surveyEdge(svg, path) {
  const onScreen = ({ x, y }) => new DOMPoint(x, y).matrixTransform(path.getScreenCTM());
  const points = pointsOf(path);
  const painted = [path.getPointAtLength(0), path.getPointAtLength(path.getTotalLength())];
  const tips = [points[0], points.at(-1)];
  return {
    id: path.dataset.id,
    isInvisible: path.classList.contains("edge-thickness-invisible"),
    points: points.map((point) => onScreen(point).toJSON()),
    isPaintedThere: tips.every(
      (tip, i) => Math.hypot(tip.x - painted[i].x, tip.y - painted[i].y) < LONGEST_MARKER,
    ),
    ends: tips.map((tip) => outlinesAt(svg, onScreen(tip))),
  };
}

let count = 0;

export async function survey(mermaid, text) {
  document.body.innerHTML = (await mermaid.render(`diagram${count++}`, text)).svg;
  const svg = document.querySelector("svg");
  const { width, height } = svg.viewBox.baseVal;
  svg.style.cssText = `width: ${width}px; height: ${height}px`;
  const boxes = (selector) =>
    [...svg.querySelectorAll(selector)]
      .map((element) => ({
        ...element.getBoundingClientRect().toJSON(),
        id: element.id,
        text: element.textContent,
      }))
      .filter((box) => box.width > 0);
  const data = (await mermaid.mermaidAPI.getDiagramFromText(text)).db.getData();
  return {
    width,
    nodes: boxes(".nodes .node"),
    labels: boxes(".edgeLabel:is(g), .edgeTerminals"),
    titles: boxes(".cluster-label"),
    edges: [...svg.querySelectorAll("path[data-points]")].map((path) => surveyEdge(svg, path)),
    wanted: {
      nodes: data.nodes.filter((node) => !node.isGroup).length,
      edges: data.edges.map(({ start, end }) => [start, end]),
      labels: data.edges.flatMap((edge) =>
        [edge.label, edge.startLabelRight, edge.endLabelLeft].filter(Boolean),
      ),
    },
  };
}

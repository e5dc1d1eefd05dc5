/** Moves a scene's nodes and labels to their places, and has Mermaid paint the frames and lines. */
import type { Drawing, Edge } from "../engine/problem.js";
import { centreOf } from "../geometry.js";
import type { Point } from "../geometry.js";
import { present } from "../lookup.js";
import type { Helpers, LayoutData } from "./host.js";
import { clearMarker, cornersOf, startAtShape } from "./lines.js";
import type { Scene } from "./scene.js";
import { measure, moveCentre } from "./svg.js";

async function paintGroups(scene: Scene, drawing: Drawing, helpers: Helpers): Promise<void> {
  for (const [member, host] of scene.groups) {
    const box = present(drawing.boxes.get(member));
    Object.assign(host, box, centreOf(box));
    await helpers.insertCluster(scene.layers.clusters, host);
    const frame = present(scene.layers.clusters.node()).lastElementChild;
    const title = frame?.querySelector<SVGGElement>(".cluster-label");
    if (!title || member.kind === "node" || member.title.width === 0) continue;
    // Mermaid centres a title, but the engine moves it aside where an edge comes in. The title of
    // a state must keep the height of the band that Mermaid has painted for it.
    const painted = measure(title);
    const { x, y } = present(drawing.titles.get(member));
    const ownY = centreOf(painted.box).y + (title.transform.baseVal.consolidate()?.matrix.f ?? 0);
    moveCentre(painted, { x, y: host.shape === "roundedWithTitle" ? ownY : y });
  }
}

function lineOf(edge: Edge, scene: Scene, drawing: Drawing): Point[] {
  const route = present(drawing.routes.get(edge));
  const corners = cornersOf(route);
  for (const end of edge.isInvisible ? [] : [edge.tail, edge.head]) {
    const shape = scene.shapes.get(end.at);
    if (route.isCurved) clearMarker(corners, end.arrow.height);
    if (shape) startAtShape(corners, present(drawing.boxes.get(end.at)), shape.silhouette);
    corners.reverse();
  }
  return corners;
}

export async function paintScene(
  scene: Scene,
  drawing: Drawing,
  data: LayoutData,
  helpers: Helpers,
): Promise<void> {
  // The shapes are all probed before anything moves, so the browser lays the page out only once.
  for (const [edge, { host }] of scene.edges) host.points = lineOf(edge, scene, drawing);
  await paintGroups(scene, drawing, helpers);
  for (const [node, { painted }] of scene.shapes)
    moveCentre(painted, centreOf(present(drawing.boxes.get(node))));
  for (const [edge, { host, labels }] of scene.edges) {
    // Any other curve would leave the route. Without nodes at its ends, Mermaid clips nothing.
    host.curve = "rounded";
    helpers.insertEdge(
      scene.layers.edgePaths,
      host,
      new Map<string, never>(),
      data.type,
      {},
      {},
      data.diagramId,
    );
    for (const [kind, label] of labels)
      moveCentre(label, present(drawing.routes.get(edge)).labels[kind]);
  }
}

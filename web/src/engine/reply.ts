/** Reads the reply that wasm/reply.c writes, as a drawing. */
import { between, boxAround, centreOf, ontoSide, sideAt } from "../geometry.js";
import type { Box, Point } from "../geometry.js";
import { itemAt, present } from "../lookup.js";
import type { Numbering } from "./numbering.js";
import type { Drawing, Edge, Problem, Route } from "./problem.js";

class ReplyReader {
  private readonly view: DataView;
  private offset = Float64Array.BYTES_PER_ELEMENT;

  constructor(private readonly buffer: ArrayBuffer) {
    this.view = new DataView(buffer);
  }

  number(): number {
    const number = this.view.getFloat64(this.offset, true);
    this.offset += Float64Array.BYTES_PER_ELEMENT;
    return number;
  }

  point(): Point {
    return { x: this.number(), y: this.number() };
  }

  box(): Box {
    const [low, high] = [this.point(), this.point()];
    return { ...low, width: high.x - low.x, height: high.y - low.y };
  }

  route(): Route {
    const isCurved = this.number() !== 0;
    const labels = { tail: this.point(), head: this.point(), middle: this.point() };
    return { isCurved, labels, points: Array.from({ length: this.number() }, () => this.point()) };
  }

  /** All that follows the numbers. */
  texts(): string[] {
    return new TextDecoder().decode(this.buffer.slice(this.offset)).split("\0").slice(0, -1);
  }
}

/** Carries the first point of a route from a gate straight on to the frame that the gate faces. */
function startAtFrame(route: Route, gate: Box, frame: Box): void {
  const start = itemAt(route.points, 0);
  const opposite = { top: "bottom", right: "left", bottom: "top", left: "right" } as const;
  const onFrame = ontoSide(frame, opposite[sideAt(gate, start)], start);
  if (route.isCurved) route.points.unshift(...[0, 1, 2].map((i) => between(onFrame, start, i / 3)));
  else route.points.unshift(onFrame);
}

function completeRoute(route: Route, edge: Edge, numbering: Numbering, drawing: Drawing): void {
  const ends = [edge.tail, edge.head];
  if (route.points.length < 2) {
    // The engine routes no invisible edge.
    route.points = ends.map((end) => centreOf(present(drawing.boxes.get(end.at))));
    route.isCurved = false;
    return;
  }
  for (const end of ends) {
    const standIn = numbering.standIns.get(end);
    if (standIn && numbering.gates.has(standIn))
      startAtFrame(route, present(drawing.boxes.get(standIn)), present(drawing.boxes.get(end.at)));
    route.points.reverse();
  }
}

export function readReply(reply: ArrayBuffer, problem: Problem, numbering: Numbering): Drawing {
  const reader = new ReplyReader(reply);
  const drawing: Drawing = {
    bounds: reader.box(),
    boxes: new Map(),
    titles: new Map(),
    routes: new Map(),
    notices: [],
  };
  for (const cluster of numbering.clusters.keys()) {
    drawing.boxes.set(cluster, reader.box());
    drawing.titles.set(cluster, reader.point());
  }
  for (const node of numbering.nodes.keys())
    drawing.boxes.set(node, boxAround(reader.point(), node.size));
  for (const edge of problem.edges) {
    const route = reader.route();
    completeRoute(route, edge, numbering, drawing);
    drawing.routes.set(edge, route);
  }
  drawing.notices = reader.texts();
  return drawing;
}

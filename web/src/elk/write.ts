/** Writes a drawing into the JSON that it was made for, in ELK's coordinate systems. */
import { clusterAround } from "../engine/problem.js";
import type { Drawing, Member, Route } from "../engine/problem.js";
import {
  ORIGIN,
  add,
  between,
  centreOf,
  distance,
  isLevel,
  nearestIn,
  ontoSide,
  sideAt,
  subtract,
} from "../geometry.js";
import type { Box, Point, Side } from "../geometry.js";
import { itemAt, present } from "../lookup.js";
import { placeStack, stackBox, stackSize } from "./labels.js";
import { paddingOf } from "./page.js";
import { FLOW_SIDES, arrangePorts, standAt } from "./ports.js";
import type { Port } from "./ports.js";
import type { Input, Link, Shape, Terminal } from "./read.js";

/** A program that has asked for splines reads every section as control points. */
function asCurve({ points, isCurved }: Route): Point[] {
  if (isCurved) return points;
  return points.flatMap((point, i) =>
    i === 0
      ? [point]
      : [1 / 3, 2 / 3].map((t) => between(itemAt(points, i - 1), point, t)).concat(point),
  );
}

function startAtPort({ points, isCurved }: Route, port: Box, side: Side): void {
  const [tip, next] = [itemAt(points, 0), itemAt(points, 1)];
  const middle = ontoSide(port, side, centreOf(port));
  const square = ontoSide(port, side, tip);
  if (isCurved || (isLevel(side) ? tip.x !== next.x : tip.y !== next.y)) {
    points[0] = middle;
  } else if (distance(square, middle) <= 1) {
    // A right angle is worth more than the fraction of a pixel by which the engine has rounded.
    points[0] = square;
  } else {
    // The engine parts the ends of a loop on one side, even where a port holds them.
    const step = between(square, next, 0.5);
    points.splice(0, 1, middle, add(step, subtract(middle, square)), step);
  }
}

class GraphWriter {
  /** Where the root's top left corner lies in the drawing. */
  private readonly origin: Point;
  private readonly containers: Map<Member | undefined, Shape>;
  private readonly placedPorts = new Set<Port>();

  constructor(
    private readonly input: Input,
    private readonly drawing: Drawing,
  ) {
    const { left, top } = paddingOf(input.settings);
    const keepsPlaces = input.problem.options.mode === "route";
    this.origin = keepsPlaces ? ORIGIN : subtract(drawing.bounds, { x: left, y: top });
    this.containers = new Map(input.shapes.map((shape) => [shape.member, shape]));
  }

  private boxOf(member: Member): Box {
    return present(this.drawing.boxes.get(member));
  }

  private cornerOf(member: Member | undefined): Point {
    return member ? this.boxOf(member) : this.origin;
  }

  writeRoot(): void {
    const { root, settings } = this.input;
    const { right, bottom } = paddingOf(settings);
    const { x, y } = subtract(this.drawing.bounds, this.origin);
    root.x ??= 0;
    root.y ??= 0;
    root.width = x + this.drawing.bounds.width + right;
    root.height = y + this.drawing.bounds.height + bottom;
  }

  writeShape({ json, member, stacks, title, ports, direction }: Shape): void {
    const box = this.boxOf(member);
    const { width, height } = box;
    Object.assign(json, subtract(box, this.cornerOf(member.parent)), { width, height });
    for (const stack of stacks) {
      const { placement, labels } = stack;
      if (stack === title && member.kind === "cluster" && stackSize(labels).height > 0)
        placeStack(labels, subtract(present(this.drawing.titles.get(member)), box));
      else if (placement) placeStack(labels, centreOf(stackBox(stackSize(labels), box, placement)));
      else for (const { json } of labels) Object.assign(json, { x: json.x ?? 0, y: json.y ?? 0 });
    }
    if (member.kind === "cluster") arrangePorts(ports, box, "fixed_side", FLOW_SIDES[direction]);
  }

  /** Carries a route's start from where the engine has left it, beyond any overhang, to its node or port. */
  private meet({ shape, port }: Terminal, route: Route): void {
    const box = this.boxOf(shape.member);
    const tip = itemAt(route.points, 0);
    const isOnFrame = shape.member.kind === "cluster";
    if (port && (isOnFrame || port.followsEdge) && !this.placedPorts.has(port)) {
      if (isOnFrame) port.side = sideAt(box, tip);
      standAt(port, box, subtract(tip, box));
      this.placedPorts.add(port);
    }
    if (isOnFrame) return;
    if (port) startAtPort(route, { ...port.box, ...add(box, port.box) }, port.side);
    else route.points[0] = nearestIn(box, tip);
  }

  writeLink({ json, edge, owner, source, target, labels }: Link): void {
    const { root, settings } = this.input;
    const route = present(this.drawing.routes.get(edge));
    const { points } = route;
    for (const terminal of [source, target]) {
      this.meet(terminal, route);
      points.reverse();
    }

    const container = clusterAround(edge);
    const systems = { container, parent: owner?.member, root: undefined };
    const origin = this.cornerOf(systems[settings["json.edgeCoords"] ?? "container"]);
    const line = (settings.edgeRouting === "splines" ? asCurve(route) : points).map((point) =>
      subtract(point, origin),
    );
    json.sections = [
      {
        id: `${edge.name}_s0`,
        startPoint: itemAt(line, 0),
        endPoint: itemAt(line, -1),
        ...(line.length > 2 && { bendPoints: line.slice(1, -1) }),
        incomingShape: source.id,
        outgoingShape: target.id,
      },
    ];
    json.container = (this.containers.get(container)?.json ?? root).id;
    delete json.junctionPoints;
    for (const [kind, stack] of labels) placeStack(stack, subtract(route.labels[kind], origin));
  }
}

/** Its labels stand off the corner that faces away from the node, clear of the port's edge. */
function writePort({ json, box, side, labels }: Port): void {
  Object.assign(json, box);
  const { width, height } = stackSize(labels);
  placeStack(labels, {
    x: side === "left" ? -1 - width / 2 : box.width + 1 + width / 2,
    y: side === "top" ? -1 - height / 2 : box.height + 1 + height / 2,
  });
}

export function writeGraph(input: Input, drawing: Drawing): void {
  const writer = new GraphWriter(input, drawing);
  writer.writeRoot();
  for (const shape of input.shapes) writer.writeShape(shape);
  for (const link of input.links) writer.writeLink(link);
  for (const shape of input.shapes) shape.ports.forEach(writePort);
}

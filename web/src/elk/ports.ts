/** Ports: on which side they stand, and where along it. */
import type { End } from "../engine/problem.js";
import { SIDES, boxAround, centreOf, isLevel, ontoSide, sideAt } from "../geometry.js";
import type { Box, Point, Side, Size } from "../geometry.js";
import type { ElkPort } from "./json.js";
import type { Label } from "./labels.js";
import type { Settings } from "./options.js";

export interface Port {
  json: ElkPort;
  id: string;
  settings: Settings;
  /** From the top left corner of its node. */
  box: Box;
  side: Side;
  /** It will stand wherever the engine ends its edge. */
  followsEdge: boolean;
  labels: Label[];
  tails: End[];
  heads: End[];
}

/** The sides through which the flow enters and leaves a node. */
export const FLOW_SIDES = {
  down: ["top", "bottom"],
  right: ["left", "right"],
  up: ["bottom", "top"],
  left: ["right", "left"],
} as const;

const COMPASS = { north: "top", east: "right", south: "bottom", west: "left" } as const;

/** Stands a port against the outside of its side, level with a point. */
export function standAt(port: Port, node: Size, point: Point): void {
  const { width, height } = port.box;
  const centres = {
    x: -width / 2,
    y: -height / 2,
    width: node.width + width,
    height: node.height + height,
  };
  port.box = boxAround(ontoSide(centres, port.side, point), port.box);
}

/** Ports with an index follow each other clockwise. */
function spreadEvenly(ports: Port[], side: Side, node: Size, isOrdered: boolean): void {
  if (isOrdered) {
    ports.sort((a, b) => (a.settings["port.index"] ?? 0) - (b.settings["port.index"] ?? 0));
    if (side === "bottom" || side === "left") ports.reverse();
  }
  const extent = isLevel(side) ? "width" : "height";
  const gap =
    ports.reduce((rest, port) => rest - port.box[extent], node[extent]) / (ports.length + 1);
  let start = gap;
  for (const port of ports) {
    // The engine ends edges a whole number of pixels from the middle of a side.
    const along = node[extent] / 2 + Math.round(start + (port.box[extent] - node[extent]) / 2);
    standAt(port, node, { x: along, y: along });
    start += port.box[extent] + gap;
  }
}

/** Gives each port of a node its side, and its place unless the engine may choose that. */
export function arrangePorts(
  ports: Port[],
  node: Size,
  constraints: Settings["portConstraints"] = "free",
  [entry, exit]: readonly [Side, Side],
): void {
  const hasPlaces = constraints === "fixed_pos" || constraints === "fixed_ratio";
  for (const port of ports) {
    const compass = constraints === "free" ? undefined : port.settings["port.side"];
    if (compass) port.side = COMPASS[compass];
    else if (hasPlaces) port.side = sideAt({ x: 0, y: 0, ...node }, centreOf(port.box));
    else port.side = port.tails.length > port.heads.length ? exit : entry;
  }
  for (const side of SIDES) {
    const row = ports.filter((port) => port.side === side);
    if (hasPlaces) {
      for (const port of row) standAt(port, node, centreOf(port.box));
      continue;
    }
    spreadEvenly(row, side, node, constraints === "fixed_order");
    // The engine knows only the ends of edges, so it can order a side whose ports have one each.
    const mayMove =
      constraints !== "fixed_order" &&
      row.length > 1 &&
      row.every((port) => port.tails.length + port.heads.length === 1);
    for (const port of row) port.followsEdge = mayMove;
  }
}

/** Binds the ends at a port of a node to it. `whole` is the node's size with its overhang. */
export function bindEnds(port: Port, node: Size, whole: Size): void {
  const centre = centreOf(port.box);
  const fromCentre = { x: centre.x - node.width / 2, y: centre.y - node.height / 2 };
  const point = ontoSide(boxAround({ x: 0, y: 0 }, whole), port.side, fromCentre);
  const area = port.followsEdge
    ? boxAround({ x: 0, y: 0 }, node)
    : { ...point, width: 0, height: 0 };
  for (const end of [...port.tails, ...port.heads]) end.port = { side: port.side, area };
}

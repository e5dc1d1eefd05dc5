/**
 * What is to be drawn, and its drawing. Both are in the page's frame, and otherwise mean what
 * engine/model/problem.h and drawing.h say. The lists of words are in the order of the C enums.
 */
import type { Box, Point, Side, Size } from "../geometry.js";

export const MODES = ["column", "argument", "layered", "uml", "free", "route"] as const;
export const PRIORITIES = ["clarity", "crossings"] as const;
export const LINES = ["orthogonal", "polyline", "splines"] as const;
export const DIRECTIONS = ["down", "right", "up", "left"] as const;
export const OUTLINES = ["box", "rounded box", "round", "diamond"] as const;
export const LABEL_KINDS = ["tail", "head", "middle"] as const;

export type Mode = (typeof MODES)[number];
export type Priority = (typeof PRIORITIES)[number];
export type Lines = (typeof LINES)[number];
export type Direction = (typeof DIRECTIONS)[number];
export type Outline = (typeof OUTLINES)[number];
export type LabelKind = (typeof LABEL_KINDS)[number];

export interface Options {
  mode: Mode;
  priority?: Priority;
  /** Those of the layered mode. All other modes draw right angles. */
  lines: Lines;
  direction: Direction;
  nodeGap: number;
  rankGap: number;
  hasFirmRankGap: boolean;
  edgeGap?: number;
  bundleGap?: number;
  componentGap?: number;
  /** On the drawing: Infinity for none, 0 for as small as it gets. */
  bound: Size;
  aspect?: number;
  effort: number;
  seed?: number;
  isSketched: boolean;
  /** One of two crossing lines takes a small arc over the other, and so becomes a curve. */
  hasHops?: boolean;
}

/** It must hold a node at some depth. */
export interface Cluster {
  kind: "cluster";
  name: string;
  parent?: Cluster;
  margin: number;
  title: Size;
  titleSide?: Side;
  /** Along that side: -1 low, 0 centred, 1 high. */
  titleAlign?: number;
  mode?: Mode;
  direction?: Direction;
}

export interface Node {
  kind: "node";
  name: string;
  parent?: Cluster;
  size: Size;
  /** The room that it needs beyond its size, on either side. */
  overhang?: Size;
  outline?: Outline;
  isTable?: boolean;
  isInvisible?: boolean;
  /** Of its centre, in a sketch or for the route mode. */
  place?: Point;
}

export type Member = Node | Cluster;

export interface End {
  at: Member;
  /** The area is measured from the node's centre. */
  port?: { side: Side; area: Box };
  /** Its width is across the edge, and its height along it. */
  arrow: Size;
  /** Only ends with the same look may share a trunk. */
  look: string;
  /** Ends at one node that name the same trunk do share it. */
  trunk?: string;
}

export interface Edge {
  name: string;
  tail: End;
  head: End;
  labels: Partial<Record<LabelKind, Size>>;
  minlen?: number;
  /** By how much its paint is wider than a plain line, on each side. */
  spread?: number;
  isInvisible?: boolean;
  isDashed?: boolean;
  /** In the uml mode, it must follow the flow. */
  flows?: boolean;
}

export interface Problem {
  options: Options;
  /** In the order of the input. Clusters are found as their parents. */
  nodes: Node[];
  edges: Edge[];
}

export interface Route {
  /** From the tail's box to the head's, overhangs included. It has two points at least. */
  points: Point[];
  /** The points are 3k + 1 control points of cubic curves, not corners. */
  isCurved: boolean;
  /** The centres. */
  labels: Record<LabelKind, Point>;
}

export interface Drawing {
  bounds: Box;
  /** A node's box is without its overhang. */
  boxes: Map<Member, Box>;
  /** The centres. */
  titles: Map<Cluster, Point>;
  routes: Map<Edge, Route>;
  notices: string[];
}

/** Whether `inner` lies in `outer`, at any depth. */
export function holds(outer: Member, inner: Member): boolean {
  let around = inner.parent;
  while (around && around !== outer) around = around.parent;
  return around !== undefined;
}

/** The innermost cluster round both ends of an edge, or the one that it runs inward from. */
export function clusterAround({ tail, head }: Edge): Cluster | undefined {
  if (tail.at.kind === "cluster" && holds(tail.at, head.at)) return tail.at;
  let around = tail.at.parent;
  while (around && around !== head.at && !holds(around, head.at)) around = around.parent;
  return around;
}

/** Points and boxes on the page, in pixels. The y axis grows downward. */

export interface Point {
  x: number;
  y: number;
}

export interface Size {
  width: number;
  height: number;
}

/** Its point is the top left corner. */
export interface Box extends Point, Size {}

/** In the order of the engine's `Side`. */
export const SIDES = ["top", "right", "bottom", "left"] as const;
export type Side = (typeof SIDES)[number];

export const ORIGIN: Readonly<Point> = { x: 0, y: 0 };
export const NO_SIZE: Readonly<Size> = { width: 0, height: 0 };

export const add = (a: Point, b: Point): Point => ({ x: a.x + b.x, y: a.y + b.y });
export const subtract = (a: Point, b: Point): Point => ({ x: a.x - b.x, y: a.y - b.y });
export const distance = (a: Point, b: Point): number => Math.hypot(a.x - b.x, a.y - b.y);

/** The point a fraction `t` of the way from a to b. */
export function between(a: Point, b: Point, t: number): Point {
  return { x: a.x + t * (b.x - a.x), y: a.y + t * (b.y - a.y) };
}

export function centreOf(box: Box): Point {
  return { x: box.x + box.width / 2, y: box.y + box.height / 2 };
}

export function boxAround(centre: Point, { width, height }: Size): Box {
  return { x: centre.x - width / 2, y: centre.y - height / 2, width, height };
}

export const clamp = (value: number, low: number, high: number): number =>
  Math.max(low, Math.min(value, high));

export function nearestIn(box: Box, point: Point): Point {
  return {
    x: clamp(point.x, box.x, box.x + box.width),
    y: clamp(point.y, box.y, box.y + box.height),
  };
}

/** Whether a side is the top or the bottom. */
export const isLevel = (side: Side): boolean => side === "top" || side === "bottom";

/** Moves a point straight onto the line of a side. */
export function ontoSide(box: Box, side: Side, { x, y }: Point): Point {
  return isLevel(side)
    ? { x, y: side === "top" ? box.y : box.y + box.height }
    : { x: side === "left" ? box.x : box.x + box.width, y };
}

/** The side that a point lies furthest beyond, or else nearest to. */
export function sideAt(box: Box, { x, y }: Point): Side {
  const beyond = {
    top: box.y - y,
    right: x - box.x - box.width,
    bottom: y - box.y - box.height,
    left: box.x - x,
  };
  return SIDES.reduce((best, side) => (beyond[side] > beyond[best] ? side : best));
}

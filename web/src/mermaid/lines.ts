/** Turns a route into the points through which Mermaid is to paint its line. */
import type { Route } from "../engine/problem.js";
import { add, between, centreOf, distance, subtract } from "../geometry.js";
import type { Box, Point } from "../geometry.js";
import { itemAt } from "../lookup.js";
import type { Silhouette } from "./silhouette.js";

/** In pixels. Mermaid rounds the corners between such chords, so that they look like the curve. */
const CHORD = 10;
/** A curve as short as a hop still needs so many to look round. */
const FEWEST_CHORDS = 4;

function isStraight(cubic: Point[]): boolean {
  const [start, end] = [itemAt(cubic, 0), itemAt(cubic, 3)];
  return cubic.every(
    (point) => distance(start, point) + distance(point, end) - distance(start, end) < 1e-6,
  );
}

function pointOnCubic(controls: Point[], t: number): Point {
  if (controls.length === 1) return itemAt(controls, 0);
  return pointOnCubic(
    controls.slice(1).map((next, i) => between(itemAt(controls, i), next, t)),
    t,
  );
}

/** Mermaid takes no control points, so a curve becomes short chords. */
export function cornersOf({ points, isCurved }: Route): Point[] {
  if (!isCurved) return [...points];
  const corners = [itemAt(points, 0)];
  for (let first = 0; first + 3 < points.length; first += 3) {
    const cubic = points.slice(first, first + 4);
    const length = distance(itemAt(cubic, 0), itemAt(cubic, 3));
    const count = isStraight(cubic) ? 1 : Math.max(FEWEST_CHORDS, Math.ceil(length / CHORD));
    for (let i = 1; i <= count; i++) corners.push(pointOnCubic(cubic, i / count));
  }
  return corners;
}

/** Mermaid shortens the first chord by a marker's length, and would turn a shorter one round. */
export function clearMarker(corners: Point[], length: number): void {
  while (corners.length > 2 && distance(itemAt(corners, 0), itemAt(corners, 1)) < length)
    corners.splice(1, 1);
}

/** Carries the first point on from a node's box to its shape. */
export function startAtShape(corners: Point[], box: Box, silhouette: Silhouette): void {
  const centre = centreOf(box);
  const tip = subtract(itemAt(corners, 0), centre);
  const before = subtract(itemAt(corners, 1), centre);
  // A slanted line may pass a round shape by, and then turns toward its centre.
  const met = silhouette.meet(before, tip) ?? silhouette.meet(add(tip, tip), tip);
  if (met) corners[0] = add(centre, met);
}

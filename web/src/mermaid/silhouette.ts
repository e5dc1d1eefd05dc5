/**
 * The area that a node's shape covers, as the browser finds it.
 *
 * Mermaid can only say where a ray from the centre leaves a shape, whereas our edges arrive
 * anywhere on a side. Asking the browser also serves every shape without a list of their names.
 */
import type { Outline } from "../engine/problem.js";
import { between, centreOf, distance } from "../geometry.js";
import type { Point } from "../geometry.js";
import type { Painted } from "./svg.js";

export class Silhouette {
  private readonly parts: { shape: SVGGeometryElement; fromNode: DOMMatrix }[];

  constructor(private readonly node: Painted) {
    const toPage = node.element.getCTM();
    const shapes = node.element.querySelectorAll<SVGGeometryElement>(
      "rect, circle, ellipse, polygon, path",
    );
    this.parts = [...shapes].flatMap((shape) => {
      const own = shape.closest(".label, foreignObject") ? null : shape.getCTM();
      return own && toPage ? [{ shape, fromNode: own.inverse().multiply(toPage) }] : [];
    });
  }

  /** The point is measured from the node's centre. */
  private covers({ x, y }: Point): boolean {
    const centre = centreOf(this.node.box);
    // Older browsers test only a point that is made in this way.
    const point = this.node.element.ownerSVGElement?.createSVGPoint();
    if (!point) return false;
    Object.assign(point, { x: centre.x + x, y: centre.y + y });
    return this.parts.some(({ shape, fromNode }) => {
      const own = point.matrixTransform(fromNode);
      return shape.isPointInFill(own) || shape.isPointInStroke(own);
    });
  }

  /** Tells the outlines apart by how much of each corner of the box they leave free. */
  outline(): Outline {
    const [x, y] = [this.node.box.width / 2, this.node.box.height / 2];
    const corners = (dx: number, dy: number): number =>
      [-dx, dx].flatMap((x) => [-dy, dy].filter((y) => this.covers({ x, y }))).length;
    if (corners(x - 2.5, y - 2.5) === 4) return "box";
    if (corners(x - 6, y - 6) === 4 && Math.min(x, y) > 12) return "rounded box";
    return corners(0.6 * x, 0.6 * y) === 0 && corners(0.4 * x, 0.4 * y) === 4 ? "diamond" : "round";
  }

  /**
   * Where a line that has come from `before` to `tip` on the node's box first meets the shape, if it
   * runs on. All points are measured from the node's centre.
   */
  meet(before: Point, tip: Point): Point | undefined {
    const STEP = 0.5;
    const length = distance(before, tip);
    const reach = Math.hypot(tip.x, tip.y);
    for (let depth = 0; depth <= reach && length > 0; depth += STEP) {
      const point = between(tip, before, -depth / length);
      if (this.covers(point)) return point;
    }
    return undefined;
  }
}

/** Measures and moves what Mermaid has painted. */
import { centreOf } from "../geometry.js";
import type { Box, Point } from "../geometry.js";

/** An element, with the box that it covers before it is moved. */
export interface Painted {
  element: SVGGraphicsElement;
  box: Box;
}

export function measure(element: SVGGraphicsElement): Painted {
  const { x, y, width, height } = element.getBBox();
  return { element, box: { x, y, width, height } };
}

export function moveCentre({ element, box }: Painted, to: Point): void {
  const from = centreOf(box);
  element.setAttribute("transform", `translate(${to.x - from.x}, ${to.y - from.y})`);
}

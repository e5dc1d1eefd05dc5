/** Labels. The engine knows one box for each place, so labels that share a place are stacked. */
import type { Box, Point, Size } from "../geometry.js";
import type { ElkLabel } from "./json.js";

export interface Label extends Size {
  json: ElkLabel;
}

/** Where a stack stands at its node. The alignments are -1 for low, 0 for centred, 1 for high. */
export interface Placement {
  isOutside: boolean;
  x: number;
  y: number;
}

export interface Stack {
  placement: Placement | undefined;
  labels: Label[];
}

/** Between a label and the border of its node. */
export const LABEL_PAD = 5;

export function stackSize(labels: Label[]): Size {
  return {
    width: labels.reduce((widest, label) => Math.max(widest, label.width), 0),
    height: labels.reduce((sum, label) => sum + label.height, 0),
  };
}

/** Sets the positions of labels that stand one above the other, round a centre. */
export function placeStack(labels: Label[], centre: Point): void {
  let y = centre.y - stackSize(labels).height / 2;
  for (const { json, width, height } of labels) {
    Object.assign(json, { x: centre.x - width / 2, y });
    y += height;
  }
}

/** From the words of `nodeLabels.placement`. Without them, a label stays where it is. */
export function placementOf(words: string[] = []): Placement | undefined {
  const align = (low: string, high: string): number =>
    Number(words.includes(high)) - Number(words.includes(low));
  if (words.length === 0) return undefined;
  const [x, y] = [align("h_left", "h_right"), align("v_top", "v_bottom")];
  return { isOutside: words.includes("outside") && (x !== 0 || y !== 0), x, y };
}

/** The box of a stack, from the top left corner of its node. */
export function stackBox(stack: Size, node: Size, { isOutside, x, y }: Placement): Box {
  const start = (align: number, own: number, whole: number, pad: number): number =>
    (whole - own) / 2 + align * ((whole - own) / 2 - pad);
  const outside = (own: number): number => -own - LABEL_PAD;
  const padX = !isOutside ? LABEL_PAD : y === 0 ? outside(stack.width) : 0;
  const padY = isOutside ? outside(stack.height) : LABEL_PAD;
  return {
    ...stack,
    x: start(x, stack.width, node.width, padX),
    y: start(y, stack.height, node.height, padY),
  };
}

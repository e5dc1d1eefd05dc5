/** The options that are this engine's own. They have the names that they have in DOT. */
import { MODES, PRIORITIES } from "./engine/problem.js";
import { BOUND, numberFrom, oneOf } from "./values.js";

export const OWN_OPTIONS = {
  mode: oneOf(MODES),
  priority: oneOf(PRIORITIES),
  maxwidth: BOUND,
  maxheight: BOUND,
  effort: numberFrom(0, 1000),
  start: numberFrom(0, Number.MAX_SAFE_INTEGER),
};

/** What is left of a bound for the drawing, when a margin takes its share. */
export function boundWithin(bound: number | undefined, margin: number): number {
  return bound === 0 ? 0 : Math.max(1, (bound ?? Infinity) - margin);
}

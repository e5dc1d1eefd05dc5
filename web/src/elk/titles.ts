/** The padding and labels of a container, as the margin and title of a cluster. */
import type { Cluster } from "../engine/problem.js";
import { stackSize } from "./labels.js";
import type { Stack } from "./labels.js";
import type { Padding } from "./options.js";

/** What the engine adds to the height of a title; see engine/model/clearances.h. */
const TITLE_PAD = 4;

/**
 * A cluster has one margin for all sides. Programs mostly pad the top more than the rest, for a
 * heading that they paint themselves, so that excess becomes the height of a title. Returns the
 * stack that the engine is to place as the title, if there is one.
 */
export function fitTitle(cluster: Cluster, stacks: Stack[], padding: Padding): Stack | undefined {
  const title = stacks.find(
    ({ placement }) => !placement || (!placement.isOutside && placement.y !== 0),
  );
  const isBelow = title?.placement?.y === 1;
  const [near, far] = isBelow ? [padding.bottom, padding.top] : [padding.top, padding.bottom];
  const { width, height } = stackSize(title?.labels ?? []);
  cluster.margin = Math.max(padding.left, padding.right, far);
  const excess = near - cluster.margin;
  const least = excess > 0 ? Math.max(1, excess - TITLE_PAD) : 0;
  cluster.title = { width: Math.max(width, Math.min(least, 1)), height: Math.max(height, least) };
  cluster.titleSide = isBelow ? "bottom" : "top";
  cluster.titleAlign = title?.placement?.x ?? -1;
  return title;
}

/** The engine's options for a diagram, from its configuration and those of the loaders. */
import type { Direction, Mode, Options, Priority } from "../engine/problem.js";
import type { NoticeListener, Notices } from "../notices.js";
import { OWN_OPTIONS, boundWithin } from "../own-options.js";
import { FLAG, GAP, oneOf, parseValue, show } from "../values.js";
import type { ValueType } from "../values.js";
import type { LayoutData } from "./host.js";

/** Mermaid has no places to give to the route mode. */
export const DIAGRAM_MODES = ["column", "layered", "uml", "free", "argument"] as const;

export interface LoaderOptions {
  /** What `layout: column` draws. */
  mode?: (typeof DIAGRAM_MODES)[number];
  priority?: Priority;
  /** Pixels, a length such as "15cm", or "min". A diagram's own `useWidth` comes first. */
  maxwidth?: number | string;
  maxheight?: number | string;
  effort?: number;
  start?: number;
  /** Whether one of two crossing lines takes a small arc over the other. It does by default. */
  hops?: boolean;
  /** Hears of bad options and of bounds that are not met, in place of the console. */
  onNotice?: NoticeListener;
}

const DIRECTIONS: Record<string, Direction> = {
  TB: "down",
  TD: "down",
  LR: "right",
  BT: "up",
  RL: "left",
};

export const directionOf = (word: string | undefined): Direction | undefined =>
  DIRECTIONS[word ?? ""];

/** Mermaid pads the finished drawing by this on each side. */
const PAGE_PADDING = 8;

type Gaps = Record<"nodeSpacing" | "rankSpacing", number>;

/** By section of the configuration: the gaps that Mermaid puts there unasked, and ours for them. */
const GAPS: Record<keyof LayoutData["config"], { unset: Gaps; usual: Gaps }> = {
  flowchart: {
    unset: { nodeSpacing: 50, rankSpacing: 50 },
    usual: { nodeSpacing: 36, rankSpacing: 48 },
  },
  state: {
    unset: { nodeSpacing: 50, rankSpacing: 50 },
    usual: { nodeSpacing: 40, rankSpacing: 48 },
  },
  class: {
    unset: { nodeSpacing: 50, rankSpacing: 50 },
    usual: { nodeSpacing: 44, rankSpacing: 60 },
  },
  er: { unset: { nodeSpacing: 140, rankSpacing: 80 }, usual: { nodeSpacing: 56, rankSpacing: 84 } },
};

export function optionsOf(
  data: LayoutData,
  given: LoaderOptions,
  mode: Mode | undefined,
  notices: Notices,
): Options {
  const read = <T>(name: string, type: ValueType<T>, value: unknown): T | undefined => {
    const parsed = parseValue(type, value);
    if (parsed === undefined && value !== undefined)
      notices.tellOnce(
        `${name} value`,
        `${name}=${show(value)} is ignored: it takes ${type.accepted}`,
      );
    return parsed;
  };
  for (const name of Object.keys(given))
    if (!["onNotice", "hops"].includes(name) && !Object.hasOwn(OWN_OPTIONS, name))
      notices.tellOnce(name, `${name} is ignored: this engine has no such option`);
  const section =
    (["class", "state", "er"] as const).find((name) => data.type?.startsWith(name)) ?? "flowchart";
  const config = data.config[section] ?? {};
  const { unset, usual } = GAPS[section];
  // Mermaid's own gaps are meant for a layout that runs edges and labels through them.
  const gap = (name: keyof Gaps): number | undefined =>
    config[name] === unset[name] ? undefined : read(name, GAP, config[name]);
  const width =
    read("useWidth", OWN_OPTIONS.maxwidth, config.useWidth) ??
    read("maxwidth", OWN_OPTIONS.maxwidth, given.maxwidth);
  const height = read("maxheight", OWN_OPTIONS.maxheight, given.maxheight);
  return {
    mode: mode ?? read("mode", oneOf(DIAGRAM_MODES), given.mode) ?? "column",
    priority: read("priority", OWN_OPTIONS.priority, given.priority),
    lines: "splines",
    direction: directionOf(data.direction) ?? "down",
    nodeGap: gap("nodeSpacing") ?? usual.nodeSpacing,
    rankGap: gap("rankSpacing") ?? usual.rankSpacing,
    hasFirmRankGap: gap("rankSpacing") !== undefined,
    bound: {
      width: boundWithin(width, 2 * PAGE_PADDING),
      height: boundWithin(height, 2 * PAGE_PADDING),
    },
    effort: read("effort", OWN_OPTIONS.effort, given.effort) ?? 1,
    seed: read("start", OWN_OPTIONS.start, given.start),
    isSketched: false,
    hasHops: read("hops", FLAG, given.hops) ?? true,
  };
}

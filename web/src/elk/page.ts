/** Turns the settings of ELK's root node into the engine's options. */
import type { Options } from "../engine/problem.js";
import type { Notices } from "../notices.js";
import { boundWithin } from "../own-options.js";
import type { Padding, Settings } from "./options.js";

const USUAL_PADDING: Padding = { top: 12, right: 12, bottom: 12, left: 12 };
const USUAL_NODE_GAP = 20;
const USUAL_RANK_GAP = 36;

/** Editors lay out on every change, so this is below DOT's 1. docs/figures.md has what it costs. */
const USUAL_EFFORT = 0.03;

export const paddingOf = (settings: Settings): Padding => settings.padding ?? USUAL_PADDING;

function greatest(...lengths: (number | undefined)[]): number | undefined {
  const given = lengths.filter((length) => length !== undefined);
  return given.length > 0 ? Math.max(...given) : undefined;
}

/** The engine has one gap round edges, so the greatest of ELK's four holds for all. */
function gapsOf(settings: Settings) {
  const base = settings["layered.spacing.baseValue"];
  const rankGap = settings["layered.spacing.nodeNodeBetweenLayers"] ?? base;
  const bundleGap =
    greatest(settings["spacing.edgeEdge"], settings["layered.spacing.edgeEdgeBetweenLayers"]) ??
    (base && base / 2);
  return {
    nodeGap: settings["spacing.nodeNode"] ?? base ?? USUAL_NODE_GAP,
    rankGap: rankGap ?? USUAL_RANK_GAP,
    hasFirmRankGap: rankGap !== undefined,
    bundleGap,
    edgeGap: greatest(
      bundleGap,
      settings["spacing.edgeNode"],
      settings["layered.spacing.edgeNodeBetweenLayers"],
    ),
    componentGap: settings["spacing.componentComponent"] ?? base,
  };
}

export function optionsOf(settings: Settings, notices: Notices): Options {
  const routing = settings.edgeRouting;
  const wantsDirectLines = routing !== undefined && routing !== "orthogonal";
  const mode = settings["column.mode"] ?? (wantsDirectLines ? "layered" : "column");
  if (wantsDirectLines && mode !== "layered")
    notices.tellOnce(
      "edgeRouting mode",
      `elk.edgeRouting=${routing.toUpperCase()} is ignored: the ${mode} mode draws right angles`,
    );
  const wantsSketch = settings["column.sketch"] === true;
  if (wantsSketch && mode === "free")
    notices.tellOnce("sketch mode", "column.sketch is ignored: the free mode follows no sketch");
  const padding = paddingOf(settings);
  return {
    mode,
    priority: settings["column.priority"],
    // A program that has not asked for splines would paint control points as corners.
    lines: routing ?? "polyline",
    direction: settings.direction ?? "right",
    ...gapsOf(settings),
    bound: {
      width: boundWithin(settings["column.maxwidth"], padding.left + padding.right),
      height: boundWithin(settings["column.maxheight"], padding.top + padding.bottom),
    },
    aspect: settings.aspectRatio,
    effort: settings["column.effort"] ?? USUAL_EFFORT,
    seed: settings["column.start"] ?? settings.randomSeed,
    isSketched: wantsSketch && mode !== "free",
  };
}

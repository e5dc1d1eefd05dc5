/** Finds the `layoutOptions` of an element, under all their spellings, and reports the rest. */
import { LINES, DIRECTIONS } from "../engine/problem.js";
import type { Side } from "../geometry.js";
import type { Notices } from "../notices.js";
import { OWN_OPTIONS } from "../own-options.js";
import { FLAG, GAP, numberFrom, oneOf, parseValue, show } from "../values.js";
import type { ValueType } from "../values.js";
import { isRecord, refuse } from "./checks.js";

export type Padding = Record<Side, number>;

/** ELK also takes the position of a word in its enumeration, which `order` gives. */
function enumeration<T extends string>(order: string, words: readonly T[]): ValueType<T | null> {
  const type = oneOf(words);
  return {
    accepted: `one of ${words.join(", ").toUpperCase()}`,
    parse(text) {
      const word = /^\d+$/.test(text) ? (order.split(" ")[Number(text)] ?? text) : text;
      return word === "undefined" ? null : type.parse(word);
    },
  };
}

const PADDING: ValueType<Padding> = {
  accepted: "lengths from 0 to 7200, as in [top=30,left=12,bottom=12,right=12]",
  parse(text) {
    const padding = { top: 0, right: 0, bottom: 0, left: 0 };
    for (const part of text.replace(/^[[({]|[\])}]$/g, "").split(/[,;]/)) {
      const [side = "", value = ""] = part.split("=").map((word) => word.trim());
      const length = GAP.parse(value);
      if (length !== undefined && Object.hasOwn(padding, side)) padding[side as Side] = length;
      else if (part.trim() !== "") return undefined;
    }
    return padding;
  },
};

const PLACEMENT: ValueType<string[]> = {
  accepted: "words such as INSIDE V_TOP H_CENTER",
  parse(text) {
    const words = text.split(/[\s,[\]]+/).filter((word) => word !== "");
    const known = /^(inside|outside|v_(top|center|bottom)|h_(left|center|right|priority))$/;
    return words.every((word) => known.test(word)) ? words : undefined;
  },
};

const CONSTRAINTS = ["free", "fixed_side", "fixed_order", "fixed_ratio", "fixed_pos"] as const;

/** ELK's are named by their ids, without "org.eclipse.elk." in front. */
const TYPES = {
  algorithm: {
    accepted: "layered or column; column.mode chooses another kind of drawing",
    parse: (text: string) => /(^|\.)(layered|column)$/.test(text) || undefined,
  },
  direction: enumeration("undefined right left down up", DIRECTIONS),
  edgeRouting: enumeration("undefined polyline orthogonal splines", LINES),
  hierarchyHandling: oneOf(["inherit", "include_children", "separate_children"]),
  padding: PADDING,
  aspectRatio: numberFrom(0.01, 100),
  randomSeed: OWN_OPTIONS.start,
  "spacing.nodeNode": GAP,
  "spacing.edgeNode": GAP,
  "spacing.edgeEdge": GAP,
  "spacing.componentComponent": GAP,
  "layered.spacing.baseValue": GAP,
  "layered.spacing.nodeNodeBetweenLayers": GAP,
  "layered.spacing.edgeNodeBetweenLayers": GAP,
  "layered.spacing.edgeEdgeBetweenLayers": GAP,
  portConstraints: enumeration(`undefined ${CONSTRAINTS.join(" ")}`, CONSTRAINTS),
  "port.side": enumeration("undefined north east south west", ["north", "east", "south", "west"]),
  "port.index": numberFrom(-1e9, 1e9),
  "nodeLabels.placement": PLACEMENT,
  "edgeLabels.placement": enumeration("center head tail", ["center", "head", "tail"]),
  "json.edgeCoords": oneOf(["container", "parent", "root"]),
  "column.mode": OWN_OPTIONS.mode,
  "column.priority": OWN_OPTIONS.priority,
  "column.maxwidth": OWN_OPTIONS.maxwidth,
  "column.maxheight": OWN_OPTIONS.maxheight,
  "column.effort": OWN_OPTIONS.effort,
  "column.start": OWN_OPTIONS.start,
  "column.sketch": FLAG,
};

export type OptionName = keyof typeof TYPES;
type Value<Name extends OptionName> = NonNullable<ReturnType<(typeof TYPES)[Name]["parse"]>>;
export type Settings = { [Name in OptionName]?: Value<Name> };

/** Any tail of an id names the option. So it does in elkjs, unless another id ends the same. */
const NAMES = new Map<string, OptionName>();
for (const name of Object.keys(TYPES) as OptionName[]) {
  const isOwn = name.startsWith("column.");
  const parts = isOwn ? [name] : `org.eclipse.elk.${name}`.toLowerCase().split(".");
  parts.forEach((_, first) => NAMES.set(parts.slice(first).join("."), name));
}
NAMES.delete("placement");

export class OptionReader {
  private readonly defaults: Settings;

  /** As in elkjs, the options in `defaults` hold for every element that does not set them. */
  constructor(
    private readonly notices: Notices,
    defaults: unknown[],
  ) {
    this.defaults = this.parse(defaults, "the call", () => true);
  }

  private parse(
    sources: unknown[],
    subject: string,
    applies: (name: OptionName, value: unknown) => boolean,
  ): Settings {
    const settings: Record<string, unknown> = {};
    for (const source of sources) {
      if (source === undefined || source === null) continue;
      if (!isRecord(source))
        refuse(subject, `has ${show(source)} as its options, which is no object`);
      for (const [key, given] of Object.entries(source)) {
        if (given === undefined || given === null) continue;
        const name = NAMES.get(key.trim().toLowerCase());
        const type: ValueType<unknown> | undefined = name && TYPES[name];
        const value = type && parseValue(type, given);
        const ignore = (topic: string, cause: string): void => {
          this.notices.tellOnce(topic, `${key}=${show(given)} on ${subject} is ignored: ${cause}`);
        };
        if (!name || !type)
          ignore(key.replace(/^((org\.)?eclipse\.)?elk\./, ""), "this engine has no such option");
        else if (value === undefined) ignore(`${name} value`, `it takes ${type.accepted}`);
        else if (value === null) continue;
        else if (applies(name, value)) settings[name] = value;
        else ignore(`${name} place`, "it is not obeyed on such an element");
      }
    }
    return settings;
  }

  /**
   * The settings of an element, of which only those in `obeyed` have an effect there. Any other is
   * reported, unless it repeats what holds for the `whole` graph.
   */
  read(element: object, subject: string, obeyed: readonly OptionName[], whole: Settings): Settings {
    const { properties, layoutOptions } = element as Record<string, unknown>;
    if (properties === undefined && layoutOptions === undefined) return this.defaults;
    // Older programs keep their own data in `properties`, beside the options.
    const older = Object.entries(isRecord(properties) ? properties : {}).filter(
      ([key]) => key.includes(".") || NAMES.has(key.toLowerCase()),
    );
    const applies = (name: OptionName, value: unknown): boolean =>
      obeyed.includes(name) || value === whole[name];
    const own = this.parse([Object.fromEntries(older), layoutOptions], subject, applies);
    return { ...this.defaults, ...own };
  }

  readRoot(root: object, subject: string): Settings {
    const elsewhere = /^(port|nodeLabels|edgeLabels)/;
    const obeyed = (Object.keys(TYPES) as OptionName[]).filter((name) => !elsewhere.test(name));
    return this.read(root, subject, obeyed, {});
  }
}

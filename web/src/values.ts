/** Reads the values of options, which come as text or as numbers. */

export interface ValueType<T> {
  /** Completes the sentence "It takes ...". */
  accepted: string;
  /** Gives undefined for a bad value. The text is in lower case, and has no spaces round it. */
  parse(text: string): T | undefined;
}

export function parseValue<T>(type: ValueType<T>, value: unknown): T | undefined {
  const isPlain = ["string", "number", "boolean"].includes(typeof value);
  return isPlain ? type.parse(String(value).trim().toLowerCase()) : undefined;
}

/** A value as a message shows it. */
export function show(value: unknown): string {
  const LONGEST = 60;
  if (typeof value === "string")
    return JSON.stringify(value.length > LONGEST ? `${value.slice(0, LONGEST)}…` : value);
  if (Array.isArray(value)) return "an array";
  return typeof value === "object" && value !== null ? "an object" : String(value);
}

export function oneOf<T extends string>(words: readonly T[]): ValueType<T> {
  return { accepted: `one of ${words.join(", ")}`, parse: (text) => words.find((w) => w === text) };
}

export function numberFrom(least: number, most: number): ValueType<number> {
  return {
    accepted: `a number from ${least} to ${most}`,
    parse(text) {
      const number = text === "" ? NaN : Number(text);
      return number >= least && number <= most ? number : undefined;
    },
  };
}

export const FLAG: ValueType<boolean> = {
  accepted: "true or false",
  parse: (text) => (text === "true" ? true : text === "false" ? false : undefined),
};

const WIDEST_GAP = 7200;
export const GAP = numberFrom(0, WIDEST_GAP);

const PIXELS_PER_UNIT = { px: 1, in: 96, pt: 96 / 72, cm: 96 / 2.54, mm: 96 / 25.4 };

/** In pixels, where 0 stands for `min`. */
export const BOUND: ValueType<number> = {
  accepted: "min, or pixels above 0, such as 600 or 15cm; the units are px, in, cm, mm and pt",
  parse(text) {
    if (text === "min") return 0;
    const [unit, pixels] = Object.entries(PIXELS_PER_UNIT).find(([u]) => text.endsWith(u)) ?? [
      "",
      1,
    ];
    const length = Number(text.slice(0, text.length - unit.length)) * pixels;
    return length > 0 ? (length < 1e8 ? length : Infinity) : undefined;
  },
};

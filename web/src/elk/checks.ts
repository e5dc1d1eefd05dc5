/** Checks the parts of ELK's JSON. Each refusal names the element, the value and the cause. */
import type { Point, Size } from "../geometry.js";
import { show } from "../values.js";
import type { ElkShape } from "./json.js";

/** These repeat engine/prepare/limits.c, which could not name the element. */
export const LIMITS = { size: 72000, depth: 500, coordinate: 1e7 };

export function refuse(subject: string, cause: string): never {
  throw new Error(`column: ${subject} ${cause}`);
}

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);

/** The objects in a field that may be missing. */
export function listOf<T>(list: T[] | undefined | null, field: string, subject: string): T[] {
  if (list === undefined || list === null) return [];
  if (!Array.isArray(list)) refuse(subject, `has ${show(list)} as its ${field}, which is no array`);
  const bad = list.findIndex((item) => !isRecord(item));
  if (bad >= 0) refuse(subject, `has ${show(list[bad])} as ${field}[${bad}], which is no object`);
  return list;
}

/** As in elkjs, a whole number is an id too, and the same one as its digits. */
export function idOf(id: unknown, subject: string): string {
  if (typeof id === "string" || Number.isInteger(id)) return String(id);
  if (id === undefined) refuse(subject, "has no id");
  return refuse(subject, `has the id ${show(id)}, which is neither a string nor a whole number`);
}

function numberOf(shape: ElkShape, field: keyof (Point & Size), subject: string): number {
  const value: unknown = shape[field] ?? 0;
  if (typeof value !== "number" || Number.isNaN(value))
    refuse(subject, `has the ${field} ${show(value)}, which is not a number`);
  const isSize = field === "width" || field === "height";
  const limit = isSize ? LIMITS.size : LIMITS.coordinate;
  if (isSize && value < 0) refuse(subject, `has the ${field} ${value}, which is negative`);
  if (Math.abs(value) > limit)
    refuse(subject, `has the ${field} ${value}, which is past the limit of ${limit}`);
  return value;
}

export function sizeOf(shape: ElkShape, subject: string): Size {
  return { width: numberOf(shape, "width", subject), height: numberOf(shape, "height", subject) };
}

export function positionOf(shape: ElkShape, subject: string): Point {
  return { x: numberOf(shape, "x", subject), y: numberOf(shape, "y", subject) };
}

/** Look-ups that cannot fail unless this package has a bug. */

export function present<T>(value: T | undefined | null): T {
  if (value === undefined || value === null) throw new Error("column: an internal check failed");
  return value;
}

/** A negative index counts from the end. */
export const itemAt = <T>(items: readonly T[], index: number): T => present(items.at(index));

/** The value under a key, which is made if it is missing. */
export function entryOf<K, V>(map: Map<K, V>, key: K, make: () => V): V {
  if (!map.has(key)) map.set(key, make());
  return map.get(key) as V;
}

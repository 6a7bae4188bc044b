export const mean = (values: readonly number[]): number => values.reduce((sum, one) => sum + one, 0) / values.length;

export const rms = (values: readonly number[]): number => Math.sqrt(mean(values.map((one) => one * one)));

export function centred(values: readonly number[]): number[] {
  const centre = mean(values);
  return values.map((one) => one - centre);
}

/** Of a sample, so NaN for fewer than two values. */
export const deviation = (values: readonly number[]): number =>
  rms(centred(values)) * Math.sqrt(values.length / (values.length - 1));

/** With straight lines between the sorted values. NaN if there are none. */
export function quantile(values: readonly number[], share: number): number {
  const sorted = Float64Array.from(values).sort();
  const at = share * (sorted.length - 1);
  return sorted[Math.floor(at)] + (sorted[Math.ceil(at)] - sorted[Math.floor(at)]) * (at - Math.floor(at));
}

export const median = (values: readonly number[]): number => quantile(values, 0.5);

/** At most `most` of the items, evenly spread. */
export function thinned<Item>(items: readonly Item[], most: number): readonly Item[] {
  if (items.length <= most) return items;
  return Array.from({ length: most }, (_, i) => items[Math.floor(((i + 0.5) * items.length) / most)]);
}

export function groupedBy<Item, Key>(items: Iterable<Item>, keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return groups;
}

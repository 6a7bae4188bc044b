/** Calls `handle` for each item in order, `lanes` at a time. After a failure it starts no more, and waits for those begun. */
export async function inLanes<T>(
  items: readonly T[],
  lanes: number,
  handle: (item: T) => Promise<void>,
): Promise<void> {
  const failures: unknown[] = [];
  let next = 0;
  const lane = async (): Promise<void> => {
    while (next < items.length && failures.length === 0)
      await handle(items[next++]).catch((error) => failures.push(error));
  };
  await Promise.all(Array.from({ length: lanes }, lane));
  if (failures.length > 0) throw failures[0];
}

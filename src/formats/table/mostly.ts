export type Sample = readonly { readonly cells: readonly string[] }[];

/** Whether over half of a column's cells pass a test. */
export function mostly(sample: Sample, index: number, test: (cell: string) => unknown): boolean {
  return sample.filter(({ cells }) => test(cells[index] ?? '')).length > sample.length / 2;
}

/** By its first bytes: a file's header, or the end of an empty zip. This needs none of the reader loaded. */
export const isZip = (head: Uint8Array): boolean =>
  head[0] === 0x50 && head[1] === 0x4b && (head[2] === 3 || head[2] === 5) && head[3] === head[2] + 1;

/** The header of a little-endian TIFF with one image in one strip, which follows it directly. */

type Field =
  | readonly [tag: number, type: 'short' | 'long' | 'double', values: readonly number[]]
  | readonly [tag: number, type: 'text', text: string];

const TYPES = {
  text: [2, Uint8Array],
  short: [3, Uint16Array],
  long: [4, Uint32Array],
  double: [12, Float64Array],
} as const;
const STRIP_OFFSETS = 273;
/** Ample for the fields and their numbers. */
const HEADER_BYTES = 1024;

export function tiffHeader(given: readonly Field[]): Uint8Array {
  const textBytes = new TextEncoder().encode(
    given.map(([, type, text]) => (type === 'text' ? text : '')).join(),
  ).length;
  const size = HEADER_BYTES + 8 * Math.ceil(textBytes / 8);
  const fields = [...given, [STRIP_OFFSETS, 'long', [size]] as const].sort((a, b) => a[0] - b[0]);
  const bytes = new Uint8Array(size);
  const view = new DataView(bytes.buffer);
  bytes.set([0x49, 0x49, 42, 0, 8, 0, 0, 0, fields.length]);
  let free = 14 + 12 * fields.length;
  fields.forEach(([tag, type, content], i) => {
    const [code, List] = TYPES[type];
    const values = new List(typeof content === 'string' ? new TextEncoder().encode(`${content}\0`) : content);
    const at = 10 + 12 * i;
    view.setUint16(at, tag, true);
    view.setUint16(at + 2, code, true);
    view.setUint32(at + 4, values.length, true);
    // Up to four bytes stand in the field itself; more stand further on, at an even offset.
    const fits = values.byteLength <= 4;
    bytes.set(new Uint8Array(values.buffer), fits ? at + 8 : free);
    if (fits) return;
    view.setUint32(at + 8, free, true);
    free += values.byteLength + (values.byteLength % 2);
  });
  return bytes;
}

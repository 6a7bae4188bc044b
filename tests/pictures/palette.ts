import { decode, encode } from 'fast-png';

type Colour = [red: number, green: number, blue: number];

const distance = (a: Colour, b: Colour) => Math.hypot(a[0] - b[0], a[1] - b[1], a[2] - b[2]);

/** The commonest colours that lie `apart` from each other, with `apart` widened until 256 of them do for all. */
function paletteFor(byUse: Colour[], apart = 4): Colour[] {
  // Flat fills keep their exact colours, however alike they are.
  const palette = byUse.slice(0, 32);
  for (const colour of byUse) {
    if (palette.every((taken) => distance(taken, colour) > apart)) palette.push(colour);
    if (palette.length > 256) return paletteFor(byUse, apart + 1);
  }
  return palette;
}

/** A screenshot in 256 colours, which is about a third of the size. */
export function withPalette(png: Uint8Array): Uint8Array {
  const { width, height, data, channels } = decode(png);
  const pixels = Array.from({ length: width * height }, (_, i) => {
    const at = i * channels;
    return (data[at] << 16) | (data[at + 1] << 8) | data[at + 2];
  });
  const uses = new Map<number, number>();
  for (const rgb of pixels) uses.set(rgb, (uses.get(rgb) ?? 0) + 1);
  const codes = [...uses].sort((a, b) => b[1] - a[1]).map(([rgb]) => rgb);
  const colours = codes.map((rgb): Colour => [rgb >> 16, (rgb >> 8) & 255, rgb & 255]);
  const palette = paletteFor(colours);
  const nearest = (colour: Colour) => {
    const distances = palette.map((taken) => distance(taken, colour));
    return distances.indexOf(Math.min(...distances));
  };
  const indexOf = new Map(codes.map((rgb, i) => [rgb, nearest(colours[i])]));
  const indices = Uint8Array.from(pixels, (rgb) => indexOf.get(rgb) ?? 0);
  return encode({ width, height, data: indices, channels: 1, palette }, { zlib: { level: 9 } });
}

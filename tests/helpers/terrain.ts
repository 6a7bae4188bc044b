import type { Lattice } from '../../src/earth/sea-mask.ts';
import type { Terrain, TerrainFile, TerrainRequest } from '../../src/earth/terrain/terrain.ts';

export const REQUEST: TerrainRequest = { isWanted: () => true, failed: () => {}, floorM: 0 };

/** A square of points from its north-west corner. */
export const lattice = (westDeg: number, northDeg: number, side = 2, stepDeg = 1 / 1200): Lattice => ({
  westDeg,
  stepDeg,
  columns: side,
  latsDeg: Float64Array.from({ length: side }, (_, row) => northDeg - row * stepDeg),
});

export const heightAt = async (terrain: Terrain, lonDeg: number, latDeg: number, request = {}, signal?: AbortSignal) =>
  (await terrain.heightsOn(lattice(lonDeg, latDeg), { ...REQUEST, ...request }, { signal }))[0];

/** A file in memory that counts the bytes read from it. */
export function memoryFile(name: string, content: Uint8Array | string): TerrainFile & { bytesRead: number } {
  const bytes = typeof content === 'string' ? new TextEncoder().encode(content) : new Uint8Array(content);
  const file = {
    name,
    size: bytes.length,
    bytesRead: 0,
    async read(offset: number, length: number) {
      const part = bytes.slice(offset, offset + length);
      file.bytesRead += part.length;
      return part;
    },
  };
  return file;
}

export function hgtOf(side: number, heightM: (column: number, row: number) => number): Uint8Array {
  const view = new DataView(new ArrayBuffer(2 * side * side));
  for (let i = 0; i < side * side; i++) view.setInt16(2 * i, heightM(i % side, Math.floor(i / side)));
  return new Uint8Array(view.buffer);
}

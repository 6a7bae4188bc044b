import CHECKS from '../../data/coastline-checks.json' with { type: 'json' };
import type { ByteSource } from '../base/bytes.ts';
import { Recent } from '../base/recent.ts';
import { crc32 } from '../base/zip/crc.ts';
import { inflated } from '../base/zip/inflated.ts';
import type { ShoreTile } from '../geo/shore.ts';
import {
  decodeIndex,
  decodeRuns,
  HEADER_BYTES,
  type Index,
  indexLengthIn,
  LEVELS,
  tileBox,
  tileCount,
} from './coast-format.ts';

/**
 * Reads coastline.bin, and lets no part be used or stored until it checks out. Offing's own file is held to its
 * checksums. Another shore in the same format has none, so only its form is checked.
 */

/** Keeps parts of the file for later visits. It may fail, and it may hold anything. */
export interface PartStore {
  get(offset: number, length: number): Promise<Uint8Array | undefined>;
  put(offset: number, bytes: Uint8Array): Promise<void>;
}

interface CheckedIndex extends Index {
  /** Four bytes, lowest first, for each tile that has a shore. */
  readonly crcs?: string;
}

class WrongBytes extends Error {}

const DAMAGED = 'The coastline.bin that was read is damaged or cut short';
const FIRST_ENTRY = LEVELS.map((_, i) => LEVELS.slice(0, i).reduce((sum, level) => sum + tileCount(level), 0));

function checkedIndex(bytes: Uint8Array): CheckedIndex {
  const entries = inflated(bytes);
  const index = decodeIndex(entries, HEADER_BYTES + bytes.length);
  // Damage to our file leaves either the length or the entries as they were; another shore changes both.
  const matches = [bytes.length === CHECKS.indexBytes, crc32(entries) === CHECKS.indexCrc];
  if (!matches.includes(true)) return index;
  if (matches.includes(false)) throw new Error('The index fails its checksum');
  return { ...index, crcs: atob(CHECKS.tileCrcs) };
}

const crcAt = (crcs: string, rank: number): number =>
  [0, 1, 2, 3].reduce((crc, i) => crc + crcs.charCodeAt(4 * rank + i) * 256 ** i, 0);

/** Whatever goes wrong in decoding is the fault of the bytes. */
function strictly<T>(length: number, decode: (bytes: Uint8Array) => T): (bytes: Uint8Array) => T {
  return (bytes) => {
    if (bytes.length !== length) throw new WrongBytes(DAMAGED);
    try {
      return decode(bytes);
    } catch (cause) {
      throw new WrongBytes(DAMAGED, { cause });
    }
  };
}

export class CoastFile {
  private readonly index = new Recent<0, CheckedIndex>(1);

  constructor(
    private readonly read: ByteSource,
    private readonly store?: PartStore,
  ) {}

  /** From the store, else the source, else the source afresh. Good bytes replace bad ones in the store. */
  private async part<T>(offset: number, length: number, decode: (bytes: Uint8Array) => T | Promise<T>): Promise<T> {
    const kept = await this.store?.get(offset, length).catch(() => undefined);
    const sources = [() => kept, () => this.read(offset, length), () => this.read(offset, length, true)];
    let fault: unknown;
    for (const source of sources) {
      const bytes = await source();
      if (!bytes) continue;
      try {
        const value = await decode(bytes);
        if (bytes !== kept) this.store?.put(offset, bytes).catch(() => undefined);
        return value;
      } catch (error) {
        if (!(error instanceof WrongBytes)) throw error;
        fault = error;
      }
    }
    throw fault;
  }

  /** A header is good only if the index that it leads to is. */
  private readIndex(): Promise<CheckedIndex> {
    return this.part(0, HEADER_BYTES, (header) => {
      const length = indexLengthIn(header);
      if (!length) throw new WrongBytes("What was read as the coastline is not Offing's coastline.bin");
      return this.part(HEADER_BYTES, length, strictly(length, checkedIndex));
    });
  }

  async tile(level: number, id: number): Promise<ShoreTile> {
    const { offsets, southWestIsSea, ranks, crcs } = await this.index.get(0, () => this.readIndex());
    const [entry, box] = [FIRST_ENTRY[level] + id, tileBox(LEVELS[level], id)];
    const length = offsets[entry + 1] - offsets[entry];
    const decode = strictly(length, (bytes) => {
      if (crcs && crc32(bytes) !== crcAt(crcs, ranks[entry])) throw new Error('A tile fails its checksum');
      return decodeRuns(inflated(bytes), LEVELS[level], box);
    });
    const runs = length > 0 ? await this.part(offsets[entry], length, decode) : [];
    return { box, runs, southWestIsSea: southWestIsSea[entry] === 1 };
  }
}

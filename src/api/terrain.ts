import { InputError } from '../base/input-error.ts';
import { message } from '../base/messages/message.ts';
import { fileAt, inNode, isFolder } from '../base/node-files.ts';
import { TERRARIUM_URL, type Terrain } from '../earth/terrain/terrain.ts';
import { HILLS } from '../plan/plan.ts';
import { readValue } from '../plan/values.ts';

/** What `--terrain` and the library's `terrain` say. */
export interface Land {
  readonly terrain?: Terrain;
  /** Undefined leaves it to the plan, and so does `some`, unless the plan has none. */
  readonly hillsM?: number | 'some';
}

const WORD = /^(?:none|online|estimated(?::(.*))?)$/i;

/** A file or folder of that name outranks a word. */
const isWord = (source: string): boolean => WORD.test(source) && !(inNode && (isFolder(source) || fileAt(source)));

function hillsOf(word: string): number | undefined {
  const height = WORD.exec(word)?.[1];
  if (height !== undefined) return readValue('the height of estimated hills', HILLS, height);
  return /^none$/i.test(word) ? 0 : undefined;
}

/** `open` is given the sources of real terrain, if there are any. */
export async function landOf(given: readonly string[], open: (sources: string[]) => Promise<Terrain>): Promise<Land> {
  const words = [...new Set(given.filter(isWord).map((word) => word.toLowerCase()))];
  const fillers = words.filter((word) => word !== 'online');
  if (fillers.length > 1)
    throw new InputError(message('terrain_fillers_clash', { first: fillers[0], second: fillers[1] }));
  const hillsM = fillers.length > 0 ? (hillsOf(fillers[0]) ?? 'some') : undefined;
  const sources = [...given.filter((source) => !isWord(source)), ...(words.includes('online') ? [TERRARIUM_URL] : [])];
  return { terrain: sources.length > 0 ? await open(sources) : undefined, hillsM };
}

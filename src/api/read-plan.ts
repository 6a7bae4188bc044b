import type { FeatureCollection } from 'geojson';
import { InputError, messageOf } from '../base/input-error.ts';
import { message, phrase, worded } from '../base/messages/message.ts';
import { LIBRARY_VOICE } from '../base/messages/voice.ts';
import { withParts } from '../formats/parts.ts';
import { planToGeoJson } from '../plan/properties.ts';
import { readChanges, readColumns, readRows } from './read-options.ts';
import { sourceOf } from './source-file.ts';

export interface PlanFile {
  /** Its extension tells the format, where the content does not. */
  readonly name: string;
  readonly bytes: Uint8Array | ArrayBuffer;
}

/** The command's flags for reading files. */
export interface ReadPlanOptions {
  /** Settings for every station, such as `{ system: 'vhf' }`. */
  readonly set?: Readonly<Record<string, string | number | boolean | null>> | string | readonly string[];
  /** From a field to a column's header or number, such as `{ lat: 2, mast_m: 'Tower:ft' }`. */
  readonly columns?: Readonly<Record<string, string | number>> | string | readonly string[];
  readonly rows?: 'stations' | 'tracks';
  readonly encoding?: string;
  /** The coordinate system of a table, such as `EPSG:5179`. */
  readonly crs?: string;
  readonly skipBadRows?: boolean;
}

/** Reads files of any format that Offing knows into one plan. It rejects with an error named "InputError" if one is bad. */
export async function readPlan(
  files: readonly PlanFile[],
  options: ReadPlanOptions = {},
): Promise<{ plan: FeatureCollection; notes: string[] }> {
  try {
    if (!Array.isArray(files) || files.length === 0) throw new InputError(message('no_file_given'));
    const sources = withParts(files.map(sourceOf)).map(({ file, parts }) => ({ ...file, parts }));
    const { readFiles } = await import('./read.ts');
    const { plan, notes, badRows } = await readFiles(sources, {
      ...options,
      set: readChanges('set', options.set),
      columns: readColumns('columns', options.columns),
      rows: readRows('rows', options.rows),
    });
    return {
      plan: planToGeoJson(plan),
      notes: [
        ...notes.map((note) => worded(note, LIBRARY_VOICE)),
        ...badRows.map((row) => `Left out ${phrase(row, LIBRARY_VOICE)}.`),
      ],
    };
  } catch (error) {
    if (error instanceof InputError) error.message = messageOf(error, LIBRARY_VOICE);
    throw error;
  }
}

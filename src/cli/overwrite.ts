import { statSync } from 'node:fs';
import { InputError } from '../base/input-error.ts';
import { message } from '../base/messages/message.ts';
import type { Kind } from '../plan/properties.ts';
import { type InputFlags, readAsOne } from './input.ts';

const OWN_KINDS: readonly Kind[] = ['station', 'route', 'area'];
/** What of a plan each kind of output holds. The others are pictures. */
const HOLDS: [RegExp, readonly Kind[]][] = [
  [/\.(geojson|json|km[lz]|gpkg)$/i, OWN_KINDS],
  [/\.csv$/i, ['station']],
];

function identityOf(path: string): string | undefined {
  try {
    const { dev, ino } = statSync(path, { bigint: true });
    return `${dev} ${ino}`;
  } catch {
    return undefined;
  }
}

export interface Inputs extends InputFlags {
  readonly terrain?: readonly string[];
  readonly candidates?: string;
  readonly keepIn?: string;
  readonly keepOut?: string;
  /** The earlier plan of a comparison. */
  readonly baseline?: string;
  readonly logs?: readonly string[];
}

/** Refuses to write over a file that is being read, unless the output holds all that the file did. */
export async function checkOverwrite(
  output: string,
  layers: readonly Kind[] | undefined,
  files: readonly string[],
  flags: Inputs,
): Promise<void> {
  const identity = identityOf(output);
  const isOutput = (path: string | undefined): boolean => Boolean(identity && path && identityOf(path) === identity);
  const refuse = (loss: string): never => {
    throw new InputError(message('output_is_input', { output, loss }));
  };
  if (flags.terrain?.some(isOutput)) refuse('its terrain');
  if (isOutput(flags.candidates)) refuse('the candidates that are not chosen');
  if ([flags.within, flags.keepIn, flags.keepOut].some(isOutput)) refuse('its areas');
  if (isOutput(flags.baseline)) refuse('the earlier plan');
  if (flags.logs?.some(isOutput)) refuse('the log');
  if (!files.some(isOutput)) return;
  const { plan } = await readAsOne([output], { ...flags, skipBadRows: false }).catch((error: unknown) => {
    if (flags.skipBadRows && error instanceof InputError) refuse('the rows that cannot be read');
    throw error;
  });
  const held = HOLDS.find(([name]) => name.test(output))?.[1].filter((kind) => layers?.includes(kind) ?? true) ?? [];
  const counts = [plan.stations.length, plan.routes.length, plan.areas.length];
  const lost = OWN_KINDS.filter((kind, i) => counts[i] > 0 && !held.includes(kind));
  if (lost.length > 0) refuse(`its ${lost.map((kind) => `${kind}s`).join(' and ')}`);
}

import { ANTENNA } from './antenna.ts';
import { APP } from './app.ts';
import { COMMAND } from './command.ts';
import { COMPARE } from './compare.ts';
import { DESIGN } from './design.ts';
import { FILES } from './files.ts';
import { INTAKE } from './intake.ts';
import { OPTIONS } from './options.ts';
import { PATTERN_FILES } from './pattern-files.ts';
import { PLAN } from './plan.ts';
import { RELIABILITY } from './reliability.ts';
import { SITING } from './siting.ts';
import { STATION } from './station.ts';
import { STRUCTURE } from './structure.ts';
import { TABLES } from './tables.ts';
import { TERRAIN } from './terrain.ts';
import { TERRAIN_FILES } from './terrain-files.ts';
import { TRIAL } from './trial.ts';
import { COMMAND_VOICE, type Voice } from './voice.ts';

const WORDS = {
  ...ANTENNA,
  ...COMPARE,
  ...DESIGN,
  ...FILES,
  ...INTAKE,
  ...PLAN,
  ...RELIABILITY,
  ...SITING,
  ...STATION,
  ...STRUCTURE,
  ...TABLES,
  ...TERRAIN,
  ...TRIAL,
  ...COMMAND,
  ...APP,
  ...TERRAIN_FILES,
  ...OPTIONS,
  ...PATTERN_FILES,
};

export type Code = keyof typeof WORDS;
type Values<C extends Code> = Parameters<(typeof WORDS)[C]> extends [infer V, ...unknown[]] ? V : undefined;

/** A warning, a note or the cause of an error, as plain data. Code decides by `code`, never by the words. */
export interface Message {
  readonly code: Code;
  readonly values?: unknown;
  /** Where it arose, outermost first, such as "sites.csv: line 3". */
  readonly place?: string;
  /** How often, if more than once. */
  readonly times?: number;
}

export function message<C extends Code>(
  code: C,
  ...[values]: undefined extends Values<C> ? [] : [values: Values<C>]
): Message {
  return values === undefined ? { code } : { code, values };
}

export function placed<M extends Message>(place: string, said: M): M {
  return { ...said, place: said.place ? `${place}: ${said.place}` : place };
}

/** With no final full stop, so that it can go inside a longer sentence. */
export function phrase({ code, values, place, times = 1 }: Message, voice: Voice = COMMAND_VOICE): string {
  const words = (WORDS[code] as (values: unknown, voice: Voice) => string)(values, voice);
  return `${place ? `${place}: ` : ''}${words}${times > 1 ? ` (${times} times)` : ''}`;
}

export const worded = (said: Message, voice?: Voice): string => `${phrase(said, voice)}.`;

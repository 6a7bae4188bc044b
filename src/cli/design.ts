import {
  DESIGN_LATITUDE,
  designForRange,
  designResult,
  designUnsited,
  isOnlyPatterns,
  type RangeDesign,
  stationOrSite,
} from '../api/design.ts';
import { type CoverDesign, coverDesignResult, designForCover } from '../api/design-cover.ts';
import { at, InputError } from '../base/input-error.ts';
import { message, worded } from '../base/messages/message.ts';
import { alikeOptions, DESIGN_COVER, DESIGN_RANGE, type HeightOption } from '../coverage/design.ts';
import { shownPct } from '../coverage/share.ts';
import { unsitedStation } from '../plan/patterns.ts';
import { EMPTY_PLAN } from '../plan/plan.ts';
import { readValue } from '../plan/values.ts';
import { type CoverFlags, withEngineFor } from './cover.ts';
import { changesOf, readPlan } from './input.ts';
import { harmless, say, showProgress } from './say.ts';

interface DesignFlags extends CoverFlags {
  readonly rangeKm?: string;
  readonly latitude?: string;
  readonly station?: string;
  readonly cover?: string;
  readonly json?: boolean;
}

function tellRange(answer: RangeDesign, json = false): void {
  const { signal, rangeKm, timing, timingReason, options, notes } = answer;
  const rows = alikeOptions(json ? options.filter(({ powerW }) => powerW === signal.settings.power_w) : options);
  const powers = (alike: typeof options): string => `${alike.map(({ powerW }) => powerW).join(', ')} W`;
  if (json) {
    console.log(JSON.stringify(designResult(answer), null, 2));
  } else {
    const timingText = timing ? `${timing.label} reaches ${timing.timingKm.toFixed(1)} km` : 'timing sets no limit';
    console.log(`To reach ${rangeKm} km with ${signal.settings.system}:`);
    console.log(`  ${timingReason ? worded(timingReason) : timingText}`);
    for (const alike of rows) {
      const [{ heightM, setBy, isUplinkBound, reason }] = alike;
      const binding = setBy === 'power' && isUplinkBound ? 'uplink' : setBy;
      console.log(
        `  ${powers(alike)}: ${heightM === null && reason ? worded(reason) : `${heightM} m above the sea (the ${binding} binds)`}`,
      );
    }
  }
  for (const note of notes) say(`note: ${worded(note)}`);
  for (const alike of rows) {
    const textsOf = ({ warnings }: HeightOption): string[] => warnings.map((warning) => worded(warning));
    for (const text of new Set(alike.flatMap(textsOf)))
      say(`warning: at ${powers(alike.filter((option) => textsOf(option).includes(text)))}: ${text}`);
  }
}

function tellCover(answer: CoverDesign, json = false): void {
  const { sectors, coverPct, heightM, mastM, targets, reason, notes, warnings } = answer;
  const lines = [
    `To cover ${coverPct} % of each area and route from ${sectors.map(({ name }) => name).join(', ')}:`,
    `  ${reason ? worded(reason) : `${heightM} m above the sea${mastM === null ? '' : `, ${mastM} m above the ground`}`}`,
    ...(reason ? [] : targets.map(({ name, coveredPct }) => `  ${name}: ${shownPct(coveredPct).toFixed(1)} %`)),
  ];
  console.log(json ? JSON.stringify(coverDesignResult(answer), null, 2) : lines.map(harmless).join('\n'));
  for (const note of notes) say(`note: ${worded(note)}`);
  for (const warning of warnings) say(`warning: ${worded(warning)}`);
}

export async function design(files: string[], flags: DesignFlags): Promise<void> {
  const rangeKm = flags.rangeKm === undefined ? undefined : readValue('--range-km', DESIGN_RANGE, flags.rangeKm);
  if (rangeKm !== undefined && flags.cover !== undefined) throw new InputError(message('design_two_aims'));
  const hasFiles = files.length > 0;
  if (!hasFiles && rangeKm === undefined) throw new InputError(message('design_needs_aim'));
  const coverPct = readValue('--cover', DESIGN_COVER, flags.cover ?? DESIGN_COVER.initial);
  const { plan, notes } = hasFiles ? await readPlan(files, flags) : { plan: EMPTY_PLAN, notes: [] };
  if (rangeKm !== undefined && (!hasFiles || isOnlyPatterns(plan))) {
    if (flags.station !== undefined) throw new InputError(message('station_needs_plan'));
    const latDeg = flags.latitude === undefined ? undefined : readValue('--latitude', DESIGN_LATITUDE, flags.latitude);
    const changes = changesOf(flags.set);
    const built = at('--set', () => unsitedStation(changes, plan));
    tellRange(designUnsited(built, rangeKm, latDeg), flags.json);
    return notes.forEach(say);
  }
  if (flags.latitude !== undefined) throw new InputError(message('latitude_with_plan'));
  const work = { onProgress: showProgress };
  await withEngineFor(flags, plan, async (engine) => {
    if (rangeKm === undefined) tellCover(await designForCover(engine, plan, flags.station, coverPct, work), flags.json);
    else
      tellRange(designForRange(await engine.openSignal(stationOrSite(plan, flags.station), work), rangeKm), flags.json);
  });
  notes.forEach(say);
}

import { type Message, message } from '../base/messages/message.ts';
import { beamsOf, type Pattern } from '../model/antenna-pattern.ts';
import type { Station } from '../plan/plan.ts';
import { OVERRIDDEN_BY_PATTERN, SETTINGS, type SettingKey, type Settings, USUAL_SECTOR } from '../plan/settings.ts';
import type { Warning } from './warnings.ts';

const about = (field: SettingKey, said: Message): Warning => ({ ...said, field });

/** No antenna for the sea is tilted further. */
const STEEP_DEG = 30;
const SPHERE_SQUARE_DEG = 41_253;
/** The gain that two beamwidths allow is a rough figure, so this much more is let pass. */
const SPARE_GAIN_DB = 4;
/** A pattern holds for frequencies within this ratio of its own. */
const BAND_RATIO = 1.25;

/** The ways in which a pattern looks wrong, whatever station has it. */
export function* doubtsOn(pattern: Pattern): Generator<Message> {
  const { name, gainDbi, horizontal, vertical } = pattern;
  const { across, down } = beamsOf(pattern);
  if (pattern.isTurned) yield message('pattern_turned', { name });
  if (Math.abs(down.peakDeg) > STEEP_DEG && down.lossDb(0) > 3)
    yield message('pattern_steep', { name, tiltDeg: down.peakDeg, lossDb: down.lossDb(0) });
  if (gainDbi === null || !horizontal || !vertical || down.widthDeg === null) return;
  const mostDbi = 10 * Math.log10(SPHERE_SQUARE_DEG / ((across.widthDeg ?? 360) * down.widthDeg));
  if (gainDbi > mostDbi + SPARE_GAIN_DB) yield message('pattern_gain_doubtful', { name, gainDbi, mostDbi });
}

function* patternWarnings(settings: Settings, pattern: Pattern): Generator<Warning> {
  const { name, frequencyMhz: patternMhz } = pattern;
  const { frequency_mhz: mhz } = settings;
  yield* doubtsOn(pattern);
  if (!pattern.horizontal || !pattern.vertical)
    yield about('antenna', message('pattern_one_cut', { name, missing: pattern.vertical ? 'horizontal' : 'vertical' }));
  if (patternMhz && Math.max(mhz / patternMhz, patternMhz / mhz) > BAND_RATIO)
    yield about('antenna', message('pattern_frequency', { name, patternMhz, mhz }));
  const keys = OVERRIDDEN_BY_PATTERN.filter((key) => settings[key] !== SETTINGS[key].initial);
  if (keys.length > 0) {
    const changes = Object.fromEntries(keys.map((key) => [key, null]));
    yield {
      ...about('antenna', message('pattern_overrides', { name, keys })),
      fix: { label: message('clear_overridden', { count: keys.length }), changes },
    };
  }
  if (settings.azimuth_deg === null && beamsOf(pattern).across.widthDeg !== null)
    yield about('azimuth_deg', message('pattern_without_azimuth', { name }));
  if (settings.tilt_deg !== 0 && !pattern.vertical) yield about('tilt_deg', message('tilt_without_beamwidth'));
}

function* builtInWarnings(settings: Settings): Generator<Warning> {
  const { azimuth_deg: azimuthDeg, beamwidth_deg: beamwidthDeg, front_to_back_db: frontToBackDb } = settings;
  if (azimuthDeg === null) {
    if (beamwidthDeg !== null || frontToBackDb !== null) yield about('azimuth_deg', message('sector_without_azimuth'));
  } else if (beamwidthDeg === null || frontToBackDb === null) {
    const usual = {
      ...(beamwidthDeg === null && { beamwidthDeg: USUAL_SECTOR.beamwidth_deg }),
      ...(frontToBackDb === null && { frontToBackDb: USUAL_SECTOR.front_to_back_db }),
    };
    yield about('azimuth_deg', message('sector_defaults', usual));
  }
  if (settings.vertical_beamwidth_deg === null && (settings.tilt_deg !== 0 || settings.electrical_tilt_deg !== 0))
    yield about('vertical_beamwidth_deg', message('tilt_without_beamwidth'));
}

/** A warning that must not be missed names no field, so that the app shows it unfolded. */
export function* antennaWarnings({ settings, pattern }: Pick<Station, 'settings' | 'pattern'>): Generator<Warning> {
  const { antenna: name } = settings;
  if (name === null) yield* builtInWarnings(settings);
  else if (pattern) yield* patternWarnings(settings, pattern);
  else
    yield {
      ...message('pattern_missing', { name }),
      fix: { label: message('drop_pattern'), changes: { antenna: null } },
    };
  if (settings.tilt_deg !== 0 && settings.azimuth_deg === null)
    yield about('tilt_deg', message('tilt_without_azimuth'));
}

import { InputError } from '../../base/input-error.ts';
import { type Message, message } from '../../base/messages/message.ts';
import { doubtsOn } from '../../coverage/antenna-warnings.ts';
import { beamsOf, type Pattern, patternOf, signedDeg } from '../../model/antenna-pattern.ts';
import { Intake } from '../../plan/intake.ts';
import { patternNameOf } from '../../plan/patterns.ts';
import { SETTINGS } from '../../plan/settings.ts';
import { readValue, tidy } from '../../plan/values.ts';
import type { Reader } from '../format.ts';
import { decodeText } from '../text.ts';
import { type Found, horizontalCut, type PatternReader, verticalCut } from './cuts.ts';
import type { PatternKind } from './kind.ts';
import { readMsi } from './msi.ts';
import { readNsma } from './nsma.ts';
import { readRadioMobile } from './radio-mobile.ts';
import { readSplatAzimuth, readSplatElevation } from './splat.ts';

const READERS: Record<PatternKind, PatternReader> = {
  msi: readMsi,
  adf: readNsma,
  ant: readRadioMobile,
  az: readSplatAzimuth,
  el: readSplatElevation,
};

const MAX_BYTES = 5e6;
const MAX_LINE_CHARS = 1000;
const OFF_AXIS_DEG = 10;
const TILT_SLACK_DEG = 1.5;

function patternFrom(name: string, found: Found): Pattern {
  const { gainDbi = null, frequencyMhz = null, lean = null } = found;
  const horizontal = found.horizontal ? horizontalCut(found.horizontal) : null;
  const facesBack = horizontal?.anglesDeg.every((deg, i) => horizontal.lossDb[i] > 3 || Math.abs(signedDeg(deg)) > 90);
  const vertical = found.vertical && verticalCut(found.vertical, facesBack ?? false);
  return patternOf(name, {
    gainDbi: gainDbi === null ? null : readValue('the gain', SETTINGS.gain_dbi, Number(gainDbi.toFixed(3))),
    frequencyMhz: frequencyMhz && frequencyMhz > 0 && frequencyMhz <= 1e6 ? frequencyMhz : null,
    horizontal,
    vertical: vertical?.cut ?? null,
    lean,
    isTurned: vertical?.isTurned ?? false,
  });
}

function* notesOn(pattern: Pattern, statedDeg: number | undefined): Generator<Message> {
  const { name, gainDbi, horizontal, vertical } = pattern;
  const { across, down } = beamsOf(pattern);
  const tiltDeg = down.centreDeg;
  yield message('pattern_read', {
    name,
    gainDbi,
    tiltDeg,
    ...(horizontal && { widthDeg: across.widthDeg }),
    ...(vertical && { heightDeg: down.widthDeg }),
  });
  if (gainDbi === null && horizontal) yield message('pattern_no_gain');
  const offDeg = signedDeg(across.centreDeg);
  if (across.widthDeg !== null && Math.abs(offDeg) > OFF_AXIS_DEG) yield message('pattern_off_axis', { offDeg });
  if (statedDeg !== undefined && down.widthDeg !== null && Math.abs(statedDeg - tiltDeg) > TILT_SLACK_DEG)
    yield message('pattern_tilt_differs', { statedDeg, tiltDeg });
  yield* doubtsOn(pattern);
}

/** Reads a pattern file as a plan that holds only that pattern. */
export const patternReader =
  (kind: PatternKind): Reader =>
  async ({ name, bytes }, { encoding }) => {
    if (bytes.length > MAX_BYTES) throw new InputError(message('pattern_too_large'));
    const lines = (await decodeText(bytes, encoding)).text
      .split('\n')
      .map((text, i) => ({ place: `line ${i + 1}`, text: tidy(text).slice(0, MAX_LINE_CHARS).replaceAll('−', '-') }))
      .filter(({ text }) => text && !text.startsWith('#'));
    const intake = new Intake();
    const found = READERS[kind](lines, intake.note);
    const pattern = patternFrom(tidy(patternNameOf(name)) || 'antenna', found);
    for (const said of notesOn(pattern, found.statedTiltDeg)) intake.note(said);
    intake.patterns.push(pattern);
    return intake.finish();
  };

import { at, InputError } from '../base/input-error.ts';
import { message } from '../base/messages/message.ts';
import { wrapLonDeg } from '../geo/shape.ts';
import { Intake } from '../plan/intake.ts';
import { readSetting } from '../plan/values.ts';
import { readAngle } from './coordinates.ts';
import type { Reader } from './format.ts';
import { decodeText } from './text.ts';

/** A SPLAT! site: name, latitude, longitude positive west, and the mast in feet unless it says metres. */
export const readQth: Reader = async ({ bytes }, { encoding }) => {
  const { text, note } = await decodeText(bytes, encoding);
  const lines = text
    .split('\n', 1000)
    .map((line, i) => ({ place: `line ${i + 1}`, value: line.trim() }))
    .filter(({ value }) => value);
  if (lines.length < 4) throw new InputError(message('qth_too_short', { count: lines.length }));
  const [name, lat, lon, mast] = lines;
  const latDeg = at(lat.place, () => readAngle(lat.value, 'lat')).deg;
  const west = at(lon.place, () => readAngle(lon.value, 'lon'));
  const mastM = at(mast.place, () => readSetting('mast_m', mast.value, { unit: 'ft', decimalMark: '.' }));
  const intake = new Intake();
  if (note) intake.note(note);
  if (!west.axis) intake.note(message('longitude_west'));
  if (!/[a-z]/i.test(mast.value)) intake.note(message('mast_in_feet'));
  const lonDeg = west.axis ? west.deg : -west.deg;
  intake.row(lat.place, () =>
    intake.station([Math.abs(lonDeg) > 360 ? lonDeg : wrapLonDeg(lonDeg), latDeg], { name: name.value, mast_m: mastM }),
  );
  return intake.finish();
};

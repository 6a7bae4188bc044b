import { modelOf } from '../propagation/models.ts';
import {
  type Declaration,
  GROUPS,
  OVERRIDDEN_BY_PATTERN,
  SETTING_KEYS,
  SETTINGS,
  type SettingKey,
  type Settings,
} from './settings.ts';
import { SYSTEMS } from './systems/index.ts';

/** Whether a setting has any bearing on a station: some are read only by certain systems or models. */
export function applies(key: SettingKey, settings: Settings): boolean {
  const { readBy, onlyFor } = SETTINGS[key];
  if (onlyFor) return settings.system === onlyFor;
  if (readBy === 'system') return SYSTEMS[settings.system].timingKeys.includes(key);
  return readBy !== 'model' || modelOf(settings).settings.includes(key);
}

/** A value as the user would name it. */
export function valueLabel(key: SettingKey, value: NonNullable<Settings[SettingKey]>): string {
  const { unit, choiceLabels }: Declaration = SETTINGS[key];
  if (key === 'system') return SYSTEMS[value as Settings['system']]?.label ?? String(value);
  if (typeof value === 'boolean') return value ? 'Yes' : 'No';
  const text = typeof value === 'number' ? Number(value.toPrecision(6)) : value;
  return choiceLabels?.[String(value)] ?? `${text} ${unit}`.trim();
}

export interface FormGroup {
  /** Empty for the few settings that are always in view. */
  readonly heading: string;
  readonly keys: readonly SettingKey[];
}

/** The fields for editing some stations together. A system's first timing setting is always in view. */
export function formFor(all: readonly Settings[]): FormGroup[] {
  const distinct = [...new Map(all.map((settings) => [`${settings.system} ${settings.model}`, settings])).values()];
  // One that has a value stays in view, so that it can be cleared.
  const isOverridden = (key: SettingKey): boolean =>
    OVERRIDDEN_BY_PATTERN.includes(key) &&
    all.every((one) => one.antenna !== null && one[key] === SETTINGS[key].initial);
  const keys = SETTING_KEYS.filter((key) => distinct.some((settings) => applies(key, settings)) && !isOverridden(key));
  const [leading] = distinct.flatMap(({ system }) => SYSTEMS[system].timingKeys);
  const groupOf = (key: SettingKey): string | undefined => (key === leading ? 'first' : SETTINGS[key].group);
  const rank = (key: SettingKey): number => SETTINGS[key].rank ?? 0;
  return Object.entries(GROUPS).map(([group, heading]) => ({
    heading,
    keys: keys.filter((key) => groupOf(key) === group).sort((a, b) => rank(a) - rank(b)),
  }));
}

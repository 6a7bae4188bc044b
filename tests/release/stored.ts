import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { inflateRawSync } from 'node:zlib';
import { expect } from 'vitest';
import { scratch } from '../helpers/command.ts';

export const own = ({ features }) =>
  features.filter(({ properties }) => /^(station|route|area)$/.test(properties.kind));
export const unpacked = (code: string) => inflateRawSync(Buffer.from(code, 'base64url')).toString();

/** The built command, and the samples of what a format version stored. */
export function release(version: number) {
  const tools = scratch();
  const stored = (name: string) => resolve(`tests/fixtures/version-${version}`, name);
  const text = (name: string) => readFileSync(stored(name), 'utf8');
  const covered = (...args: string[]) => {
    const { status, stdout, stderr } = tools.offing('cover', ...args);
    expect(status, stderr).toBe(0);
    return JSON.parse(stdout);
  };
  const slotIn = (name: string, prefix = 'offing.plan.') =>
    JSON.parse(Object.entries(JSON.parse(text(name))).find(([key]) => key.startsWith(prefix))[1]);
  return { ...tools, stored, text, covered, slotIn };
}

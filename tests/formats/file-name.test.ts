import { expect, test } from 'vitest';
import { fileStemOf } from '../../src/formats/file-name.ts';

test.each([
  [undefined, 'offing'],
  ['서해 VHF 2026', '서해 VHF 2026'],
  ['../North: 45/80 m?', 'North 45 80 m'],
  ['...', 'offing'],
  ['con', 'con_'],
  ['a\u202egpj.exe', 'a gpj.exe'],
  ['😀'.repeat(100), '😀'.repeat(60)],
])('a plan called %j names its files %j', (name, stem) => {
  expect(fileStemOf({ name })).toBe(stem);
});

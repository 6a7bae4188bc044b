import { expect, test } from 'vitest';
import { countryInSentence } from '../../src/base/country-name.ts';

test.each([
  ['GB', 'the United Kingdom'],
  ['NL', 'the Netherlands'],
  ['FO', 'the Faroe Islands'],
  ['DO', 'the Dominican Republic'],
  ['IM', 'the Isle of Man'],
  ['KR', 'South Korea'],
  ['CX', 'Christmas Island'],
  ['GS', 'South Georgia & South Sandwich Islands'],
])('in a sentence %s is %s', (code, name) => {
  expect(countryInSentence(code)).toBe(name);
});

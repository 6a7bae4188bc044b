import { expect, test } from 'vitest';
import { worded } from '../../src/base/messages/message.ts';
import { decodeText } from '../../src/formats/text.ts';

// The bytes are from Python's codecs. One short name is the least that a file can give to go on.
test.each([
  ['진도', 'CP949', 'c1f8b5b5'],
  ['이름 울릉도', 'CP949', 'c0ccb8a720bfefb8aab5b5'],
  ['마라도 등대', 'CP949', 'b8b6b6f3b5b520b5eeb4eb'],
  ['격렬비열도', 'CP949', 'b0ddb7c4baf1bfadb5b5'],
  ['속초', 'CP949', 'bcd3c3ca'],
  ['成山头', 'GBK', 'b3c9c9bdcdb7'],
  ['名称 大连港', 'GBK', 'c3fbb3c620b4f3c1acb8db'],
  ['老铁山灯塔', 'GBK', 'c0cfccfac9bdb5c6cbfe'],
  ['厦门', 'GBK', 'cfc3c3c5'],
  ['花鸟山', 'GBK', 'bba8c4f1c9bd'],
  ['青岛', 'GBK', 'c7e0b5ba'],
  ['基隆', 'Big5', 'b0f2b6a9'],
  ['名稱 高雄港', 'Big5', 'a657bad920b0aab6afb4e4'],
  ['鵝鑾鼻燈塔', 'Big5', 'c35ac671bbf3bf4fb6f0'],
  ['富貴角', 'Big5', 'b449b651a8a4'],
  ['蘭嶼', 'Big5', 'c4f5c0ac'],
  ['宗谷', 'Shift-JIS', '8f40924a'],
  ['潮岬灯台', 'Shift-JIS', '92aa96a6939491e4'],
  ['アンテナ', 'Shift-JIS', '8341839383658369'],
  ['Мыс Чайка', '1251', 'ccfbf120d7e0e9eae0'],
  ['МАЯК', '1251', 'ccc0dfca'],
  ['Сочи', '1251', 'd1eef7e8'],
  ['Одеса Південна', '1251', 'cee4e5f1e020cfb3e2e4e5edede0'],
  ['Мыс Чайка', 'KOI8', 'edd9d320fec1cacbc1'],
  ['Πειραιάς', '1253', 'd0e5e9f1e1e9dcf2'],
  ['Ρόδος', '1253', 'd1fce4eff2'],
  ['Kołobrzeg', '1250', '4b6fb36f62727a6567'],
  ['Tromsø', '1252', '54726f6d73f8'],
  ['Åland', '1252', 'c56c616e64'],
  ['Île d’Ouessant', '1252', 'ce6c652064924f75657373616e74'],
  ['34°N Ärö', '1252', '3334b04e20c472f6'],
  ['São João', '1252', '53e36f204a6fe36f'],
  ['Ærø', '1252', 'c672f8'],
  ['Þórshöfn', '1252', 'def3727368f6666e'],
  ['Höhe über NN', '1252', '48f6686520fc626572204e4e'],
])('%s is told to be in %s', async (name, page, hex) => {
  const { text, note } = await decodeText(
    Buffer.concat([Buffer.from('name,lat\n'), Buffer.from(hex, 'hex'), Buffer.from(',1')]),
  );
  expect([text, worded(note)]).toEqual([`name,lat\n${name},1`, expect.stringContaining(page)]);
});

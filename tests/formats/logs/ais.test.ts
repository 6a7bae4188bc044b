import fc from 'fast-check';
import { expect, test } from 'vitest';
import { worded } from '../../../src/base/messages/message.ts';
import { ais, summed } from '../../helpers/nmea.ts';
import { reportsIn, vdm, vsi } from '../../helpers/trials.ts';

const AT = [-4.15, 50.3];
const SHIP = { ship: 235_000_001, position: AT };

/** One report cut into two sentences. */
function halves(sentence: string) {
  const [, , , linkId, , payload] = sentence.split(',');
  return [payload.slice(0, 10), payload.slice(10)].map((part, i) => summed(`!AIVDM,2,${i + 1},${linkId},A,${part},0`));
}

test('each report gets its own level, wherever its VSI stands and whatever is lost', async () => {
  const sent = fc.record({
    dbm: fc.integer({ min: -120, max: -20 }),
    isSplit: fc.boolean(),
    isName: fc.boolean(),
    at: fc.nat(2),
    lost: fc.constantFrom('none', 'none', 'none', 'level', 'report'),
    prefix: fc.constantFrom('', '20260610 10:33:23.2609\t', '\\s:pier,c:1746093600*00\\'),
  });
  const holds = fc.asyncProperty(fc.array(sent, { maxLength: 60 }), async (messages) => {
    const lines = messages.flatMap(({ dbm, isSplit, isName, at, lost, prefix }, i) => {
      const report = vdm({ ship: 235_000_000 + i, position: AT }, i % 10);
      const parts = lost === 'report' ? [] : isName ? ais(5, 1, 'ALDER', i % 10) : isSplit ? halves(report) : [report];
      return (lost === 'level' ? parts : parts.toSpliced(at, 0, vsi(dbm, i % 10))).map((line) => prefix + line);
    });
    const { reports } = await reportsIn([...lines, vdm({ ship: 1, position: AT }, '')].join('\r\n'));
    expect(reports.slice(0, -1).map(([, , db, ship]) => [ship, db])).toEqual(
      messages.flatMap(({ dbm, isName, lost }, i) =>
        isName || lost === 'report' ? [] : [[String(235_000_000 + i), lost === 'level' ? Number.NaN : dbm]],
      ),
    );
  });
  await fc.assert(holds, { seed: 1, numRuns: 200 });
});

test("the Coast Guard's fields give the level and the receiver", async () => {
  const tails = [',x259906,s28320,d-098,T33.71,r003669973,1152921694', ',rb03660465,1152921694', ',d-000,b003669701,1'];
  expect((await reportsIn(tails.map((tail) => vdm(SHIP, '') + tail).join('\n'))).reports).toEqual([
    [...AT, -98, '235000001', '003669973'],
    [...AT, Number.NaN, '235000001', '03660465'],
    [...AT, Number.NaN, '235000001', '003669701'],
  ]);
});

test("$ABVSI is read, and the receiver's own reports and damaged lines are not", async () => {
  const own = summed(vdm(SHIP, 2).slice(0, -3).replace('VDM', 'VDO'));
  const lines = [
    vdm(SHIP, 1),
    summed('$ABVSI,Pier,1,013323.47,880,-71,20'),
    own,
    vsi(-5, 2),
    vdm(SHIP, 3).replace(',A,1', ',A,3'),
  ];
  const { log, reports } = await reportsIn(lines.join('\n'));
  expect(reports).toEqual([[...AT, -71, '235000001', 'Pier']]);
  expect(log.notes.map((note) => worded(note))).toEqual(['Left out 1 damaged line.']);
});

test("AIS-catcher's levels are relative, in each of its outputs", async () => {
  const json = (more: object) => JSON.stringify({ mmsi: 235_000_001, signalpower: -31.5, ...more });
  for (const line of [
    `[2026-06-10 10:00] ${json({ lon: AT[0], lat: AT[1] })}`,
    json({ nmea: [vdm(SHIP, '')] }),
    `${vdm(SHIP, '')} ( MSG: 1, REPEAT: 0, MMSI: 235000001, signalpower: -31.5, ppm: 0.5)`,
  ]) {
    const others = [json({ type: 21, lon: 1, lat: 2 }), json({ type: 1, lon: 181, lat: 91 }), '{"mmsi":2350'];
    const { log, reports } = await reportsIn([line, ...others].join('\n'));
    expect([log.scale, reports]).toEqual(['relative', [[...AT, -31.5, '235000001', '']]]);
  }
});

test("AIS-catcher's messages are read from one JSON document too, and with numbers as text", async () => {
  const msgs = [
    { mmsi: 235_000_001, type: 1, signalpower: -31.5, lon: AT[0], lat: AT[1] },
    { mmsi: '235000002', type: '3', signalpower: '-40', lon: '-4.15', lat: '50.3' },
    { mmsi: '992350001', type: '21', signalpower: '-20', lon: '-4', lat: '50' },
  ];
  for (const text of [JSON.stringify(msgs), JSON.stringify({ protocol: 'jsonaiscatcher', msgs }, null, 2)]) {
    expect((await reportsIn(text)).reports).toEqual([
      [...AT, -31.5, '235000001', ''],
      [...AT, -40, '235000002', ''],
    ]);
  }
});

test('a log of nothing but damaged lines is refused for that', async () => {
  const damaged = vdm(SHIP, '').replace(',1,1,', ',1,2,');
  await expect(reportsIn(`${damaged}\n${damaged}`)).rejects.toThrow(/no ship's position in it.*2 damaged lines/);
});

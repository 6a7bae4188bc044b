import { expect, test } from 'vitest';
import { placesIn, read } from '../../helpers/data.ts';
import { readCase, zipOf } from '../../helpers/gis.ts';
import { kml } from '../../helpers/samples.ts';

const mark = (name: string, more = '') =>
  `<Placemark><name>${name}</name>${more}<Point><coordinates>126,34</coordinates></Point></Placemark>`;
const link = (href: string) => `<NetworkLink><Link><href>${href}</href></Link></NetworkLink>`;

test("a track's moment with no position is left out with a note", async () => {
  const { plan, notes } = await readCase('track-gap.kml');
  expect(plan.routes[0].lines.flat(2)).toEqual([126, 34, 126.1, 34]);
  expect(notes.join()).toContain('a point with no position');
});

test('a document of only a picture, or only links, says so; beside a station they are notes', async () => {
  await expect(readCase('nothing-read.kml')).rejects.toThrow('holds only a picture');
  await expect(read('a.kml', kml(link('b.kml')))).rejects.toThrow('only links');
  const { notes } = await read('a.kml', kml(`${mark('A')}<GroundOverlay/>${link('b.kml')}`));
  expect(notes.join()).toMatch(/links to other files: "b.kml".*Did not read 1 picture/);
});

test('links within a KMZ are followed once each, however they are spelled and though they loop', async () => {
  const kmz = zipOf({
    'unlinked.kml': kml(mark('Old')),
    'doc.kml': kml(link('My%20Layers\\A.KML') + link('./my layers/a.kml')),
    'My Layers/a.kml': kml(mark('A') + link('../doc.kml') + link('b.kmz')),
    'My Layers/b.kmz': zipOf({ 'b.kml': kml(mark('B')) }),
  });
  const result = await read('a.kmz', kmz);
  expect(placesIn(result).map(([name]) => name)).toEqual(['A', 'B']);
  expect(result.notes).toContain('a.kmz: Did not read "unlinked.kml".');
});

test("ArcGIS's table in a description gives settings", async () => {
  const table = '<table><tr><td>height_m</td><td>57</td></tr><tr><td>power_w</td><td>&lt;Null&gt;</td></tr></table>';
  const { plan, badRows } = await read('a.kml', kml(mark('A', `<description><![CDATA[${table}]]></description>`)));
  expect([plan.stations[0].settings.height_m, badRows]).toEqual([57, []]);
});

test("a logger's timed points are one route, not stations", async () => {
  const fix = (minute: number) =>
    `<Placemark><TimeStamp><when>2025-05-01T10:0${minute}:00Z</when></TimeStamp><Point><coordinates>-4,50.00${minute}</coordinates></Point></Placemark>`;
  const { stations, routes } = (await read('a.kml', kml([1, 2, 4, 3, 5].map(fix).join('')))).plan;
  expect([stations, routes[0].lines[0].map(([, lat]) => lat)]).toEqual([[], [50.001, 50.002, 50.003, 50.004, 50.005]]);
});

import { strToU8, zipSync } from 'fflate';

export const kml = (body: string) =>
  `<?xml version="1.0"?><kml xmlns="http://www.opengis.net/kml/2.2" xmlns:gx="http://www.google.com/kml/ext/2.2"><Document>${body}</Document></kml>`;

function xlsx(rows: (string | number)[][]) {
  const [main, links] = ['spreadsheetml/2006/main', 'officeDocument/2006/relationships'].map(
    (name) => `http://schemas.openxmlformats.org/${name}`,
  );
  const cell = (value, at: string) =>
    typeof value === 'number'
      ? `<c r="${at}"><v>${value}</v></c>`
      : `<c r="${at}" t="inlineStr"><is><t>${value}</t></is></c>`;
  const sheet = rows.map(
    (cells, i) => `<row r="${i + 1}">${cells.map((value, j) => cell(value, 'ABCDEF'[j] + (i + 1))).join('')}</row>`,
  );
  return zipSync({
    '[Content_Types].xml': strToU8('<Types/>'),
    'xl/workbook.xml': strToU8(
      `<workbook xmlns="${main}" xmlns:r="${links}"><sheets><sheet name="Sites" sheetId="1" r:id="a"/></sheets></workbook>`,
    ),
    'xl/_rels/workbook.xml.rels': strToU8(
      `<Relationships><Relationship Id="a" Type="${links}/worksheet" Target="worksheets/sheet1.xml"/></Relationships>`,
    ),
    'xl/worksheets/sheet1.xml': strToU8(
      `<worksheet xmlns="${main}"><sheetData>${sheet.join('')}</sheetData></worksheet>`,
    ),
  });
}

const KML = kml(
  '<Placemark><name>Jindo</name><Point><coordinates>126.3228,34.4724,0</coordinates></Point></Placemark>' +
    '<Placemark><name>Box</name><Polygon><outerBoundaryIs><LinearRing><coordinates>0,0 1,0 1,1 0,0</coordinates></LinearRing></outerBoundaryIs></Polygon></Placemark>',
);

/** A small good file of each format. All but the route have a station called Jindo. */
export const SAMPLES = {
  'a.csv': strToU8('name,lat,lon,Height (ft),power_w\nJindo,34.4724,126.3228,1000,6\n'),
  'a.geojson': strToU8(
    '{"type":"FeatureCollection","features":[{"type":"Feature","properties":{"name":"Jindo"},"geometry":{"type":"Point","coordinates":[126.3228,34.4724]}},{"type":"Feature","properties":{},"geometry":{"type":"Polygon","coordinates":[[[0,0],[1,0],[1,1],[0,0]]]}}]}',
  ),
  'a.kml': strToU8(KML),
  'a.kmz': zipSync({ 'doc.kml': strToU8(KML) }),
  'a.xlsx': xlsx([['Sites'], [], ['Name', 'Latitude', 'Longitude'], ['Jindo', 34.4724, 126.3228]]),
  'a.gpx': strToU8(
    '<gpx><wpt lat="34.4724" lon="126.3228"><name>Jindo</name></wpt><trk><trkseg><trkpt lat="1" lon="2"/><trkpt lat="2" lon="3"/></trkseg></trk></gpx>',
  ),
  'a.qth': strToU8('Jindo\n34 28 20.64\n233.6772\n100\n'),
  'a.rtz': strToU8(
    '<route xmlns="http://www.cirm.org/RTZ/1/1"><routeInfo routeName="Out"/><waypoints><defaultWaypoint><leg geometryType="Loxodrome"/></defaultWaypoint>' +
      '<waypoint><position lat="1" lon="2"/></waypoint><waypoint><position lat="2" lon="3"/></waypoint>' +
      '<waypoint><position lat="3" lon="4"/><leg geometryType="Orthodrome"/></waypoint></waypoints></route>',
  ),
};

import 'geojson';

/** The geojson package has no types of its own, and shares its name with the format's. */
declare module 'geojson' {
  const rowsToFeatures: { parse(row: object, fields: { Point: string }): Feature<Point> };
  export default rowsToFeatures;
}

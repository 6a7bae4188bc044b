import type { Catalogue } from './voice.ts';

const CRS_FAULTS = {
  unknown: 'is not one that Offing knows',
  projection: 'has a projection that Offing cannot convert',
  local: 'does not say where on Earth it lies',
};

export type CrsFault = keyof typeof CRS_FAULTS;

export const TERRAIN = {
  crs_refused: ({ name, fault }: { name: string; fault: CrsFault }) =>
    `the coordinate system "${name}" ${CRS_FAULTS[fault]}; convert the file to WGS 84 (EPSG:4326) in a GIS`,
  datum_unshifted: ({ name }: { name: string }) =>
    `No shift to WGS 84 is known for the datum of "${name}", so positions may be several hundred metres off`,
} satisfies Catalogue;

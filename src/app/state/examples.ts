import doverUrl from '../../../data/examples/dover-vhf.geojson?url';
import bandUrl from '../../../data/examples/korea-50km.geojson?url';
import extendedUrl from '../../../data/examples/korea-extended.geojson?url';
import stockUrl from '../../../data/examples/korea-stock.geojson?url';
import lteUrl from '../../../data/examples/mokpo-jeju-lte.geojson?url';
import { planFromGeoJson } from '../../plan/from-geojson.ts';
import { replacePlan } from './opening.ts';

export const EXAMPLES = [
  { title: 'South-west Korea, stock 40 km', url: stockUrl },
  { title: 'South-west Korea, extended', url: extendedUrl },
  { title: 'Mokpo to Jeju by LTE', url: lteUrl },
  { title: 'Dover Strait by VHF', url: doverUrl },
  { title: "Korea's south and west coasts, to site", url: bandUrl },
];

export async function openExample(url: string): Promise<void> {
  replacePlan(planFromGeoJson(await (await fetch(url)).json()));
}

import placesUrl from '../../../data/places.bin?url';
import townsUrl from '../../../data/towns.bin?url';
import { Recent } from '../../base/recent.ts';
import { decodeGazetteer, type Gazetteer, type Place } from '../../earth/places.ts';

const fetched = new Recent<string, Gazetteer>(2);

async function fetchGazetteer(url: string): Promise<Gazetteer> {
  const response = await fetch(url);
  if (!response.ok || response.headers.get('Content-Type')?.includes('text/html'))
    throw new Error('the place names cannot be fetched now');
  return decodeGazetteer(new Uint8Array(await response.arrayBuffer()));
}

/** The countries, and the places that the first screen needs. */
export const firstGazetteer = (): Promise<Gazetteer> => fetched.get(placesUrl, () => fetchGazetteer(placesUrl));

/** With the small towns and every alias, if they can be had. They are too large for the first screen. */
export const wholeGazetteer = (): Promise<Gazetteer> =>
  fetched
    .get(townsUrl, async () => ({ ...(await firstGazetteer()), places: (await fetchGazetteer(townsUrl)).places }))
    .catch(firstGazetteer);

export const places = async (): Promise<Place[]> => (await wholeGazetteer()).places;

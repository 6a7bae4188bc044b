import placesUrl from '../../../data/places.bin?url';
import { Recent } from '../../base/recent.ts';
import { decodePlaces, type Place } from '../../earth/places.ts';

const gazetteer = new Recent<0, Place[]>(1);

async function fetchPlaces(): Promise<Place[]> {
  const response = await fetch(placesUrl);
  if (!response.ok || response.headers.get('Content-Type')?.includes('text/html'))
    throw new Error('the place names cannot be fetched now');
  return decodePlaces(new Uint8Array(await response.arrayBuffer()));
}

export const places = (): Promise<Place[]> => gazetteer.get(0, fetchPlaces);

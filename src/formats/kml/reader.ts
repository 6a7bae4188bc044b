import type { Element } from '@xmldom/xmldom';
import { InputError } from '../../base/input-error.ts';
import { message } from '../../base/messages/message.ts';
import { type SourceFeature, takeFeatures } from '../../plan/columns/features.ts';
import { takeHeader } from '../../plan/from-geojson.ts';
import { Intake } from '../../plan/intake.ts';
import { checkStationCount } from '../../plan/plan.ts';
import type { Reader, ReadOptions, ReadResult } from '../format.ts';
import { parseJson } from '../json.ts';
import { childrenOf, descendantsOf, parseXml, textOf } from '../xml.ts';
import { dataOf, featureOf } from './placemark.ts';

export interface Link {
  readonly name: string;
  readonly href: string;
}

/** Gathers one document, or the several that a KMZ links together, into one plan. */
export class KmlReading {
  readonly intake = new Intake();
  private readonly features: SourceFeature[] = [];
  private readonly unfollowed: string[] = [];
  private pictures = 0;
  private points = 0;

  constructor(private readonly options: ReadOptions) {}

  /** Gives the document's links, each to be added in turn or else skipped. `prefix` goes before its line numbers. */
  async add(bytes: Uint8Array, prefix = ''): Promise<Link[]> {
    const root = await parseXml(bytes, 'kml', this.options, this.intake);
    const header = dataOf(childrenOf(root, 'Document')[0]).find(([name]) => name === 'offing');
    if (header) takeHeader(this.intake, parseJson(header[1]));
    else this.pictures += descendantsOf(root, 'GroundOverlay').length + descendantsOf(root, 'PhotoOverlay').length;
    this.points += descendantsOf(root, 'Point').length;
    checkStationCount(this.points);
    for (const placemark of descendantsOf(root, 'Placemark'))
      this.features.push(featureOf(this.intake, placemark, prefix));
    const hrefOf = (link: Element): string => textOf(childrenOf(link, 'Link')[0] ?? childrenOf(link, 'Url')[0], 'href');
    return descendantsOf(root, 'NetworkLink').map((link) => ({ name: textOf(link, 'name'), href: hrefOf(link) }));
  }

  skip({ name, href }: Link): void {
    this.unfollowed.push(name || href);
  }

  finish(): ReadResult {
    const { intake, features, unfollowed, pictures } = this;
    if (features.length === 0 && unfollowed.length > 0) throw new InputError(message('only_links'));
    if (features.length === 0 && pictures > 0) throw new InputError(message('only_pictures', { count: pictures }));
    if (unfollowed.length > 0) intake.note(message('links_not_followed', { names: unfollowed }));
    if (pictures > 0) intake.note(message('pictures_not_read', { count: pictures }));
    const preview = takeFeatures(intake, features, this.options);
    return { ...intake.finish(), preview, isPlan: intake.version !== undefined };
  }
}

export const readKml: Reader = async ({ bytes }, options) => {
  const reading = new KmlReading(options);
  for (const link of await reading.add(bytes)) reading.skip(link);
  return reading.finish();
};

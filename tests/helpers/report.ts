import { DOMParser, type Element } from '@xmldom/xmldom';
import { comparePlans } from '../../src/api/compare.ts';
import { coverPlan } from '../../src/api/cover.ts';
import { withEngine } from '../../src/api/open.ts';
import type { Engine } from '../../src/coverage/engine.ts';
import { readParsedGeoJson } from '../../src/formats/geojson.ts';
import type { Plan } from '../../src/plan/plan.ts';
import type { ReportJob } from '../../src/report/job.ts';
import { outputFor } from '../../src/report/writers.ts';

interface Options extends Pick<ReportJob, 'distanceUnit'> {
  readonly before?: object;
  readonly hillsM?: number;
  readonly more?: (engine: Engine, plan: Plan) => Promise<Partial<ReportJob>>;
}

export const all = (node: Pick<Element, 'getElementsByTagName'>, tag: string) => [...node.getElementsByTagName(tag)];
export const wordsOf = (node: Element) => node.textContent.replace(/\s+/g, ' ').trim();

/** A plan's report or map, parsed. */
export async function pageOf(extension: 'html' | 'svg', geojson: object, options: Options = {}) {
  const { before, hillsM, more, distanceUnit } = options;
  const [{ plan }, earlier] = [await readParsedGeoJson(geojson), before && (await readParsedGeoJson(before)).plan];
  const text = await withEngine({ hillsM, threads: 1 }, plan, async (engine) => {
    const coverage = await (earlier ? comparePlans(engine, earlier, plan, {}) : coverPlan(engine, plan, {}));
    const job = { engine, work: {}, distanceUnit, ...coverage, ...(await more?.(engine, plan)) };
    let whole = '';
    for await (const chunk of (await outputFor(`a.${extension}`))(job)) whole += chunk;
    return whole;
  });
  const document = new DOMParser().parseFromString(text, extension === 'svg' ? 'image/svg+xml' : 'text/html');
  const sections = new Map(
    all(document, 'section').map((one) => [wordsOf(all(one, 'h2')[0]).replace(/^\d+ /, ''), one]),
  );
  return {
    text,
    document,
    titles: [...sections.keys()],
    words: (title: string) => wordsOf(sections.get(title)),
    rows: (title: string) =>
      all(sections.get(title), 'tr').map((row) => [...row.childNodes].map((cell) => wordsOf(cell as Element))),
  };
}

import { version } from '../../package.json';
import { NOTICE, type Plan } from '../plan/plan.ts';
import type { ReportJob } from './job.ts';
import { mapOf } from './map/map.ts';
import { type Markup, markup } from './markup.ts';
import { remark, type Section, table } from './parts.ts';
import { answer } from './sections/answer.ts';
import { assumptions } from './sections/assumptions.ts';
import { budgets } from './sections/budgets.ts';
import { gaps } from './sections/gaps.ts';
import { reliability } from './sections/reliability.ts';
import { routes } from './sections/routes.ts';
import { stations } from './sections/stations.ts';
import { trial } from './sections/trial.ts';
import { warnings } from './sections/warnings.ts';
import { styleOf } from './style.ts';

/** After the answer and the map. */
const SECTIONS: readonly ((job: ReportJob) => Section | Promise<Section>)[] = [
  gaps,
  routes,
  stations,
  budgets,
  reliability,
  trial,
  warnings,
  assumptions,
];

/** In the map's units: the first page less its head and the map's own margins, and a line of a table. */
const [FIRST_PAGE, LINE] = [750, 25];

/** What the answer leaves of the first page. It is a guess: if the map overruns, it moves to the next. */
function roomForMap(answerLines: number, { name = '', note = '' }: Plan): number {
  const noteLines = note
    ? note.split('\n').reduce((sum, line) => sum + 0.8 * Math.ceil((line.length + 1) / 105), 0.5)
    : 0;
  return FIRST_PAGE - LINE * (answerLines + noteLines + 1.4 * Math.floor(name.length / 45));
}

function signatures(author = ''): Markup {
  const rows = [['Prepared by', author, '', ''], ...['Checked by', 'Approved by'].map((role) => [role, '', '', ''])];
  return markup`<section class="signatures"><h2>Signatures</h2>${table(['', 'Name', 'Signature', 'Date'], rows)}${remark(NOTICE)}</section>`;
}

/** A page that stands alone: it has no script, and fetches nothing. */
export async function* writeReport(job: ReportJob): AsyncGenerator<string> {
  const { plan } = job.analysis;
  const { name = 'Radio coverage at sea', author, note } = plan;
  const date = new Date().toLocaleDateString('en-GB', { dateStyle: 'long' });
  const opening = answer(job);
  const { svg, fits } = await mapOf(job, { room: roomForMap(opening.lines, plan) });
  const sections: Section[] = [
    { title: 'Result', body: opening.body },
    { title: 'Map', body: markup`<figure>${svg}</figure>` },
  ];
  for (const section of SECTIONS) sections.push(await section(job));
  const facts = Object.entries({ ...(author && { Author: author }), Date: date, 'Made with': `Offing ${version}` });
  const body = sections
    .flatMap((section) => section ?? [])
    .map(
      ({ title, body: content }, i) => markup`<section><h2><span>${i + 1}</span> ${title}</h2>${content}</section>
    `,
    );
  // Where the map needs a page of its own, the first page has room for the signatures.
  body.splice(fits ? body.length : 1, 0, signatures(author));
  yield markup`<!doctype html>
    <html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
    <title>${name}: coverage report</title>
    <style>${styleOf(`${date} · ${name}`)}</style></head>
    <body><main><header><p class="kind">Coverage report</p><h1>${name}</h1>
    <dl>${facts.map(([term, value]) => markup`<div><dt>${term}</dt><dd>${value}</dd></div>`)}</dl></header>
    ${note && markup`<p class="note">${note}</p>`}${body}</main></body></html>
    `.text;
}

import { summaryOf, warningGroups } from '../../api/summary.ts';
import type { ReportJob } from '../job.ts';
import { markup } from '../markup.ts';
import { type Section, table } from '../parts.ts';
import { inWords, which } from '../words.ts';

/** Each warning once, with the stations that it holds for; the most widely shared first. */
export function warnings({ analysis, notes = [], sitingNotes = [], trials = [] }: ReportJob): Section {
  const { stations } = summaryOf(analysis);
  const groups = warningGroups(stations).sort((a, b) => b.names.length - a.names.length);
  const rows = [
    ...notes.map((note) => ['The plan', inWords(note)]),
    ...sitingNotes.map((note) => ['The new sites', inWords(note)]),
    ...trials.flatMap(({ name, warnings: own }) => own.map((one) => [`The trial of ${name}`, inWords(one)])),
    ...groups.map(({ warning, names }) => [which(names, stations.length), inWords(warning)]),
  ];
  return {
    title: 'Warnings',
    body: rows.length > 0 ? table(['For', 'Warning'], rows, 'pairs') : markup`<p>There are none.</p>`,
  };
}

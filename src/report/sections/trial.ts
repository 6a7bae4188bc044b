import { counted, figure, signed } from '../../base/figures.ts';
import type { Point } from '../../trial/points.ts';
import type { StationTrial } from '../../trial/station.ts';
import { thinned } from '../../trial/statistics.ts';
import { Chart } from '../chart.ts';
import type { ReportJob } from '../job.ts';
import { INK } from '../map/style.ts';
import { type Content, markup } from '../markup.ts';
import { remark, type Section, table } from '../parts.ts';
import { distance, grouped, listed, which } from '../words.ts';

const MOST_DOTS = 1500;
/** With more stations in a trial than this, each has its sentences and no chart. */
const MOST_CHARTS = 8;
/** A smaller bias is lost in any trial's scatter. */
const SETTLED_DB = 0.5;

const decibels = (db: number): string => `${figure(db, 1)} dB`;

function measured({ readings, points, biasDb, sdDb, presentDb, tells }: StationTrial): string {
  if (tells === 'places') return 'The log has no levels.';
  if (points === 0) return `None of its ${counted(readings, 'reading')} could be used.`;
  const count = `${counted(readings, 'reading')}, in ${counted(points, 'point')},`;
  if (biasDb === null)
    return `${count} are not in dBm, so they give no bias${sdDb === null ? '' : `. Their scatter is ${decibels(sdDb)}`}.`;
  const prediction =
    presentDb === 0 ? 'the uncorrected prediction' : `the prediction, as corrected by ${signed(presentDb)} dB`;
  const bias =
    Math.abs(biasDb) < 0.05
      ? 'agree with'
      : `are ${decibels(Math.abs(biasDb))} ${biasDb < 0 ? 'weaker' : 'stronger'} than`;
  return `${count} ${bias} ${prediction}${sdDb === null ? '' : `, with a scatter of ${decibels(sdDb)}`}.`;
}

const usedDbOf = ({ analysis }: ReportJob, { name }: StationTrial): number =>
  analysis.plan.stations.find((station) => station.name === name)?.settings.correction_db ?? 0;

/** A log may be open whose correction the plan has not taken up, and whoever signs must know. */
const isUnapplied = (job: ReportJob, one: StationTrial): boolean =>
  one.correction !== undefined && Math.abs(usedDbOf(job, one) - one.correction.correction_db) >= SETTLED_DB;

/** Beside the result. */
export function trialCaveat(job: ReportJob): Content {
  const { stations } = job.analysis.plan;
  const unapplied = (job.trials ?? []).filter((one) => isUnapplied(job, one)).map(({ name }) => name);
  const count = stations.filter(({ settings }) => settings.enabled && settings.correction_db !== 0).length;
  return [
    count > 0 && ` ${counted(count, 'station')} ${count === 1 ? 'is' : 'are'} corrected by a sea trial.`,
    unapplied.length > 0 && markup` <b>The correction that a trial gives for ${listed(unapplied)} is not applied.</b>`,
  ];
}

function outcome(job: ReportJob, one: StationTrial): Content {
  const { correction, heldOut, heldOutRmsDb } = one;
  if (!correction) return 'It gives no correction.';
  const tested =
    heldOutRmsDb !== null &&
    ` Once corrected, the RMS error is ${decibels(heldOutRmsDb)} on ${heldOut} held out of the fit.`;
  const given = `${signed(correction.correction_db)} dB`;
  if (isUnapplied(job, one)) return markup`Its correction of ${given} is <b>not applied</b> in this report.${tested}`;
  const usedDb = usedDbOf(job, one);
  return markup`${usedDb === 0 ? 'It needs no correction.' : `A correction of ${signed(usedDb)} dB is applied in this report.`}${tested}`;
}

function chart(job: ReportJob, { name, dots }: StationTrial): Content {
  const used = thinned(
    dots.filter(({ leftOut, errorDb }) => !leftOut && !Number.isNaN(errorDb)),
    MOST_DOTS,
  );
  if (used.length === 0) return undefined;
  // Relative levels are drawn where their errors put them.
  const measuredDbm = ({ predictedDbm, errorDb }: Point): number => predictedDbm + errorDb;
  const levelsDbm = used.flatMap((dot) => [dot.predictedDbm, measuredDbm(dot)]).filter(Number.isFinite);
  const axes = new Chart(
    job,
    1.03 * Math.max(0.1, ...used.map(({ distanceKm }) => distanceKm)),
    10 * Math.floor(Math.min(...levelsDbm) / 10 - 0.1),
    10 * Math.ceil(Math.max(...levelsDbm) / 10 + 0.1),
  );
  const spots = (dbmOf: (dot: Point) => number): Content =>
    used.map((dot) => markup`M${axes.x(dot.distanceKm)} ${axes.y(dbmOf(dot))}h.01`);
  return axes.svg(
    { title: `Measured and predicted levels for ${name}`, across: 'From the station', up: 'Level, dBm' },
    markup`<g stroke-linecap="round"><path d="${spots(measuredDbm)}" stroke="${INK.accent}" stroke-opacity=".6" stroke-width="4"/>
      <path d="${spots(({ predictedDbm }) => predictedDbm)}" stroke="${INK.text}" stroke-width="2"/></g>`,
  );
}

function byModel({ models, model: inUse }: StationTrial): Content {
  const rows = models.map(({ id, label, points, biasDb, sdDb, rmsDb, heldOutRmsDb }) => [
    `${label}${id === inUse ? ', in use' : ''}`,
    figure(points),
    biasDb === null ? '–' : signed(biasDb),
    ...[sdDb, rmsDb, heldOutRmsDb].map((db) => (db === null ? '–' : figure(db, 1))),
  ]);
  const headings = ['Model', '#Points', '#Bias, dB', '#Scatter, dB', '#RMS, dB', '#Held-out RMS, dB'];
  return rows.length > 0 && table(headings, rows);
}

function account(job: ReportJob, one: StationTrial, isCharted: boolean): Content {
  const { places, unserved, furthestKm } = one.heard;
  const logs = listed([...new Set(one.logs.map(({ name }) => name))]);
  const heard = `Ships were heard in ${counted(places, 'place')}, out to ${distance(job, furthestKm)}; ${figure(unserved)} lay outside the coverage predicted.`;
  return markup`<figure><figcaption><b>${one.name}</b>, from <i>${logs}</i>. ${measured(one)} ${outcome(job, one)} ${heard}</figcaption>${isCharted && [chart(job, one), byModel(one)]}</figure>`;
}

/** The corrections that the plan holds and, if their logs are at hand, what those show. */
export function trial(job: ReportJob): Section {
  const { analysis, trials = [] } = job;
  const working = analysis.plan.stations.filter(({ settings }) => settings.enabled);
  const corrected = working.filter(({ settings }) => settings.correction_db !== 0 || settings.scatter_db !== null);
  if (corrected.length + trials.length === 0) return;
  const rows = grouped(corrected, ({ settings }) => `${settings.correction_db} ${settings.scatter_db}`).map(
    ([, same]) => {
      const { correction_db: correctionDb, scatter_db: scatterDb } = same[0].settings;
      const names = same.map(({ name }) => name);
      return [
        which(names, working.length),
        signed(correctionDb),
        scatterDb === null ? 'not stated' : figure(scatterDb, 1),
      ];
    },
  );
  const isCharted = trials.length <= MOST_CHARTS;
  return {
    title: 'Sea trial',
    body: [
      rows.length > 0 && table(['Corrected in this report', '#Correction, dB', '#Measured scatter, dB'], rows),
      trials.map((one) => account(job, one, isCharted)),
      remark([
        'A correction is added to the level in both directions. The scatter is the standard deviation of the measured levels about the prediction, and is not added to the fade margin.',
        isCharted &&
          trials.some(({ points }) => points > 0) &&
          ' A point is one ship in one patch of sea. Large dots are measured, and small ones predicted. The bias is measured less predicted.',
        corrected.length > 0 && corrected.length < working.length && ' The other stations are not corrected.',
      ]),
    ],
  };
}

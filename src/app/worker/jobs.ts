import { transfer } from 'comlink';
import { type Comparison, caveatsOf, compareResult } from '../../api/compare.ts';
import { type Coverage, coverPlan } from '../../api/cover.ts';
import type { CoverDesign } from '../../api/design-cover.ts';
import { gapsOf, type TargetGaps } from '../../api/gaps.ts';
import type { OpenOptions } from '../../api/read.ts';
import type { ReliabilityFigures } from '../../api/reliability.ts';
import type { CountryChoice, ShoreRequest, ShoreTarget } from '../../api/shore.ts';
import type { Offer, SiteRequest, SiteWork } from '../../api/site.ts';
import { type AloneKm2, aloneKm2, siteSeasKm2 } from '../../api/sites.ts';
import { type Summary, summaryOf } from '../../api/summary.ts';
import type { Trial, TrialRequest } from '../../api/trial.ts';
import type { Message } from '../../base/messages/message.ts';
import type { Work } from '../../base/work.ts';
import type { Analysis, Engine, Pass } from '../../coverage/engine.ts';
import { type PathView, viewPath } from '../../coverage/path-view.ts';
import { bestServerAt, type Reception } from '../../coverage/receiver.ts';
import { levelsAlong, type RouteSample } from '../../coverage/route-levels.ts';
import { type SectorCount, sectorsFacingSea } from '../../coverage/sectors.ts';
import { type Earth, highGround } from '../../earth/ground.ts';
import type { LonLat } from '../../geo/shape.ts';
import type { Station } from '../../plan/plan.ts';
import type { Changes } from '../../plan/settings.ts';
import type { ReportJob } from '../../report/job.ts';
import { baselineFor } from './baseline.ts';
import type { TileId } from './cut.ts';
import { coastline, engineFor, inTurn, type Scene, type TerrainSource, terrainFor, terrainOf } from './engines.ts';
import { type FileDoubt, type FileRead, read, write } from './files.ts';
import { logKindOf } from './is-log.ts';
import { blankPixels, hillPixels, type SignalLayer, signalPixels, TILE_PIXELS } from './raster-tiles.ts';
import { timePctIn, withTimePct, workOutReliability } from './reliability.ts';
import { resultTile } from './result-tiles.ts';
import type { Glance } from './trial.ts';

export interface Probe {
  readonly position: LonLat;
  readonly isSea: boolean;
  readonly reception: Reception | undefined;
}

export interface Watched extends Work {
  /** Told of the stations that are ready, as a long pass goes on. */
  readonly onSummary?: (summary: Summary) => void;
}

type Analysed = Coverage & { readonly engine: Engine; readonly comparison?: Comparison };

const GAPS_LISTED = 30;

/** What is on the screen. */
let shown: Analysed | undefined;

const shownEarth = (): Earth | undefined => shown?.engine.terrain && { coastline, terrain: shown.engine.terrain };

function analysed({ plan, terrain, baseline }: Scene, pass: Pass): Promise<Analysed> {
  return inTurn(async () => {
    const engine = await engineFor({ plan, terrain });
    const earlier = await baselineFor(engine, baseline, pass);
    const coverage = await coverPlan(engine, plan, pass);
    const comparison = await earlier?.comparedWith(coverage.analysis, pass);
    const caveats = comparison ? caveatsOf(engine, comparison.before.plan, plan) : [];
    return { engine, analysis: coverage.analysis, notes: [...coverage.notes, ...caveats], comparison };
  });
}

async function pictureOf(pixels = blankPixels()): Promise<ImageBitmap> {
  const picture = await createImageBitmap(new ImageData(pixels, TILE_PIXELS));
  return transfer(picture, [picture]);
}

/** All that the page can ask of the engine. Each job can be watched and cancelled through its first argument. */
export const JOBS = {
  async analyse(work: Watched, scene: Scene, how: Pick<Pass, 'coarse' | 'retry'>): Promise<Summary> {
    const engine = await engineFor(scene);
    const onPartial = (partial: Analysis): void => {
      shown = { engine, analysis: partial, notes: [] };
      work.onSummary?.(summaryOf(partial));
    };
    shown = await analysed(scene, { ...work, ...how, seamed: true, onPartial });
    const { analysis, comparison } = shown;
    return { ...summaryOf(analysis), comparison: comparison && compareResult(comparison, analysis) };
  },

  aloneKm2: (work: Work): Promise<AloneKm2 | undefined> =>
    inTurn(async () => shown && aloneKm2(shown.engine, shown.analysis, work)),

  siteSeasKm2: async (work: Work, name: string | undefined): Promise<Map<string, number> | undefined> =>
    shown && siteSeasKm2(shown.engine, shown.analysis, work, name),

  sectors: (_: Work, station: Station, count: SectorCount, rangeKm: number): Promise<Changes[]> =>
    sectorsFacingSea(coastline, station, count, rangeKm),

  async reliability(work: Work): Promise<ReliabilityFigures | undefined> {
    return shown && workOutReliability(shown.engine, shown.analysis, work);
  },

  async timePct(_: Work, name: string, ship: LonLat): Promise<number | undefined> {
    return timePctIn(shown?.analysis, ship, name);
  },

  async probe(_: Work, position: LonLat): Promise<Probe> {
    const isSea = await coastline.isSea(position);
    const reception = bestServerAt(shown?.analysis.stations ?? [], position);
    return withTimePct(shown?.analysis, { position, isSea, reception });
  },

  async path(work: Work, name: string, ship: LonLat): Promise<PathView | undefined> {
    const result = shown?.analysis.stations.find(({ station }) => station.name === name);
    return shown && result && viewPath(shown.engine, result.footprint.signal, ship, work);
  },

  async alongRoute(work: Work, name: string): Promise<RouteSample[]> {
    const analysis = shown?.analysis;
    const result = analysis?.routes.find(({ route }) => route.name === name);
    const samples = analysis && result ? await levelsAlong(analysis.stations, result, work) : [];
    return samples.map((sample) => withTimePct(analysis, sample));
  },

  async resultTile(_: Work, id: TileId, selected: readonly string[]): Promise<ArrayBuffer> {
    const bytes = resultTile(shown?.analysis, id, selected, shown?.comparison);
    return transfer(bytes, [bytes]);
  },

  async signalTile(work: Work, id: TileId, layer: SignalLayer): Promise<ImageBitmap> {
    return pictureOf(shown && (await signalPixels(shown.engine, shown.analysis, id, layer, work)));
  },

  async hillTile(work: Work, id: TileId): Promise<ImageBitmap> {
    const earth = shownEarth();
    return pictureOf(earth && (await hillPixels(earth, id, work)));
  },

  async checkTerrain(_: Work, terrain: TerrainSource): Promise<readonly Message[]> {
    return (await terrainFor(terrain))?.notes ?? [];
  },

  /** Fetches one tile, and throws if it is a picture. A tile that fails proves nothing. */
  async tryService(work: Work, url: string, [westDeg, latDeg]: LonLat): Promise<void> {
    const spot = { westDeg, stepDeg: 0.001, columns: 1, latsDeg: Float64Array.of(latDeg) };
    await (await terrainOf({ url })).heightsOn(spot, { isWanted: () => true, failed: () => {}, floorM: 0 }, work);
  },

  async highGround(work: Work, centre: LonLat, radiusKm: number): ReturnType<typeof highGround> {
    const earth = shownEarth();
    return earth && highGround(earth, centre, radiusKm, work);
  },

  gaps: async (_: Work): Promise<TargetGaps[]> => (shown ? gapsOf(shown.analysis, GAPS_LISTED) : []),

  async countries(_: Work, stations: LonLat[], middle: LonLat): Promise<CountryChoice> {
    return (await import('../../api/shore.ts')).countryChoice(stations, middle);
  },

  async shoreTarget(work: Work, request: ShoreRequest): Promise<ShoreTarget> {
    return (await import('../../api/shore.ts')).shoreTarget(coastline, request, work);
  },

  design: (work: Work, scene: Scene, name: string, coverPct: number): Promise<CoverDesign> =>
    inTurn(async () =>
      (await import('../../api/design-cover.ts')).designForCover(
        await engineFor(scene),
        scene.plan,
        name,
        coverPct,
        work,
      ),
    ),

  async site(work: SiteWork, { plan, terrain }: Scene, request: SiteRequest): Promise<Offer> {
    const [{ sitePlan }, { browserSolver }] = await Promise.all([import('../../api/site.ts'), import('./solver.ts')]);
    return sitePlan(await engineFor({ plan, terrain }), plan, request, browserSolver, work);
  },

  logKinds: (_: Work, files: readonly File[]) => Promise.all(files.map(logKindOf)),

  async glance(work: Work, files: readonly File[]): Promise<Glance> {
    return (await import('./trial.ts')).glanceAt(files, work);
  },

  async trial(work: Work, scene: Scene, files: readonly File[], request: TrialRequest): Promise<Trial> {
    return (await import('./trial.ts')).judge(await engineFor(scene), scene.plan, files, request, work);
  },

  read: (_: Work, file: File, options: OpenOptions, parts?: readonly File[]): Promise<FileRead | FileDoubt> =>
    read(file, options, parts),

  async write(
    work: Work,
    scene: Scene,
    name: string,
    choice: Pick<ReportJob, 'layers' | 'costBound' | 'distanceUnit' | 'trials' | 'readings'>,
  ): Promise<Blob> {
    return write(name, { ...(await analysed(scene, work)), ...choice, work });
  },
};

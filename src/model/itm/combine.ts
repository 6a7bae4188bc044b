import { type Diffraction, decibels, diffractedDb, diffractionOver, oneEdgeDb } from './diffraction.ts';
import type { Path } from './path.ts';
import { type Radio, Wave } from './radio.ts';
import { beyondSight, scatterFromM } from './scatter.ts';
import { withinSight } from './sight.ts';
import { variability } from './variability.ts';

type ByDistance = (distanceM: number) => number;

/** The model for one radio: from a path's figures to the basic transmission loss. */
export class Losses {
  private readonly wave: Wave;
  private readonly reliefDb: (path: Path, distanceM: number) => number;

  /**
   * Short of failing, the rounded Earth can still give free-space loss behind a sharp ridge. `guardsRidges` departs from
   * the reference program there, and allows no less than the ridge's knife edge takes.
   */
  constructor(
    radio: Radio,
    private readonly guardsRidges = false,
  ) {
    this.wave = new Wave(radio.frequencyMhz, radio.polarization, radio);
    this.reliefDb = variability(radio);
  }

  /**
   * The loss at any distance, for as long as the path is not changed.
   *
   * Close under a wall, at a low frequency over sea water, the rounded Earth has no answer, and the reference program
   * gives free-space loss. A wall is land, so that path is taken over land, and failing that over its knife edges alone.
   */
  over(path: Path): ByDistance {
    let { wave } = this;
    let line: Diffraction = diffractionOver(wave, path);
    if (Number.isNaN(line.dbPerM)) {
      wave = wave.overLand;
      line = diffractionOver(wave, path);
      if (Number.isNaN(line.dbPerM)) line = diffractionOver(wave, path, true);
    }
    const scatterM = scatterFromM(wave, path, line);
    let near: ByDistance | undefined;
    let far: ByDistance | undefined;
    return (distanceM) => {
      let db = diffractedDb(line, distanceM);
      if (distanceM < path.sightM) {
        near ??= withinSight(wave, path, line);
        db = near(distanceM);
      } else if (distanceM > scatterM) {
        far ??= beyondSight(wave, path, line);
        db = far(distanceM);
      }
      const leastDb = this.guardsRidges && line.isSharp ? oneEdgeDb(wave, path, distanceM) : 0;
      return this.totalDb(path, distanceM, Math.max(leastDb, db));
    };
  }

  private totalDb(path: Path, distanceM: number, attenuationDb: number): number {
    const excessDb = attenuationDb - this.reliefDb(path, distanceM);
    // A gain over free space is damped.
    const dampedDb = excessDb < 0 ? (excessDb * (29 - excessDb)) / (29 - 10 * excessDb) : excessDb;
    return 32.45 + 2 * decibels((this.wave.frequencyMhz * distanceM) / 1000) + dampedDb;
  }
}

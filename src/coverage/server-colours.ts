import Flatbush from 'flatbush';
import { oncePer } from '../base/once.ts';
import { KM_PER_DEG, RAD_PER_DEG, roughKm } from '../geo/geodesy.ts';
import { type LonLat, wrapLonDeg } from '../geo/shape.ts';
import type { StationResult } from './engine.ts';

/** None is red or pink, which are the gaps' and the stations' own. */
const COLOURS = '#0072b2 #e69f00 #009e73 #7b52c7 #56b4e9 #8f9a1f #7a5a3a #f0e442 #7fd66b #c3b1f5 #6f7f8c #1f6b3a'.split(
  ' ',
);

/** Rivals are sought among so many of the nearest stations. */
const NEAREST = 48;
const ROUNDS = 3;

export interface Server {
  readonly position: LonLat;
  readonly rangeKm: number;
}

/** For each station, those whose range meets its own, and how much it matters that they differ: more, the nearer. */
function rivalsOf(servers: readonly Server[]): Map<number, number>[] {
  // A sinusoidal plane about the first station is good enough to pick the nearest, and spans the date line.
  const spots = servers.map(({ position: [lonDeg, latDeg] }) => [
    wrapLonDeg(lonDeg - servers[0].position[0]) * Math.cos(latDeg * RAD_PER_DEG),
    latDeg,
  ]);
  const index = new Flatbush(servers.length);
  for (const [x, y] of spots) index.add(x, y, x, y);
  index.finish();
  const rivals = servers.map(() => new Map<number, number>());
  servers.forEach(({ position, rangeKm }, own) => {
    // Of two that meet, the one with the longer range finds the other. The plane stretches distances up to 3.5 times.
    for (const other of index.neighbors(spots[own][0], spots[own][1], NEAREST, (7 * rangeKm) / KM_PER_DEG)) {
      const share = roughKm(position, servers[other].position) / (rangeKm + servers[other].rangeKm);
      if (other === own || !(share < 1.01)) continue;
      const weight = (share + 0.01) ** -4;
      rivals[own].set(other, weight);
      rivals[other].set(own, weight);
    }
  });
  return rivals;
}

/**
 * A colour for each station, unlike those of the stations whose range meets its own. Where more meet than there are
 * colours, a colour is shared by those furthest apart.
 */
export const serverColours = oncePer((servers: readonly Server[]): readonly string[] => {
  if (servers.length <= COLOURS.length) return COLOURS.slice(0, servers.length);
  const rivals = rivalsOf(servers);
  const chosen = servers.map(() => -1);
  const mostRivalsFirst = [...servers.keys()].sort((a, b) => rivals[b].size - rivals[a].size);
  for (let round = 0; round < ROUNDS; round++) {
    for (const own of mostRivalsFirst) {
      const clashes = COLOURS.map(() => 0);
      for (const [other, weight] of rivals[own]) if (chosen[other] >= 0) clashes[chosen[other]] += weight;
      // Each starts from a colour of its own, so that all are used, and an edit changes few.
      const [least, first] = [Math.min(...clashes), own % COLOURS.length];
      chosen[own] = clashes.includes(least, first) ? clashes.indexOf(least, first) : clashes.indexOf(least);
    }
  }
  return chosen.map((colour) => COLOURS[colour]);
});

export const coloursOfResults = oncePer((stations: readonly StationResult[]) =>
  serverColours(stations.map(({ station, footprint }) => ({ ...station, rangeKm: footprint.signal.rangeKm }))),
);

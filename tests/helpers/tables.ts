import { readFileSync } from 'node:fs';
import { kmBetween, read } from './data.ts';

export const tableCase = (name: string, options = {}) =>
  read(name, readFileSync(`tests/fixtures/cases/${name}`), options);

/** Each station as one flat record. */
export const stationsOf = ({ plan }) =>
  plan.stations.map(({ name, position: [lon, lat], settings, extra }) => ({ name, lat, lon, ...settings, ...extra }));

export const routesOf = ({ plan }) =>
  plan.routes.map(({ name, lines: [line] }) => [
    name,
    Number(
      line
        .slice(1)
        .reduce((km, to, i) => km + kmBetween(line[i], to), 0)
        .toFixed(1),
    ),
  ]);

export const eirpDbmOf = (station) =>
  10 * Math.log10(1000 * station.power_w) + station.gain_dbi - station.feeder_loss_db;

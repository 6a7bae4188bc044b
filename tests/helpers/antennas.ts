/** Pattern files written from a formula, so that what is read can be checked against that formula. */

export interface Panel {
  readonly widthDeg: number;
  readonly heightDeg: number;
  readonly tiltDeg: number;
  /** Of the beam, clockwise from the file's 0°. */
  readonly offDeg: number;
  readonly gainDbi: number;
}

export const PANEL: Panel = { widthDeg: 65, heightDeg: 7, tiltDeg: 6, offDeg: 0, gainDbi: 17 };

const range = (count: number, from = 0, step = 1) => Array.from({ length: count }, (_, i) => from + i * step);
const apartDeg = (a: number, b: number) => Math.abs(((((a - b) % 360) + 540) % 360) - 180);

export const acrossDb = ({ widthDeg, offDeg }: Panel, deg: number) =>
  Math.min(12 * (apartDeg(deg, offDeg) / widthDeg) ** 2, 25);
/** Right round the vertical circle: 90 is down, and 180 behind. */
export const downDb = ({ heightDeg, tiltDeg }: Panel, deg: number) =>
  apartDeg(deg, 0) > 90 ? 30 : Math.min(12 * (apartDeg(deg, tiltDeg) / heightDeg) ** 2, 20);

const text = (...lines: (string | string[])[]) => `${lines.flat().join('\n')}\n`;
const field = (lossDb: number) => (10 ** (-lossDb / 20)).toFixed(7);

export const msi = (panel = PANEL) =>
  text(
    'NAME Test panel',
    'FREQUENCY 800',
    `GAIN ${(panel.gainDbi - 2.15).toFixed(2)} dBd`,
    'HORIZONTAL 360',
    range(360).map((deg) => `${deg} ${acrossDb(panel, deg).toFixed(3)}`),
    'VERTICAL 360',
    range(360).map((deg) => `${deg} ${downDb(panel, deg).toFixed(3)}`),
  );

/** Its horizontal cut is level, so it holds the tilt's loss. */
export const radioMobile = (panel = PANEL, verticalCount = 360) =>
  text(
    range(360).map((deg) => (-acrossDb(panel, deg) - downDb(panel, 0)).toFixed(3)),
    range(verticalCount, -90).map((deg) => (-downDb(panel, deg)).toFixed(3)),
  );

export const splatAzimuth = (panel = PANEL) =>
  text(
    `${(panel.offDeg + 360) % 360}`,
    range(361).map((deg) => `${deg}\t${field(acrossDb({ ...panel, offDeg: 0 }, deg))}`),
  );

export const splatElevation = (panel = PANEL, head = '0.0\t0.0') =>
  text(
    head,
    range(201, -10, 0.5).map((deg) => `${deg}\t${field(downDb(panel, deg))}`),
  );

export function nsma(panel = PANEL) {
  const cut = (name: string, polarization: string, lossDb: (deg: number) => number) => [
    `PATCUT:,${name}`,
    `POLARI:,${polarization}`,
    'NUPOIN:,360',
    'FSTLST:,-179,180',
    ...range(360, -179).map((deg) => `${deg},${(-lossDb(deg)).toFixed(3)},`),
  ];
  return text(
    ['REVNUM:,TIA/EIA-804-B', 'GUNITS:,DBI/DBR', `MDGAIN:,${panel.gainDbi}`, `ELTILT:,${panel.tiltDeg}`],
    ['NOFREQ:,1', 'PATFRE:,800', 'NUMCUT:,3'],
    cut('H', 'V/H', () => 30),
    cut('H', 'V/V', (deg) => acrossDb(panel, deg)),
    cut('V', 'V/V', (deg) => downDb(panel, -deg)),
    'ENDFIL:,EOF',
  );
}

export const filesOf = (texts: Record<string, string | Uint8Array>) =>
  Object.entries(texts).map(([name, content]) => ({
    name,
    bytes: typeof content === 'string' ? new TextEncoder().encode(content) : content,
  }));

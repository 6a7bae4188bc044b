import { type KnifeEdges, type Path, type Radio, wavelengthM } from './path.ts';

const { log10, sqrt, cbrt } = Math;

/** (12), (21) */
function bullingtonDb(nu: number, distanceKm: number): number {
  if (nu <= -0.78) return 0;
  const edgeDb = 6.9 + 20 * log10(sqrt((nu - 0.1) ** 2 + 1) + nu - 0.1);
  return edgeDb + (1 - Math.exp(-edgeDb / 6)) * (10 + 0.02 * distanceKm);
}

/** (34) */
function heightGainDb(y: number, leastDb: number): number {
  return Math.max(leastDb, y > 2 ? 17.6 * sqrt(y - 1.1) - 5 * log10(y - 1.1) - 8 : 20 * log10(y + 0.1 * y * y * y));
}

/** The first term of the residue series over one kind of surface. (29) to (36) */
function firstTermOverDb(
  radio: Radio,
  path: Path,
  radiusKm: number,
  permittivity: number,
  conductivitySPerM: number,
): number {
  const ghz = radio.frequencyMhz / 1000;
  const lossSq = ((18 * conductivitySPerM) / ghz) ** 2;
  const root = cbrt(radiusKm * ghz);
  const horizontalK = 0.036 / root / sqrt(sqrt((permittivity - 1) ** 2 + lossSq));
  const k = radio.polarization === 'vertical' ? horizontalK * sqrt(permittivity ** 2 + lossSq) : horizontalK;
  const kSq = k * k;
  const beta = (1 + 1.6 * kSq + 0.67 * kSq * kSq) / (1 + 4.5 * kSq + 1.53 * kSq * kSq);
  const x = 21.88 * beta * (root / radiusKm) * path.distanceKm;
  const distanceTermDb = x >= 1.6 ? 11 + 10 * log10(x) - 17.6 * x : -20 * log10(x) - 5.6488 * x ** 1.425;
  const yPerM = 0.9575 * beta * beta * (ghz / root);
  const leastDb = 2 + 20 * log10(k);
  return (
    -distanceTermDb -
    heightGainDb(yPerM * path.station.diffractionHeightM, leastDb) -
    heightGainDb(yPerM * path.mobile.diffractionHeightM, leastDb)
  );
}

/** (28) */
function firstTermDb(radio: Radio, path: Path, radiusKm: number): number {
  const seaDb = path.seaShare > 0 ? firstTermOverDb(radio, path, radiusKm, 80, 5) : 0;
  const landDb = path.seaShare < 1 ? firstTermOverDb(radio, path, radiusKm, 22, 0.003) : 0;
  return path.seaShare * seaDb + (1 - path.seaShare) * landDb;
}

/** (22) to (27) */
function smoothSphereDb(radio: Radio, path: Path, radiusKm: number): number {
  const d = path.distanceKm;
  const a = path.station.diffractionHeightM;
  const b = path.mobile.diffractionHeightM;
  const grazingRadiusKm = 500 * (d / (sqrt(a) + sqrt(b))) ** 2;
  if (grazingRadiusKm >= radiusKm) return firstTermDb(radio, path, radiusKm);
  const c = (a - b) / (a + b);
  const m = (250 * d * d) / (radiusKm * (a + b));
  const angle = Math.acos(1.5 * c * sqrt((3 * m) / ((m + 1) * (m + 1) * (m + 1))));
  const nearKm = (d / 2) * (1 + 2 * sqrt((m + 1) / (3 * m)) * Math.cos(Math.PI / 3 + angle / 3));
  const farKm = d - nearKm;
  const clearanceM = ((a - (500 * nearKm ** 2) / radiusKm) * farKm + (b - (500 * farKm ** 2) / radiusKm) * nearKm) / d;
  const neededM = 17.456 * sqrt((nearKm * farKm * wavelengthM(radio)) / d);
  return clearanceM < neededM ? (1 - clearanceM / neededM) * Math.max(0, firstTermDb(radio, path, grazingRadiusKm)) : 0;
}

/** The delta-Bullington loss for one Earth radius. (39) */
export function diffractionDb(radio: Radio, path: Path, edges: KnifeEdges, radiusKm: number): number {
  const excessDb = smoothSphereDb(radio, path, radiusKm) - bullingtonDb(edges.smoothEarth, path.distanceKm);
  return bullingtonDb(edges.terrain, path.distanceKm) + Math.max(0, excessDb);
}

/**
 * Longley-Rice (ITM 1.2.2) from point to point, with no variability of location. Throughout this folder lengths are in
 * metres, angles in radians and frequencies in MHz.
 */

export interface Surface {
  readonly permittivity: number;
  readonly conductivitySPerM: number;
}

export const SEA: Surface = { permittivity: 81, conductivitySPerM: 5 };
const AVERAGE_LAND: Surface = { permittivity: 15, conductivitySPerM: 0.005 };

/** All that the loss depends on but the path. */
export interface Radio extends Surface {
  readonly frequencyMhz: number;
  /** The loss is not exceeded for this share of the time. */
  readonly timePct: number;
  readonly confidencePct: number;
  readonly polarization: 'vertical' | 'horizontal';
  /** 1 to 7; 7 is maritime temperate, over sea. */
  readonly climate: number;
  /** Refractivity at sea level. */
  readonly n0: number;
}

/** The model refuses what lies outside these. */
export const LIMITS = { frequencyMhz: [20, 20_000], heightM: [0.5, 3000], n0: [250, 400], ns: [150, 400] } as const;

export const clamp = (value: number, least: number, most: number): number => Math.max(least, Math.min(most, value));
export const waveNumberPerM = (frequencyMhz: number): number => frequencyMhz / 47.7;

/** What follows from the frequency, the polarization and the surface, and so is worked out once. */
export class Wave {
  readonly perM: number;
  readonly cubeRootMhz: number;
  /** The surface's transfer impedance, a complex number. */
  readonly impedance: { readonly re: number; readonly im: number; readonly size: number };
  private land: Wave | undefined;

  constructor(
    readonly frequencyMhz: number,
    private readonly polarization: Radio['polarization'],
    { permittivity, conductivitySPerM }: Surface,
  ) {
    this.perM = waveNumberPerM(frequencyMhz);
    this.cubeRootMhz = Math.cbrt(frequencyMhz);
    const conduction = (18_000 * conductivitySPerM) / frequencyMhz;
    let size = Math.sqrt(Math.hypot(permittivity - 1, conduction));
    let phase = Math.atan2(conduction, permittivity - 1) / 2;
    if (polarization === 'vertical') {
      size /= Math.hypot(permittivity, conduction);
      phase -= Math.atan2(conduction, permittivity);
    }
    this.impedance = { re: size * Math.cos(phase), im: size * Math.sin(phase), size };
  }

  get overLand(): Wave {
    this.land ??= new Wave(this.frequencyMhz, this.polarization, AVERAGE_LAND);
    return this.land;
  }
}

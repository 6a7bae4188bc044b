import type { Message } from '../base/messages/message.ts';

/** What a point of a profile is. The numbers are P.1812's. */
export const ZONE = { sea: 1, coastalLand: 3, inland: 4 } as const;

/** The settings that every model may read. */
interface CommonSettings {
  readonly frequency_mhz: number;
  readonly mobile_height_m: number;
}

/** A station as a propagation model sees it. */
export interface Link<Settings = object> {
  readonly settings: Settings & CommonSettings;
  /** Of the station's antenna, above the water that the ships float on. */
  readonly heightM: number;
  readonly latDeg: number;
  /** The ground under the mast, where it is known, and the water's level, both above the sea. */
  readonly ground?: { readonly heightM: number | undefined; readonly waterM: number };
}

/** Losses to a ship at the points of one evenly sampled radial. Fill the profile, restart, then ask in rising order. */
export interface RadialSolver {
  /** Above the water, and never below 0. Point 0 is the ground under the station. */
  readonly groundM: Float32Array;
  readonly zone: Uint8Array;
  /** Only the first `points` of the profile are filled. */
  restart(points: number): void;
  /** `point` is 2 or more. The ship floats at 0 m whatever the ground there. */
  lossDbAt(point: number): number;
}

/** A warning, and the setting that causes it if one does. */
export type Doubt = Message & { readonly field?: string };

/** A propagation model: a folder beside this file, and a line in propagation/models.ts. */
export interface Model<Settings = object> {
  readonly id: string;
  readonly label: string;
  /** What it takes for granted, as a sentence for reports. */
  readonly assumes: string;
  /** The settings that the form shows for it alone. Over terrain the loss may depend on these and the common ones only. */
  readonly settings: readonly string[];
  /** It says nothing of what lies past the horizon, so the horizon is a limit. */
  readonly horizonBinds: boolean;
  /** The greatest share of the time that it answers for, if that is more than half. */
  readonly mostTimePct?: number;
  /** The Earth's effective radius over its true one, as the model bends rays. */
  kFactor(link: Link<Settings>): number;
  warnings(link: Link<Settings>, powerLimitKm: number): Doubt[];
  /** The loss need not rise with distance. */
  overOpenSea(link: Link<Settings>): (distanceKm: number) => number;
  /** The distance at which the loss over open sea is `lossDb`. Given only where that loss rises steadily. */
  rangeFinder?(link: Link<Settings>): ((lossDb: number) => number) | undefined;
  /** A model that sees terrain has this. */
  alongRadial?(link: Link<Settings>, points: number, stepKm: number): RadialSolver;
}

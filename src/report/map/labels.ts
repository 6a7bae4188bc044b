import { type Markup, markup } from '../markup.ts';
import type { Frame, Point } from './frame.ts';
import { fitted, textWidth } from './style.ts';

type Patch = readonly [left: number, top: number, right: number, foot: number];

export interface Lettering {
  readonly size: number;
  readonly colour: string;
  readonly halo?: string;
  readonly bold?: boolean;
  readonly italic?: boolean;
  /** From the point to the text. */
  readonly offset: number;
  /** Kept clear around the text. */
  readonly room?: number;
  readonly widest?: number;
}

/** Where a label may stand about its point, the best first. */
const BESIDE = [
  [1, 0],
  [-1, 0],
];
const OVER = [
  [0, -1],
  [0, 1],
];
const ASLANT = [
  [1, -1],
  [1, 1],
  [-1, -1],
  [-1, 1],
];
const SIDES = { level: [...BESIDE, ...OVER, ...ASLANT], upright: [...OVER, ...ASLANT] };

/** Places labels so that none overlaps another or a symbol. The first placed has the first choice. */
export class Labels {
  private readonly taken: Patch[] = [];

  constructor(private readonly frame: Frame) {}

  private isFree([left, top, right, foot]: Patch, room = 0): boolean {
    if (left < 2 || top < 2 || right > this.frame.width - 2 || foot > this.frame.height - 2) return false;
    return !this.taken.some(
      (it) => it[0] < right + room && left - room < it[2] && it[1] < foot + room && top - room < it[3],
    );
  }

  hasRoomAt([x, y]: Point, radius: number): boolean {
    return this.isFree([x - radius, y - radius, x + radius, y + radius]);
  }

  reserve([x, y]: Point, radius: number): void {
    this.taken.push([x - radius, y - radius, x + radius, y + radius]);
  }

  /** Undefined if there is no room. */
  put(
    [x, y]: Point,
    whole: string,
    { size, colour, halo = '#fff', bold, italic, offset, room, widest = 170 }: Lettering,
    sides: keyof typeof SIDES = 'level',
  ): Markup | undefined {
    const text = fitted(whole, size, widest);
    const width = textWidth(text, size) * (bold ? 1.06 : 1);
    for (const [dx, dy] of SIDES[sides]) {
      const [anchorX, middleY] = [x + dx * offset, y + dy * (offset + size / 2 + 1 - Math.abs(dx) * 3)];
      const left = anchorX - (width * (1 - dx)) / 2;
      const patch: Patch = [left, middleY - size * 0.55, left + width, middleY + size * 0.55];
      if (!this.isFree(patch, room)) continue;
      this.taken.push(patch);
      const look = markup`font-size="${size}" fill="${colour}" stroke="${halo}"${bold && markup` font-weight="700"`}${italic && markup` font-style="italic"`}`;
      return markup`<text x="${anchorX}" y="${middleY + size * 0.35}" text-anchor="${['end', 'middle', 'start'][dx + 1]}" ${look}>${text}</text>`;
    }
  }
}

/** What an import repaired, left out or doubts, as sentences and as marks for the preview. */

import { counted } from '../../../model/format';
import { toDigits } from '../../../model/rounding';
import type { Point } from '../../../model/types';
import { near } from '../drawing';
import type { Effort } from '../limits';

/** Each kind of finding, with its sentence for a count and the places. */
const SENTENCES = {
  speck: (count, where) => `Left out ${counted(count, 'segment')} of next to no length, ${where}.`,
  handle: (count, where) => `Drew in ${counted(count, 'stray handle')} of curves, ${where}.`,
  knot: (count, where) => `Smoothed out ${counted(count, 'knot')} too small to be cut, ${where}.`,
  doubled: (count, where) => `Merged ${counted(count, 'doubled or overlapping segment')}, ${where}.`,
  snapped: (count, where) => `Joined ends that all but meet in ${counted(count, 'place')}, ${where}.`,
  trimmed: (_, where) => `Lines that run past each other were trimmed where they cross, ${where}.`,
  branch: (_, where) => `Lines branch ${where}. The outermost route was followed.`,
  stray: (count, where) => `Left out ${counted(count, 'segment')} belonging to no closed loop, ${where}.`,
  burr: (count, where) => `Left out ${counted(count, 'loop')} too small or too thin to be cut, ${where}.`,
  repeated: (count, where) => `Left out ${counted(count, 'loop')} drawn on top of another, ${where}.`,
  landed: (count, where) => `Closed ${counted(count, 'open curve')} that ended on other loops, ${where}.`,
  united: (count, where) => `United ${counted(count, 'filled shape')} with a larger one, ${where}.`,
  notch: (count, where) => `Cut ${counted(count, 'loop')} crossing or touching an outline out of it, ${where}.`,
  joined: (count, where) => `Joined ${counted(count, 'cut-out')} to a neighbour, ${where}.`,
  pinch: (_, where) => `Edges touch ${where}, and were parted there as a cutter would part them.`,
  island: (count, where) => `Took ${counted(count, 'loop')} inside holes for separate parts, ${where}.`,
  thin: (_, where) =>
    `Two loops lie very close together ${where}, and were read as a thin frame. Check that they are not one line drawn twice.`,
  unfit: (count, where) =>
    `Left out ${counted(count, 'loop')} too small for the plate or touching another edge, ${where}.`,
} satisfies Record<string, (count: number, where: string) => string>;

type Kind = keyof typeof SENTENCES;

const REPAIRS: Kind[] = [
  'speck',
  'handle',
  'knot',
  'doubled',
  'snapped',
  'trimmed',
  'united',
  'notch',
  'joined',
  'pinch',
];

export class Findings {
  /** Polylines that are not cut. */
  readonly leftOut: Point[][] = [];
  private readonly places = new Map<Kind, Point[]>();
  private readonly gaps: { at: Point; width: number }[] = [];

  add(kind: Kind, at: Point): void {
    const places = this.places.get(kind);
    if (places) places.push(at);
    else this.places.set(kind, [at]);
  }

  leaveOut(kind: Kind, line: Point[]): void {
    this.add(kind, line[0]);
    this.leftOut.push(line);
  }

  addGap(at: Point, width: number): void {
    this.gaps.push({ at, width });
  }

  repaired(): Point[] {
    return [this.gaps.map(({ at }) => at), ...REPAIRS.map((kind) => this.places.get(kind) ?? [])].flat();
  }

  notes(): string[] {
    const notes = (Object.keys(SENTENCES) as Kind[]).flatMap((kind) => {
      const places = this.places.get(kind);
      return places ? [SENTENCES[kind](places.length, near(places))] : [];
    });
    if (this.gaps.length === 0) return notes;
    const gaps = this.gaps.toSorted((a, b) => b.width - a.width);
    const [widest, where] = [toDigits(gaps[0].width, 2), near(gaps.map(({ at }) => at))];
    return [`Closed ${counted(gaps.length, 'gap')} of up to ${widest} in the drawing's unit, ${where}.`, ...notes];
  }
}

/** What every step of one import shares. */
export interface Job {
  size: number;
  /** Curves closer than this are one. */
  reach: number;
  /** Whether a chain also snaps to itself, which costs its finest details. */
  coarse: boolean;
  findings: Findings;
  effort: Effort;
}

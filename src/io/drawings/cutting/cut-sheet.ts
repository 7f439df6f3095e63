/** From figures to the pieces that a cutter would make of a sheet by following them. */
import { distance } from '../../../geometry/plane';
import type { Point } from '../../../model/types';
import { boxContains } from '../boxes';
import type { Figure } from '../drawing';
import { toChains } from './chains';
import { type Cut, CutFinder } from './cuts';
import { type Doubt, findDoubt, looseEnds } from './doubts';
import type { Job } from './findings';
import { closeGaps } from './gaps';
import { type Half, leaving, reverseWalk, runsOf, type Track, toHalves, walkPoints } from './graph';
import { type Piece, Sheet } from './pieces';
import { Arrangement } from './snap';

export interface Cutting {
  /** Largest first. */
  pieces: Piece[];
  notes: string[];
  doubt?: Doubt;
  /** The likeliest gap among the open lines. */
  openAt?: Point;
  mayHaveBorder: boolean;
}

/** Notes each loose stroke that runs along another. */
function noteDoubles(halves: Half[], { reach, findings }: Job): void {
  const shared = new Map<Track, number>();
  for (const { from, to, segment } of halves) {
    for (const { track } of segment.stretches.filter(({ track }) => !track.chain.closed).slice(1)) {
      const before = shared.get(track) ?? 0;
      shared.set(track, before + distance(from.at, to.at));
      if (before <= 4 * reach && (shared.get(track) as number) > 4 * reach) findings.add('doubled', from.at);
    }
  }
}

export function cutSheet(figures: Figure[], skipBorder: boolean, job: Job): Cutting {
  const arrangement = new Arrangement(toChains(figures, job), job);
  closeGaps(arrangement, job);
  const halves = toHalves(arrangement.segments());
  noteDoubles(halves, job);
  const finder = new CutFinder(halves, job);
  const { rest } = finder;
  const largestFirst = (): Cut[] => finder.cuts.toSorted((a, b) => b.area - a.area);
  const [border, ...others] = largestFirst();
  const inner = others.filter((cut) => boxContains(border.box, cut.box, 0));
  const skips = skipBorder && inner.length > 0;
  if (skips) finder.skip(border);
  const cuts = largestFirst();
  const sheet = new Sheet(cuts, job);
  const pieces = sheet.pieces();
  for (const run of runsOf(rest)) {
    const endsLoose = leaving(rest, run[0].from).length > 1;
    job.findings.leaveOut('stray', walkPoints(endsLoose ? reverseWalk(run) : run));
  }
  const notes = skips ? ['Left out the largest loop, as the border of the sheet.'] : [];
  if (!skips && sheet.depth > 1) {
    notes.push('The largest loop was read as an outline. If it is the border of the sheet, skip it.');
  }
  return {
    pieces,
    notes,
    doubt: pieces.length > 0 ? findDoubt(pieces[0], cuts, sheet.clashes, rest) : undefined,
    openAt: rest.size > 0 ? looseEnds([...rest], rest)[0] : undefined,
    mayHaveBorder: skips || sheet.depth > 1 || (inner.length > 0 && inner.length === others.length),
  };
}

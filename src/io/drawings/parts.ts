/** From a drawing's curves to plates with holes, in the drawing's unit. */
import { netArea } from '../../geometry/loops';
import { flattenCurve } from '../../geometry/measures';
import { PlateError } from '../../model/failure';
import { counted } from '../../model/format';
import type { Loop, Point } from '../../model/types';
import { type Cutting, cutSheet } from './cutting/cut-sheet';
import { type Doubt, dashedDoubt } from './cutting/doubts';
import { Findings, type Job } from './cutting/findings';
import { walkArea, walkPoints } from './cutting/graph';
import { type Facets, type Shaped, soundShapes, type Unfit } from './cutting/shapes';
import { drawingSize } from './cutting/size';
import type { Drawing, Figure, Stroke } from './drawing';
import { Effort } from './limits';
import { extent, strokeCurve } from './strokes';

export interface Part {
  outline: Loop;
  holes: Loop[];
  /** Net of the holes. */
  area: number;
}

export interface PartOptions {
  /** Which runs of facets become arcs and circles. The default is `fine`: those of 24 or more to the turn. */
  facets?: Facets;
  /** Takes the largest loop for the border of the sheet. */
  skipBorder?: boolean;
  /** Reads only these layers. */
  layers?: string[];
}

export interface Parts {
  /** Largest first, and never none. */
  parts: Part[];
  notes: string[];
  /** Why the largest part may not be the plate. It is not to be used unless the user says so. */
  doubt?: Doubt;
  /** For the preview: polylines that are not cut, and the places of repairs. */
  leftOut: Point[][];
  repaired: Point[];
  /** How many runs of facets are fine, and how many more only `all` makes curves. */
  facetRuns: { fine: number; coarse: number };
  /** Whether the largest loop holds what could be whole parts. */
  mayHaveBorder: boolean;
}

/** Against the size of the drawing: curves this close are one. Two ends may each be off by 1e-4. */
const REACH = 2.5e-4;
/** Against the area of the largest part: to lose a loop this large puts the part in doubt. */
const TELLING = 1e-3;

export function layersOf({ figures }: Drawing): string[] {
  return [...new Set(figures.map(({ layer }) => layer ?? ''))];
}

interface Attempt extends Cutting {
  job: Job;
  parts: { part: Part; shapes: Shaped[] }[];
  /** The loops that the solver would refuse, largest first. */
  lost: (Unfit & { area: number; isHole: boolean })[];
}

function attempt(
  figures: Figure[],
  { skipBorder = false, facets = 'fine' }: PartOptions,
  size: number,
  coarse: boolean,
): Attempt {
  const job = { size, reach: (coarse ? 2 : 1) * REACH * size, coarse, findings: new Findings(), effort: new Effort() };
  const made: Attempt = { ...cutSheet(figures, skipBorder, job), job, parts: [], lost: [] };
  for (const piece of made.pieces) {
    const { shapes, unfit } = soundShapes(piece, facets, job);
    const [outline, ...holes] = shapes.map(({ fitted }) => fitted);
    if (outline) made.parts.push({ part: { outline, holes, area: netArea(outline, holes) }, shapes });
    for (const { walk, fault } of unfit) {
      job.findings.leaveOut('unfit', walkPoints(walk));
      made.lost.push({ walk, fault, area: Math.abs(walkArea(walk)), isHole: walk !== piece.outline });
    }
  }
  made.parts.sort((a, b) => b.part.area - a.part.area);
  made.lost.sort((a, b) => b.area - a.area);
  return made;
}

/** Keeps the finest details of the drawing, unless that costs a loop which coarser snapping saves. */
function bestAttempt(figures: Figure[], options: PartOptions): Attempt {
  const size = drawingSize(figures);
  const fine = attempt(figures, options, size, false);
  const lostArea = ({ lost }: Attempt): number => lost.reduce((sum, { area }) => sum + area, 0);
  if (lostArea(fine) <= (20 * REACH * size) ** 2) return fine;
  const coarse = attempt(figures, options, size, true);
  return lostArea(coarse) < lostArea(fine) / 2 ? coarse : fine;
}

function noOutline(notes: string[], at?: Point): PlateError {
  const sentences = ['The drawing has no closed outline.', ...notes];
  const message = `${sentences.join(' ')} Draw the edge of the plate as curves that meet end to end.`;
  return new PlateError('invalid-geometry', message, { at });
}

function unfitDoubt({ lost, parts }: Attempt): Doubt | undefined {
  const largest = parts[0]?.part.area ?? 0;
  const telling = lost.find(({ area, isHole }) => area >= (isHole ? TELLING : 1) * largest);
  if (!telling) return undefined;
  const { walk, fault, isHole } = telling;
  const message = `${isHole ? 'A hole' : 'The largest loop'} had to be left out. ${fault.message}`;
  return { message, at: fault.at ?? walk[0].from.at, lines: [walkPoints(walk)] };
}

const polylineOf = (stroke: Stroke): Point[] => flattenCurve(strokeCurve(stroke), extent([stroke]) / 300);

export function findParts(drawing: Drawing, options: PartOptions = {}): Parts {
  const { layers, facets = 'fine' } = options;
  const notes = [...drawing.notes];
  const figures = drawing.figures.filter(({ layer = '' }) => !layers || layers.includes(layer));
  const unread = drawing.figures.length - figures.length;
  if (unread > 0) notes.push(`Left out ${counted(unread, 'item')} on other layers.`);
  if (figures.length === 0) throw noOutline(notes);
  const best = bestAttempt(figures, options);
  const { findings } = best.job;
  const doubt = unfitDoubt(best) ?? best.doubt;
  notes.push(...findings.notes(), ...best.notes);
  if (best.parts.length === 0) {
    throw doubt ? new PlateError('invalid-geometry', doubt.message, { at: doubt.at }) : noOutline(notes, best.openAt);
  }
  const unreadLines = drawing.leftOut.map(({ reason, strokes }) => ({ reason, lines: strokes.map(polylineOf) }));
  const dashed = unreadLines.flatMap(({ reason, lines }) => (reason.includes('dashed') ? lines : []));
  const runs = (choice: typeof facets): number =>
    best.parts.flatMap(({ shapes }) => shapes).reduce((sum, { runs }) => sum + runs[choice], 0);
  if (runs(facets) > 0) notes.push(`Turned ${counted(runs(facets), 'run')} of facets into arcs and circles.`);
  return {
    parts: best.parts.map(({ part }) => part),
    notes,
    doubt: doubt ?? dashedDoubt(best.pieces[0], dashed),
    leftOut: [...findings.leftOut, ...unreadLines.flatMap(({ lines }) => lines)],
    repaired: findings.repaired(),
    facetRuns: { fine: runs('fine'), coarse: Math.max(0, runs('all') - runs('fine')) },
    mayHaveBorder: best.mayHaveBorder,
  };
}

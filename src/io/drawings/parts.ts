/** From a drawing's curves to plates with holes, in the drawing's unit. */
import { loopArea, netArea } from '../../geometry/loops';
import { flattenCurve } from '../../geometry/measures';
import { PlateError } from '../../model/failure';
import { LIMITS } from '../../model/limits';
import type { Loop, Point } from '../../model/types';
import { type Cutting, cutSheet } from './cutting/cut-sheet';
import type { Doubt } from './cutting/doubts';
import { exactChain } from './cutting/exact';
import { Findings, type Job } from './cutting/findings';
import { type Half, walkArea, walkPoints } from './cutting/graph';
import type { Piece } from './cutting/pieces';
import { drawingSize } from './cutting/size';
import { counted, type Drawing, type Figure, type Stroke } from './drawing';
import { fitArcs } from './facets';
import { Effort, EXACT_TEST, tooMany } from './limits';
import { faultOf, toLoop } from './loops';
import { extent, reversed, strokeCurve } from './strokes';

export interface Part {
  outline: Loop;
  holes: Loop[];
  /** Net of the holes. */
  area: number;
}

export interface PartOptions {
  /** Which runs of facets become arcs and circles. The default is `fine`: those of 24 or more to the turn. */
  facets?: 'none' | 'fine' | 'all';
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
/** What it counts for, in comparisons, to check one hole again. */
const HOLE_CHECK = 20 * EXACT_TEST;

export function layersOf({ figures }: Drawing): string[] {
  return [...new Set(figures.map(({ layer }) => layer ?? ''))];
}

interface Shaped {
  walk: Half[];
  plain: Loop;
  /** With the chosen facets as curves, and the runs of them under each choice. */
  fitted: Loop;
  runs: { none: number; fine: number; all: number };
}

/** A loop keeps the direction that it was drawn in. */
function shape(walk: Half[], { facets = 'fine' }: PartOptions, job: Job): Shaped {
  const { chain: walked, slack } = exactChain(walk, job);
  const chain = walk[0].stretches.every(({ t0, t1 }) => t1 > t0) ? walked : walked.map(reversed).reverse();
  const fits = { none: { chain, count: 0 }, fine: fitArcs(chain, 'fine'), all: fitArcs(chain, 'all') };
  if (fits[facets].chain.length > LIMITS.edges) throw tooMany('edges in one loop', LIMITS.edges);
  const plain = toLoop(chain, slack);
  const fitted = fits[facets].count > 0 ? toLoop(fits[facets].chain, slack) : plain;
  return { walk, plain, fitted, runs: { none: 0, fine: fits.fine.count, all: fits.all.count } };
}

/** Leaves out the holes, or keeps the facets, that the solver would refuse. Returns the fault of an outline that it would. */
function makeSound(shapes: Shaped[], lost: Shaped[], effort: Effort): PlateError | undefined {
  const keepFacets = (each: Shaped): void => {
    Object.assign(each, { fitted: each.plain, runs: { none: 0, fine: 0, all: 0 } });
  };
  // Each failure below checks every hole again, so specks, which can come in thousands, go first.
  const tiny = 1e-10 * Math.abs(loopArea(shapes[0].plain));
  for (let i = shapes.length - 1; i > 0; i--) {
    const { plain } = shapes[i];
    if (Math.abs(loopArea(plain)) < tiny && faultOf(shapes[0].plain, [plain])) lost.push(...shapes.splice(i, 1));
  }
  for (;;) {
    const [outline, ...holes] = shapes.map(({ fitted }) => fitted);
    const fault = faultOf(outline, holes);
    if (!fault) return undefined;
    effort.spend(HOLE_CHECK * holes.length);
    const index = Number(/^holes\.(\d+)/.exec(fault.path ?? '')?.[1] ?? -1) + 1;
    const faceted = [shapes[index], ...shapes].find(({ fitted, plain }) => fitted !== plain);
    if (faceted) keepFacets(faceted);
    else if (index === 0) return fault;
    else lost.push(...shapes.splice(index, 1));
  }
}

interface Attempt extends Cutting {
  job: Job;
  parts: { part: Part; shapes: Shaped[] }[];
  /** The area of the loops that the solver would refuse, and the first outline among them. */
  lostArea: number;
  unfit?: { piece: Piece; fault: PlateError };
}

function attempt(figures: Figure[], options: PartOptions, size: number, coarse: boolean): Attempt {
  const job = { size, reach: (coarse ? 2 : 1) * REACH * size, coarse, findings: new Findings(), effort: new Effort() };
  const made: Attempt = { ...cutSheet(figures, Boolean(options.skipBorder), job), job, parts: [], lostArea: 0 };
  for (const piece of made.pieces) {
    if (piece.holes.length > LIMITS.holes) throw tooMany('holes in one part', LIMITS.holes);
    const shapes = [piece.outline, ...piece.holes].map((walk) => shape(walk, options, job));
    const lost: Shaped[] = [];
    const fault = makeSound(shapes, lost, job.effort);
    const [outline, ...holes] = shapes.map(({ fitted }) => fitted);
    if (fault) made.unfit ??= { piece, fault };
    else made.parts.push({ part: { outline, holes, area: netArea(outline, holes) }, shapes });
    for (const { walk } of fault ? [shapes[0]] : lost) {
      job.findings.leaveOut('unfit', walkPoints(walk));
      made.lostArea += Math.abs(walkArea(walk));
    }
  }
  made.parts.sort((a, b) => b.part.area - a.part.area);
  return made;
}

/** Keeps the finest details of the drawing, unless that costs a loop which coarser snapping saves. */
function bestAttempt(figures: Figure[], options: PartOptions): Attempt {
  const size = drawingSize(figures);
  const fine = attempt(figures, options, size, false);
  if (fine.lostArea <= (REACH * size) ** 2) return fine;
  const coarse = attempt(figures, options, size, true);
  return coarse.lostArea < fine.lostArea / 2 ? coarse : fine;
}

function noOutline(notes: string[], at?: Point): PlateError {
  const sentences = ['The drawing has no closed outline.', ...notes];
  const message = `${sentences.join(' ')} Draw the edge of the plate as curves that meet end to end.`;
  return new PlateError('invalid-geometry', message, { at });
}

function unfitDoubt({ unfit, parts }: Attempt): Doubt | undefined {
  if (!unfit || unfit.piece.area < (parts[0]?.part.area ?? 0)) return undefined;
  const { piece, fault } = unfit;
  const message = `The largest loop cannot bound a plate. ${fault.message}`;
  return { message, at: fault.at ?? piece.outline[0].from.at, lines: [walkPoints(piece.outline)] };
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
  const runs = (choice: typeof facets): number =>
    best.parts.flatMap(({ shapes }) => shapes).reduce((sum, { runs }) => sum + runs[choice], 0);
  if (runs(facets) > 0) notes.push(`Turned ${counted(runs(facets), 'run')} of facets into arcs and circles.`);
  return {
    parts: best.parts.map(({ part }) => part),
    notes,
    doubt,
    leftOut: [...findings.leftOut, ...drawing.leftOut.flatMap(({ strokes }) => strokes.map(polylineOf))],
    repaired: findings.repaired(),
    facetRuns: { fine: runs('fine'), coarse: Math.max(0, runs('all') - runs('fine')) },
    mayHaveBorder: best.mayHaveBorder,
  };
}

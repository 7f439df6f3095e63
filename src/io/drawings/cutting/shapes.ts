/** A piece of the sheet as loops that the solver accepts. */
import { faultOf } from '../../../geometry/domain';
import { loopArea } from '../../../geometry/loops';
import type { PlateError } from '../../../model/failure';
import { LIMITS } from '../../../model/limits';
import type { Loop } from '../../../model/types';
import type { Stroke } from '../drawing';
import { fitArcs } from '../facets';
import { EXACT_TEST, tooMany } from '../limits';
import { toLoop } from '../loops';
import { reversed } from '../strokes';
import { exactChain } from './exact';
import type { Job } from './findings';
import type { Half } from './graph';
import { withoutKnot } from './knots';
import type { Piece } from './pieces';

/** What it counts for, in comparisons, to check one loop again. */
const LOOP_CHECK = 20 * EXACT_TEST;
/** Against the job's reach: the circles within which a knot is taken out, in turn. */
const KNOT_RADII = [2, 5, 12, 30];
const MOST_KNOTS = 24;

export type Facets = 'none' | 'fine' | 'all';

export interface Shaped {
  walk: Half[];
  chain: Stroke[];
  slack: number;
  /** With the chosen facets as curves. */
  fitted: Loop;
  /** The runs of facets under each choice. */
  runs: Record<Facets, number>;
  knots: number;
}

export interface Unfit {
  walk: Half[];
  fault: PlateError;
}

/** A loop keeps the direction that it was drawn in. */
function shape(walk: Half[], facets: Facets, job: Job): Shaped {
  const { chain: walked, slack } = exactChain(walk, job);
  const chain = walk[0].stretches.every(({ t0, t1 }) => t1 > t0) ? walked : walked.map(reversed).reverse();
  const fits = { none: { chain, count: 0 }, fine: fitArcs(chain, 'fine'), all: fitArcs(chain, 'all') };
  const chosen = fits[facets].count > 0 ? fits[facets].chain : chain;
  if (chosen.length > LIMITS.edges) throw tooMany('edges in one loop', LIMITS.edges);
  const runs = { none: 0, fine: fits.fine.count, all: fits.all.count };
  return { walk, chain, slack, fitted: toLoop(chosen, slack), runs, knots: 0 };
}

function unfitted(shaped: Shaped, chain: Stroke[]): void {
  Object.assign(shaped, { chain, fitted: toLoop(chain, shaped.slack), runs: { none: 0, fine: 0, all: 0 } });
}

/** Whether a knot at the fault could be taken out. */
function untie(shaped: Shaped, { at }: PlateError, { reach, findings, effort }: Job): boolean {
  if (!at || shaped.knots++ >= MOST_KNOTS) return false;
  for (const radius of KNOT_RADII) {
    effort.spend(EXACT_TEST * shaped.chain.length);
    const chain = withoutKnot(shaped.chain, at, radius * reach);
    if (!chain) continue;
    unfitted(shaped, chain);
    findings.add('knot', at);
    return true;
  }
  return false;
}

/** The outline and then its holes, or none if the outline itself is unfit. */
export function soundShapes(piece: Piece, facets: Facets, job: Job): { shapes: Shaped[]; unfit: Unfit[] } {
  if (piece.holes.length > LIMITS.holes) throw tooMany('holes in one part', LIMITS.holes);
  const unfit: Unfit[] = [];
  const all = [piece.outline, ...piece.holes].map((walk) => shape(walk, facets, job));
  // Each failure below checks every hole again, so specks, which can come in thousands, go first.
  const tiny = 1e-10 * piece.area;
  const shapes = all.filter(({ walk, fitted }, i) => {
    const fault = i > 0 && Math.abs(loopArea(fitted)) < tiny && faultOf(all[0].fitted, [fitted]);
    if (fault) unfit.push({ walk, fault });
    return !fault;
  });
  for (;;) {
    const [outline, ...holes] = shapes.map(({ fitted }) => fitted);
    const fault = faultOf(outline, holes);
    if (!fault) return { shapes, unfit };
    job.effort.spend(LOOP_CHECK * shapes.length);
    const index = Number(/^holes\.(\d+)/.exec(fault.path ?? '')?.[1] ?? -1) + 1;
    // A curve bulges past its facets, and so may meet a neighbour that they kept clear of.
    const faceted = [shapes[index], ...(index > 0 ? shapes : [])].find(({ runs }) => runs[facets] > 0);
    if (faceted) unfitted(faceted, faceted.chain);
    else if (untie(shapes[index], fault, job)) continue;
    else if (index === 0) return { shapes: [], unfit: [{ walk: piece.outline, fault }] };
    else unfit.push({ walk: shapes.splice(index, 1)[0].walk, fault });
  }
}

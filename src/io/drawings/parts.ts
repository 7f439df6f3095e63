/** From a drawing's curves to plates with holes, in the drawing's unit. */
import { PlateError } from '../../model/failure';
import { LIMITS } from '../../model/limits';
import type { Loop, Point } from '../../model/types';
import { type ChainCheck, chainChecker } from './chain-check';
import { closedChains } from './chains';
import { counted, type Drawing, near, type Stroke } from './drawing';
import { fitArcs } from './facets';
import { Effort, EXACT_TEST, tooMany } from './limits';
import { faultOf, straightened, toLoop } from './loops';
import { type Nest, nestLoops } from './nesting';

export interface Part {
  outline: Loop;
  holes: Loop[];
  /** Net of the holes. */
  area: number;
}

export interface PartOptions {
  /** Turns runs of facets into arcs and circles. */
  fitCurves?: boolean;
  /** Takes the largest loop for the border of the sheet. */
  skipBorder?: boolean;
  /** Reads only these layers. */
  layers?: string[];
}

export interface Parts {
  /** Largest first, and never none. */
  parts: Part[];
  notes: string[];
  /** How many runs of facets could become curves. */
  facetRuns: number;
  /** Whether the largest loop holds what could be whole parts. */
  mayHaveBorder: boolean;
}

/** A hole that takes this much of its outline's area may be the same line drawn twice. */
const NEARLY_ALL = 0.97;
/** What it counts for, in comparisons, to check one hole again. */
const HOLE_CHECK = 20 * EXACT_TEST;

export function layersOf({ figures }: Drawing): string[] {
  return [...new Set(figures.map(({ layer }) => layer ?? ''))];
}

function soundLoops(
  chains: Stroke[][],
  fitCurves: boolean,
  notes: string[],
  chainFault: ChainCheck,
): { loops: Loop[]; facetRuns: number } {
  const loops: Loop[] = [];
  const faults: PlateError[] = [];
  let facetRuns = 0;
  for (const chain of chains.map(straightened)) {
    if (chain.length > LIMITS.edges) throw tooMany('edges in one loop', LIMITS.edges);
    const plain = toLoop(chain);
    const fault = chainFault(chain);
    if (fault) {
      faults.push(fault);
      continue;
    }
    const fitted = fitArcs(chain);
    const fits = fitted.count > 0 && !faultOf(toLoop(fitted.chain));
    if (fits) facetRuns += fitted.count;
    loops.push(fits && fitCurves ? toLoop(fitted.chain) : plain);
  }
  if (faults.length > 0) {
    const reason = faults[0].message.split('. ')[0].replace('The outline', faults.length > 1 ? 'the first' : 'it');
    notes.push(`Left out ${counted(faults.length, 'loop')} that cannot bound a plate: ${reason}.`);
  }
  if (fitCurves && facetRuns > 0) notes.push(`Turned ${counted(facetRuns, 'run')} of facets into arcs and circles.`);
  return { loops, facetRuns };
}

function toPart({ loop, area, children }: Nest, refused: Point[], effort: Effort): Part {
  if (children.length > LIMITS.holes) throw tooMany('holes in one part', LIMITS.holes);
  // Each failure below checks every hole again, so specks, which can come in thousands, go first.
  const isSpeck = (hole: Nest): boolean => hole.area < 1e-10 * area && faultOf(loop, [hole.loop]) !== undefined;
  const holes: Nest[] = [];
  for (const hole of children) {
    if (isSpeck(hole)) refused.push(hole.at);
    else holes.push(hole);
  }
  while (holes.length > 0) {
    const fault = faultOf(
      loop,
      holes.map((hole) => hole.loop),
    );
    if (!fault) break;
    const index = /^holes\.(\d+)/.exec(fault.path ?? '')?.[1];
    if (index === undefined) throw fault;
    effort.spend(HOLE_CHECK * holes.length);
    refused.push(holes.splice(Number(index), 1)[0].at);
  }
  return {
    outline: loop,
    holes: holes.map((hole) => hole.loop),
    area: holes.reduce((net, hole) => net - hole.area, area),
  };
}

function toParts(roots: Nest[], notes: string[], effort: Effort): Part[] {
  const outlines = [...roots];
  for (const { children } of outlines) for (const hole of children) outlines.push(...hole.children);
  const refused: Point[] = [];
  const parts = outlines.map((outline) => toPart(outline, refused, effort));
  const islands = outlines.slice(roots.length).map(({ at }) => at);
  const thin = outlines.filter(({ area, children }) => children[0]?.area > NEARLY_ALL * area).map(({ at }) => at);
  if (refused.length > 0)
    notes.push(
      `Left out ${counted(refused.length, 'hole')} too small for the plate or touching another edge, ${near(refused)}.`,
    );
  if (islands.length > 0)
    notes.push(`Took ${counted(islands.length, 'loop')} inside holes for separate parts, ${near(islands)}.`);
  if (thin.length > 0)
    notes.push(
      `Two loops lie very close together ${near(thin)}, and were read as a thin frame. Check that they are not one line drawn twice.`,
    );
  return parts.sort((a, b) => b.area - a.area);
}

export function findParts(drawing: Drawing, { fitCurves = false, skipBorder, layers }: PartOptions = {}): Parts {
  const notes = [...drawing.notes];
  const figures = drawing.figures.filter(({ layer = '' }) => !layers || layers.includes(layer));
  const unread = drawing.figures.length - figures.length;
  if (unread > 0) notes.push(`Left out ${counted(unread, 'item')} on other layers.`);
  const effort = new Effort();
  const chainFault = chainChecker(effort);
  const isSound = (chain: Stroke[]): boolean => chain.length > LIMITS.edges || !chainFault(chain);
  const chains = closedChains(figures, isSound, notes, effort);
  const { loops, facetRuns } = soundLoops(chains, fitCurves, notes, chainFault);
  if (loops.length === 0) {
    const message = [
      'The drawing has no closed outline.',
      ...notes,
      'Draw the edge of the plate as curves that meet end to end.',
    ];
    throw new PlateError('invalid-geometry', message.join(' '));
  }
  let roots = nestLoops(loops, notes, effort);
  const inner = roots[0].children;
  const mayHaveBorder = inner.some(({ children }) => children.length > 0) || (inner.length > 0 && roots.length === 1);
  if (skipBorder && inner.length > 0) {
    notes.push('Left out the largest loop, as the border of the sheet.');
    roots = [...inner, ...roots.slice(1)];
  } else if (inner.some(({ children }) => children.length > 0)) {
    notes.push('The largest loop was read as an outline. If it is the border of the sheet, skip it.');
  }
  return { parts: toParts(roots, notes, effort), notes, facetRuns, mayHaveBorder };
}

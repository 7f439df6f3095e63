/** Joins a drawing's figures into closed chains of strokes. */
import { distance } from '../../geometry/plane';
import type { Point } from '../../model/types';
import { counted, type Figure, near, type Stroke } from './drawing';
import { closeGaps, type Gap } from './gaps';
import { buildGraph, components, crossings, type Link, type Node, unlink } from './graph';
import { DRAWING_LIMITS, type Effort, EXACT_TEST, tooMany } from './limits';
import { extent, withEnds } from './strokes';
import { leaving, outerWalk, prune, simpleCycles } from './walks';

/** Against the size of the drawing: ends this close differ only by rounding. */
const ROUNDING = 1e-6;
/** Against the size of a closed figure: a stroke this short is a repeated point. */
const SPECK = 2e-5;
/** The same, for a stroke that also makes its figure cross itself. */
const BURR = 1e-3;
/** Crossings grow with the square of the number of lines. */
const MOST_UNTRIMMED = 300;

interface Chained {
  chains: Stroke[][];
  notes: string[];
  /** The size of the largest connected group, closed or not. */
  reach: number;
}

const largest = (chains: Stroke[][]): number => chains.reduce((most, chain) => Math.max(most, extent(chain)), 0);
const linksIn = (group: Node[]): Link[] => [...new Set(group.flatMap(({ links }) => [...links]))];

/** A stray item far away makes the drawing huge, so the typical stroke also sets a bound. */
function weldingTolerance(strokes: Stroke[]): number {
  const sizes = strokes.map((stroke) => extent([stroke])).sort((a, b) => a - b);
  return Math.min(ROUNDING * extent(strokes), 1e-3 * sizes[sizes.length >> 1]);
}

/** Takes the outside of each group, and then of what is left within it, such as a hole tied to the outline by a line. */
function peel(nodes: Node[], effort: Effort): { chains: Stroke[][]; strays: Point[] } {
  const chains: Stroke[][] = [];
  const strays: Point[] = [];
  for (let groups = components(nodes), inner = false; groups.length > 0; groups = components(nodes), inner = true) {
    effort.spend(nodes.length);
    for (const group of groups) {
      effort.spend(4 * EXACT_TEST * group.length);
      const [walk, links] = [outerWalk(group), linksIn(group)];
      const isGrid = inner && links.length > walk.length && links.every(({ stroke }) => !stroke.curve);
      for (const cycle of isGrid ? [] : simpleCycles(walk)) {
        if (cycle[0].link === cycle[1].link) strays.push(cycle[0].node.at);
        else chains.push(cycle.map(leaving));
      }
      if (isGrid) for (const { stroke } of links) strays.push(stroke.from);
      for (const link of isGrid ? links : walk.map((step) => step.link)) unlink(link);
    }
    for (const place of prune(nodes)) strays.push(place);
  }
  return { chains, strays };
}

/** `untrimmed` also joins lines where they cross. It is a last resort, since centre lines cross too. */
function chainLoose(strokes: Stroke[], untrimmed: boolean, effort: Effort): Chained {
  const { nodes, doubled, specks } = buildGraph(
    strokes,
    untrimmed ? crossings(strokes) : [],
    weldingTolerance(strokes),
    effort,
  );
  const gaps: Gap[] = [];
  // Chains grow as gaps close, and a longer chain may close a wider gap.
  for (let found = closeGaps(nodes, effort); found.length > 0; found = closeGaps(nodes, effort))
    for (const gap of found) gaps.push(gap);
  const reach = largest(components(nodes).map((group) => linksIn(group).map(({ stroke }) => stroke)));
  const open = prune(nodes);
  const forks = nodes.filter(({ links }) => links.size > 2).map(({ at }) => at);
  const { chains, strays: dividers } = peel(nodes, effort);
  const strays = [...open, ...dividers];
  const notes = untrimmed ? ['Lines that run past each other were trimmed where they cross.'] : [];
  if (specks.length > 0)
    notes.push(`Left out ${counted(specks.length, 'segment')} whose ends coincide, ${near(specks)}.`);
  if (doubled.length > 0)
    notes.push(`Merged ${counted(doubled.length, 'doubled or overlapping segment')}, ${near(doubled)}.`);
  if (gaps.length > 0) {
    gaps.sort((a, b) => b.width - a.width);
    const [widest, places] = [Number(gaps[0].width.toPrecision(2)), near(gaps.map(({ at }) => at))];
    notes.push(`Closed ${counted(gaps.length, 'gap')} of up to ${widest} in the drawing's unit, ${places}.`);
  }
  if (forks.length > 0) notes.push(`Lines branch ${near(forks)}. The outermost route was followed.`);
  if (strays.length > 0)
    notes.push(`Left out ${counted(strays.length, 'segment')} belonging to no closed loop, ${near(strays)}.`);
  return { chains, notes, reach };
}

/** The figure as a sound closed chain, if it is one once its specks are gone. Their places are added to `specks`. */
function asClosed(strokes: Stroke[], isSound: (chain: Stroke[]) => boolean, specks: Point[]): Stroke[] | undefined {
  const size = extent(strokes);
  if (distance(strokes[0].from, strokes[strokes.length - 1].to) > SPECK * size) return undefined;
  for (const shortest of [SPECK * size, BURR * size]) {
    const kept = strokes.filter((stroke) => extent([stroke]) > shortest);
    const chain = kept.map((stroke, i) => withEnds(stroke, stroke.from, kept[(i + 1) % kept.length].from));
    const faithful = kept.every(({ to }, i) => distance(to, chain[i].to) <= 3 * shortest);
    if (chain.length === 0 || !faithful || !isSound(chain)) continue;
    for (const stroke of strokes) if (extent([stroke]) <= shortest) specks.push(stroke.from);
    return chain;
  }
  return undefined;
}

function checkLoopCount(count: number): void {
  if (count > DRAWING_LIMITS.loops) throw tooMany('closed loops', DRAWING_LIMITS.loops);
}

/**
 * A figure that is closed and `isSound` stays as it is, so that parts which touch stay apart.
 * The rest are joined through their ends.
 */
export function closedChains(
  figures: Figure[],
  isSound: (chain: Stroke[]) => boolean,
  notes: string[],
  effort: Effort,
): Stroke[][] {
  const closed: Stroke[][] = [];
  const strokes: Stroke[] = [];
  const specks: Point[] = [];
  for (const figure of figures) {
    const chain = asClosed(figure.strokes, isSound, specks);
    if (chain) checkLoopCount(closed.push(chain));
    for (const stroke of chain ? [] : figure.strokes) {
      if (extent([stroke]) > 0) strokes.push(stroke);
      else specks.push(stroke.from);
    }
  }
  if (specks.length > 0)
    notes.push(`Left out ${counted(specks.length, 'segment')} of next to no length, ${near(specks)}.`);
  if (strokes.length === 0) return closed;
  let loose = chainLoose(strokes, false, effort);
  const size = Math.max(largest(closed), largest(loose.chains));
  if (strokes.length <= MOST_UNTRIMMED && size < extent(strokes) / 2) {
    const trimmed = chainLoose(strokes, true, effort);
    if (largest(trimmed.chains) > 1.5 * size) loose = trimmed;
  }
  const chains = [...closed, ...loose.chains];
  checkLoopCount(chains.length);
  notes.push(...loose.notes);
  if (chains.length > 0 && loose.reach > 1.2 * largest(chains)) {
    notes.push(
      'The open lines reach farther than any closed loop. If they are the outline, close its gaps in the drawing.',
    );
  }
  return chains;
}

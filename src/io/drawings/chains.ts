/** Joins a drawing's figures into closed chains of strokes. */
import { cross, distance, minus, turn } from '../../geometry/plane';
import type { Point } from '../../model/types';
import { counted, type Figure, near, type Stroke } from './drawing';
import { closeGaps, type Gap } from './gaps';
import { buildGraph, components, crossings, type Link, type Node, otherEnd, unlink } from './graph';
import { extent, reversed, strokeCurve, withEnds } from './strokes';

/** Against the size of the drawing: ends this close differ only by rounding. */
const ROUNDING = 1e-6;
/** Against the size of a closed figure: a stroke this short is a repeated point. */
const SPECK = 2e-5;

/** Crossings grow with the square of the number of lines. */
const MOST_UNTRIMMED = 300;

interface Step {
  node: Node;
  link: Link;
}

function leaving({ node, link }: Step): Stroke {
  const stroke = link.ends[0] === node ? link.stroke : reversed(link.stroke);
  return withEnds(stroke, node.at, otherEnd(link, node).at);
}

/** Removes the strokes that lead nowhere, and returns their places. */
function prune(nodes: Node[]): Point[] {
  const places: Point[] = [];
  for (let node of nodes) {
    while (node.links.size === 1) {
      const [link] = node.links;
      places.push(node.at);
      unlink(link);
      node = otherEnd(link, node);
    }
  }
  return places;
}

/** A little way along the stroke, so that curves which leave together are told apart. */
const heading = (step: Step): Point => minus(strokeCurve(leaving(step)).point(1e-3), step.node.at);

/** Walks round the face on the right of a step, by always taking the sharpest right turn. */
function faceFrom(first: Step): Step[] {
  const walk: Step[] = [];
  let step = first;
  do {
    walk.push(step);
    const node = otherEnd(step.link, step.node);
    const onward = [...node.links].filter((link) => link !== step.link).map((link) => ({ node, link }));
    if (onward.length > 1) {
      const angle = (each: Step): number => turn([1, 0], heading(each));
      const back = angle({ node, link: step.link });
      const round = (each: Step): number => (angle(each) - back + 4 * Math.PI) % (2 * Math.PI);
      onward.sort((a, b) => round(a) - round(b));
    }
    step = onward[0];
  } while ((step.link !== first.link || step.node !== first.node) && !repeats(walk, step));
  return walk;
}

/** Strokes that leave a node in the same direction can trap a walk in a cycle that misses its start. */
function repeats(walk: Step[], { node, link }: Step): boolean {
  return node.links.size > 2 && walk.some((step) => step.link === link && step.node === node);
}

/** The outside of a connected group is its face of greatest area, anticlockwise. */
function outerWalk(group: Node[]): Step[] {
  const walked = new Map(group.map((node) => [node, new Set<Link>()]));
  let best = { walk: [] as Step[], area: -Infinity };
  for (const node of group) {
    for (const link of node.links) {
      if (walked.get(node)?.has(link)) continue;
      const walk = faceFrom({ node, link });
      for (const step of walk) walked.get(step.node)?.add(step.link);
      const points = walk.flatMap((step) => {
        const curve = strokeCurve(leaving(step));
        return (curve.straight ? [0] : [0, 0.25, 0.5, 0.75]).map((t) => minus(curve.point(t), node.at));
      });
      const area = points.reduce((sum, point, i) => sum + cross(point, points[(i + 1) % points.length]), 0);
      if (area > best.area) best = { walk, area };
    }
  }
  return best.walk;
}

/** Splits a walk wherever it returns to a node. */
function simpleCycles(walk: Step[]): Step[][] {
  const cycles: Step[][] = [];
  const open: Step[] = [];
  const positions = new Map<Node, number>();
  for (const step of walk) {
    positions.set(step.node, open.push(step) - 1);
    const position = positions.get(otherEnd(step.link, step.node));
    if (position === undefined) continue;
    const cycle = open.splice(position);
    for (const { node } of cycle) positions.delete(node);
    cycles.push(cycle);
  }
  return cycles;
}

/** `untrimmed` also joins lines where they cross. It is a last resort, since centre lines cross too. */
function chainLoose(strokes: Stroke[], untrimmed: boolean, notes: string[]): Stroke[][] {
  const { nodes, doubled } = buildGraph(strokes, untrimmed ? crossings(strokes) : [], ROUNDING * extent(strokes));
  const gaps: Gap[] = [];
  // Chains grow as gaps close, and a longer chain may close a wider gap.
  for (let found = closeGaps(nodes); found.length > 0; found = closeGaps(nodes))
    for (const gap of found) gaps.push(gap);
  let strays = prune(nodes);
  const forks = nodes.filter(({ links }) => links.size > 2).map(({ at }) => at);
  const chains: Stroke[][] = [];
  for (let groups = components(nodes); groups.length > 0; groups = components(nodes)) {
    for (const walk of groups.map(outerWalk)) {
      for (const cycle of simpleCycles(walk)) {
        if (cycle[0].link === cycle[1].link) strays.push(cycle[0].node.at);
        else chains.push(cycle.map(leaving));
      }
      for (const { link } of walk) unlink(link);
    }
    strays = strays.concat(prune(nodes));
  }
  gaps.sort((a, b) => b.width - a.width);
  if (doubled.length > 0)
    notes.push(`Merged ${counted(doubled.length, 'doubled or overlapping segment')}, ${near(doubled)}.`);
  if (gaps.length > 0) {
    const [widest, places] = [Number(gaps[0].width.toPrecision(2)), near(gaps.map(({ at }) => at))];
    notes.push(`Closed ${counted(gaps.length, 'gap')} of up to ${widest} in the drawing's unit, ${places}.`);
  }
  if (forks.length > 0) notes.push(`Lines branch ${near(forks)}. The outermost route was followed.`);
  if (strays.length > 0)
    notes.push(`Left out ${counted(strays.length, 'segment')} belonging to no closed loop, ${near(strays)}.`);
  return chains;
}

/**
 * A figure that is closed and `isSound` stays as it is, so that parts which touch stay apart.
 * The rest are joined through their ends.
 */
export function closedChains(figures: Figure[], isSound: (chain: Stroke[]) => boolean, notes: string[]): Stroke[][] {
  const closed: Stroke[][] = [];
  const loose: Stroke[][] = [];
  const specks: Point[] = [];
  for (const { strokes } of figures) {
    const speck = SPECK * extent(strokes);
    const isClosed = distance(strokes[0].from, strokes[strokes.length - 1].to) <= speck;
    const kept = strokes.filter((stroke) => {
      const size = extent([stroke]);
      if (size > (isClosed ? speck : 0)) return true;
      if (size > 1e-4 * speck || speck === 0) specks.push(stroke.from);
      return false;
    });
    const joined = (): Stroke[] =>
      kept.map((stroke, i) => withEnds(stroke, stroke.from, kept[(i + 1) % kept.length].from));
    const chain = isClosed && kept.length > 0 ? joined() : undefined;
    if (chain && isSound(chain)) closed.push(chain);
    else loose.push(kept);
  }
  if (specks.length > 0)
    notes.push(`Left out ${counted(specks.length, 'segment')} of next to no length, ${near(specks)}.`);
  const strokes = loose.flat();
  if (strokes.length === 0) return closed;
  const [plain, untrimmed]: string[][] = [[], ['Lines that run past each other were trimmed where they cross.']];
  const chains = [...closed, ...chainLoose(strokes, false, plain)];
  const largest = (list: Stroke[][]): number => list.reduce((most, chain) => Math.max(most, extent(chain)), 0);
  const size = largest(chains);
  if (strokes.length <= MOST_UNTRIMMED && size < extent(strokes) / 2) {
    const trimmed = chainLoose(strokes, true, untrimmed);
    if (largest(trimmed) > 1.5 * size) {
      notes.push(...untrimmed);
      return [...closed, ...trimmed];
    }
  }
  notes.push(...plain);
  return chains;
}

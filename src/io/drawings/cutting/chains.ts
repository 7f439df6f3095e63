/** Joins the strokes that meet exactly, two at a time. Such a chain is as its author meant it, however fine. */
import { unitTangent } from '../../../geometry/curves';
import { boxAround, clamp, distance, times, turn } from '../../../geometry/plane';
import type { Point } from '../../../model/types';
import type { Figure, Stroke } from '../drawing';
import { DRAWING_LIMITS, tooMany } from '../limits';
import { boxSize, extent, reversed, strokeCurve } from '../strokes';
import type { Job } from './findings';
import { PointGrid } from './point-grid';
import { withoutHooks } from './tracks';

/** Against a size: ends this close differ only by rounding. */
const ROUNDING = 1e-6;
/** Against the size of its chain: a stroke this short is a repeated point. */
const SPECK = 2e-5;
/** A closed chain needs no repair, so it reaches less far: by this share of the job's reach, and of its own size. */
const CLOSED_SHARE = 0.42;
const OWN_SHARE = 0.01;
/** In radians. */
const HAIRPIN = 0.1;

export interface Chain extends Figure {
  closed: boolean;
  /** How near another chain must come to be snapped to it, and how near it must come to itself. */
  reach: number;
  ownReach: number;
}

interface Joint {
  at: Point;
  links: Link[];
}

interface Link {
  stroke: Stroke;
  ends: [Joint, Joint];
  taken?: boolean;
}

const middleOf = (stroke: Stroke): Point => strokeCurve(stroke).point(0.5);

function closes(strokes: Stroke[], { size }: Job): boolean {
  const gap = distance(strokes[0].from, strokes[strokes.length - 1].to);
  return gap <= Math.min(SPECK * extent(strokes), SPECK * size);
}

function linked(strokes: Stroke[], { size, findings, effort }: Job): Link[] {
  const rounding = ROUNDING * size;
  const joints = new PointGrid<Joint>(rounding, effort);
  const jointAt = (at: Point): Joint => joints.nearest(at, () => rounding) ?? joints.add({ at, links: [] });
  const links: Link[] = [];
  for (const stroke of strokes) {
    const link: Link = { stroke, ends: [jointAt(stroke.from), jointAt(stroke.to)] };
    const [start, end] = link.ends;
    effort.spend(start.links.length);
    const repeats = (other: Link): boolean =>
      other.ends.includes(end) && distance(middleOf(other.stroke), middleOf(stroke)) <= rounding;
    if (start === end && extent([stroke]) <= 2 * rounding) findings.add('speck', start.at);
    else if (start.links.some(repeats)) findings.add('doubled', middleOf(stroke));
    else {
      for (const joint of link.ends) joint.links.push(link);
      links.push(link);
    }
  }
  return links;
}

/** Two strokes that leave a joint together are likelier one drawn twice than a spike. */
function isPlain(joint: Joint): boolean {
  if (joint.links.length !== 2) return false;
  const [a, b] = joint.links.map(({ stroke, ends }) => {
    const atStart = ends[0] === joint;
    return times(unitTangent(strokeCurve(stroke), atStart ? 0 : 1), atStart ? 1 : -1);
  });
  return Math.abs(turn(a, b)) > HAIRPIN;
}

/** Takes the strokes that follow a link beyond one of its ends, up to a loose end, a fork or a doubled stroke. */
function beyond(first: Link, end: Joint): Stroke[] {
  const strokes: Stroke[] = [];
  first.taken = true;
  for (let joint = end; isPlain(joint); ) {
    const link = joint.links.find(({ taken }) => !taken);
    if (!link) break;
    link.taken = true;
    const forward = link.ends[0] === joint;
    strokes.push(forward ? link.stroke : reversed(link.stroke));
    joint = link.ends[forward ? 1 : 0];
  }
  return strokes;
}

function joinLoose(strokes: Stroke[], job: Job): Figure[] {
  return linked(strokes, job).flatMap((link) => {
    if (link.taken) return [];
    const after = beyond(link, link.ends[1]);
    return { strokes: [...beyond(link, link.ends[0]).map(reversed).reverse(), link.stroke, ...after] };
  });
}

function toChain(figure: Figure, job: Job): Chain {
  const size = extent(figure.strokes);
  const closed = closes(figure.strokes, job);
  const reach = closed ? Math.min(CLOSED_SHARE * job.reach, OWN_SHARE * size) : job.reach;
  const speck = SPECK * Math.min(size, job.size);
  const strokes: Stroke[] = [];
  let skipped = 0;
  for (const stroke of figure.strokes) {
    skipped += extent([stroke]);
    if (skipped <= speck) {
      job.findings.add('speck', stroke.from);
      continue;
    }
    skipped = 0;
    const mended = withoutHooks(stroke, reach);
    if (mended !== stroke) job.findings.add('handle', stroke.to);
    strokes.push(mended.curve && strokeCurve(mended).straight ? { from: stroke.from, to: stroke.to } : mended);
  }
  // An open chain may run on over its own start, and so snaps to itself as far as its strokes can bear.
  const sizes = closed ? [0] : strokes.map((stroke) => extent([stroke])).sort((a, b) => a - b);
  const ownReach = clamp(sizes[sizes.length >> 1] / 10, ROUNDING * Math.min(size, job.size), reach);
  return { ...figure, strokes, closed, reach, ownReach: job.coarse ? reach : ownReach };
}

/** A line round a fill repeats it, and would otherwise snap to it and blur its details. */
function withoutCopies(chains: Chain[], { size, findings }: Job): Chain[] {
  const kept = new Map<string | Chain, Chain>();
  for (const chain of chains) {
    const middles = chain.closed ? chain.strokes.map(middleOf) : [];
    const box = boxAround(middles);
    const mean = [0, 1].map((axis) => middles.reduce((sum, at) => sum + at[axis], 0) / middles.length);
    const figures = [box.left, box.bottom, box.right, box.top, ...mean, chain.reach, extent(chain.strokes)];
    const rounded = figures.map((value) => Math.round(value / (ROUNDING * size)));
    const key = chain.closed && boxSize(box) > 0 ? `${middles.length} ${rounded}` : chain;
    const first = kept.get(key);
    if (!first) kept.set(key, chain);
    else if (Boolean(first.fill) === Boolean(chain.fill)) findings.add('repeated', chain.strokes[0].from);
    else kept.set(key, { ...(first.fill ? first : chain), stroked: true });
  }
  return [...kept.values()];
}

export function checkLoopCount(count: number): void {
  if (count > DRAWING_LIMITS.loops) throw tooMany('closed loops', DRAWING_LIMITS.loops);
}

/** A figure that is closed stays as it is, so that parts which touch stay apart. */
export function toChains(figures: Figure[], job: Job): Chain[] {
  const closed: Figure[] = [];
  const loose: Stroke[] = [];
  for (const figure of figures) {
    if (closes(figure.strokes, job)) closed.push(figure);
    else for (const stroke of figure.strokes) loose.push(stroke);
  }
  checkLoopCount(closed.length);
  const chains = [...closed, ...joinLoose(loose, job)].map((figure) => toChain(figure, job));
  return withoutCopies(
    chains.filter(({ strokes }) => strokes.length > 0),
    job,
  );
}

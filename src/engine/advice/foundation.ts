/** A foundation is a bed of springs, which pull where the plate rises. Soil does not. */
import { maxBy } from 'es-toolkit';
import { loopBounds, loopContains } from '../../geometry/loops';
import { formatPercent } from '../../model/format';
import type { Model, Point } from '../../model/types';
import { toPoints } from '../probes';
import type { Advice } from '../result';
import type { Solution } from '../solution';
import { type Spans, someOf } from '../spans';
import { staticMotions } from './motions';

/** Of the largest deflection. The ripple beside a load on an endless beam is 4.3 %, and to lose it changes little. */
const PULL = 0.05;
const SAMPLES = 24;

/** The deflections of one loading or step, at points on the foundation. */
export interface Bedded {
  under: string;
  largest: number;
  w: Float64Array;
}

export function pullAdvice(shapes: Bedded[], body: 'plate' | 'beam'): Advice | undefined {
  const shares = shapes.map(({ under, largest, w }) => ({
    under,
    share: -Math.min(0, ...w.filter(Number.isFinite)) / largest || 0,
  }));
  const worst = maxBy(shares, ({ share }) => share);
  if (!worst || worst.share <= PULL) return undefined;
  return {
    id: 'foundation-pulls',
    title: 'The foundation pulls',
    text:
      `The ${body} rises${worst.under} by ${formatPercent(Math.min(1, worst.share))} of its largest deflection, and the foundation holds it down. ` +
      `Soil would let go, and press harder elsewhere. Unless the ${body} is bonded, add the weight that holds it down, or enlarge it.`,
  };
}

function onFoundation({ foundation, regions = [] }: Model, points: Point[]): Point[] {
  const beds = regions.flatMap(({ loop, foundation }) => (foundation ? { loop, foundation, ...loopBounds(loop) } : []));
  return points.filter(([x, y]) => {
    const bed = beds.findLast(
      ({ loop, min, max }) => x >= min[0] && x <= max[0] && y >= min[1] && y <= max[1] && loopContains(loop, [x, y]),
    );
    return (bed?.foundation ?? foundation)?.winkler;
  });
}

export function foundationPulls({ model, result, states }: Solution, { samples, rim }: Spans): Advice | undefined {
  const loadings = [
    ...staticMotions(result),
    ...(result.steps ?? []).map(({ maxDeflection }, state) => ({ w: Math.abs(maxDeflection), state, under: '' })),
  ];
  if (loadings.length === 0 || ![model, ...(model.regions ?? [])].some(({ foundation }) => foundation?.winkler))
    return undefined;
  const sides = rim.flatMap(([x, y], i): Point[] => {
    const [nextX, nextY] = rim[(i + 1) % rim.length];
    return [
      [x, y],
      [(x + nextX) / 2, (y + nextY) / 2],
    ];
  });
  const points = toPoints([sides, samples].flatMap((own) => someOf(onFoundation(model, own), SAMPLES)));
  const shapes = loadings.map(({ w, state, under }) => ({ under, largest: w, w: states[state].deflection(points) }));
  return pullAdvice(shapes, 'plate');
}

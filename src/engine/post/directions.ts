/** Principal moments as crosses on a square grid: each arm lies along its bending stress and is as long as it is large. */
import { loopBounds } from '../../geometry/loops';
import type { Point } from '../../model/types';
import type { Points } from '../solution';
import { discAt } from './discs';
import { columnsOf, isUnderHead } from './heads';
import { sampleShown } from './shown';
import type { Survey } from './survey';

/** About this many crosses fill the box around the plate. */
const CROSSES = 220;
const MOST_ACROSS = 60;
/** Against the grid's spacing. */
const ARM = { longest: 0.45, shortest: 0.02 };

/** Straight strokes, two points each. */
export interface Crosses {
  sagging: Points;
  hogging: Points;
}

export function principalCrosses({ solution, index, plan, discs }: Survey): Crosses {
  const { min, max } = loopBounds(solution.model.outline);
  const extent = [max[0] - min[0], max[1] - min[1]];
  const spacing = Math.max(Math.sqrt((extent[0] * extent[1]) / CROSSES), plan.size / MOST_ACROSS);
  const [xs, ys] = extent.map((length, axis) => {
    const count = Math.max(1, Math.round(length / spacing));
    return Array.from({ length: count }, (_, i) => min[axis] + (length * (i + 0.5)) / count);
  });
  const heads = columnsOf(solution.model);
  const centres = xs
    .flatMap((x) => ys.map((y): Point => [x, y]))
    .filter((point) => plan.holds(point) && !discAt(discs('moment'), point) && !isUnderHead(heads, point));
  const { M1, M2, principalAngle } = sampleShown(solution, index, Float64Array.from(centres.flat()));
  const largest = Math.max(...M1.map(Math.abs), ...M2.map(Math.abs));
  const strokes = { sagging: [] as number[], hogging: [] as number[] };
  centres.forEach(([x, y], i) => {
    [M1[i], M2[i]].forEach((moment, quarter) => {
      const arm = (ARM.longest * Math.abs(moment)) / largest;
      if (!(arm > ARM.shortest)) return;
      const angle = ((principalAngle[i] + 90 * quarter) * Math.PI) / 180;
      const [dx, dy] = [arm * spacing * Math.cos(angle), arm * spacing * Math.sin(angle)];
      strokes[moment > 0 ? 'sagging' : 'hogging'].push(
        ...plan.nearest([x - dx, y - dy]),
        ...plan.nearest([x + dx, y + dy]),
      );
    });
  });
  return { sagging: Float64Array.from(strokes.sagging), hogging: Float64Array.from(strokes.hogging) };
}

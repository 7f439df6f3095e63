/** The pressure, which the method feels only at its inner nodes. */

import { loopContains } from '../../../geometry/loops';
import { PlateError } from '../../../model/failure';
import type { Loop, Model, Point } from '../../../model/types';
import { pressureAt } from '../../problem/terms/forces';
import { loadTerms } from '../../problem/terms/table';

const AROUND = Array.from({ length: 8 }, (_, k) => 0.3 + (k * Math.PI) / 4);

/** A node on the border of a patch takes half its pressure, and not all or none as rounding would have it. */
function coverage(patch: Loop, [x, y]: Point, radius: number): number {
  const covered = AROUND.filter((angle) =>
    loopContains(patch, [x + radius * Math.cos(angle), y + radius * Math.sin(angle)]),
  );
  return covered.length / AROUND.length;
}

/** Against the plate's size. */
const BORDER = 1e-7;

/** Refuses a patch that would go unnoticed. */
export function nodalPressures(model: Model, inner: Point[], size: number): number[] {
  const loads = loadTerms(model);
  for (const { area, path } of loads) {
    if (!area || inner.some((at) => coverage(area.loop, at, BORDER * size) > 0)) continue;
    const message = `The patch of ${path} covers no inner node, so mlsdq would miss it. Use more points, or "auto".`;
    throw new PlateError('method-not-applicable', message, { path: area.path });
  }
  return inner.map((at) => pressureAt(loads, at, 0, (patch) => coverage(patch, at, BORDER * size)));
}

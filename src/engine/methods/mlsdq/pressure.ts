/** The pressure, which the method feels only at its inner nodes. */
import { loopContains } from '../../../geometry/loops';
import { compileField } from '../../../model/expression';
import { PlateError } from '../../../model/failure';
import type { Loop, Model, Point } from '../../../model/types';

const AROUND = Array.from({ length: 8 }, (_, k) => 0.3 + (k * Math.PI) / 4);

export type Pressure = (at: Point) => number;

/** A node on the border of a patch takes half its pressure, and not all or none as rounding would have it. */
function coverage(patch: Loop, [x, y]: Point, reach: number): number {
  const covered = AROUND.filter((angle) =>
    loopContains(patch, [x + reach * Math.cos(angle), y + reach * Math.sin(angle)]),
  );
  return covered.length / AROUND.length;
}

/** In the model's coordinates. Without a `reach`, the borders of patches are sharp. */
export function pressureField({ loads = [] }: Model, reach = 0): Pressure {
  const parts = loads.flatMap((load, k): Pressure[] => {
    if (load.type !== 'pressure') return [];
    const [field, { over }] = [compileField(load.value, `loads.${k}.value`), load];
    const share = (at: Point): number =>
      !over ? 1 : reach ? coverage(over, at, reach) : Number(loopContains(over, at));
    return [
      (at) => {
        const part = share(at);
        return part && part * field(...at);
      },
    ];
  });
  return (at) => parts.reduce((sum, part) => sum + part(at), 0);
}

const REACH = 1e-7;

/** Refuses a patch that would go unnoticed. */
export function nodalPressures(model: Model, inner: Point[], size: number): number[] {
  model.loads?.forEach((load, k) => {
    const patch = load.type === 'pressure' && load.over;
    if (!patch || inner.some((at) => coverage(patch, at, REACH * size) > 0)) return;
    const message = `The patch of loads.${k} covers no inner node, so mlsdq would miss it. Use more points, or "auto".`;
    throw new PlateError('method-not-applicable', message, { path: `loads.${k}.over` });
  });
  return inner.map(pressureField(model, REACH * size));
}

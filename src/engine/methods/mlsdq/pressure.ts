/** The method feels the pressure only at its inner nodes, so it matters how well they stand for it. */
import { displayMesh } from '../../../geometry/display-mesh';
import { loopContains } from '../../../geometry/loops';
import { cross, distance, minus } from '../../../geometry/plane';
import { compileField, constantValue } from '../../../model/expression';
import { PlateError } from '../../../model/failure';
import type { Loop, Model, Point } from '../../../model/types';

const SAMPLES = 1500;
const TOLERATED_MISS = 0.03;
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
function pressureField({ loads = [] }: Model, reach = 0): Pressure {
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

/** Compares the work of the pressure with that of its value at the nearest node, both on the nodes' deflections. */
export function samplingWarnings(model: Model, nodes: Point[], deflections: number[], size: number): string[] {
  if (!model.loads?.some((load) => load.type === 'pressure' && (load.over || constantValue(load.value) === null)))
    return [];
  const { points, triangles } = displayMesh(model.outline, [], SAMPLES);
  const [pressure, sampled] = [pressureField(model), nodes.map(pressureField(model, REACH * size))];
  let [miss, whole] = [0, 0];
  for (let first = 0; first < triangles.length; first += 3) {
    const [a, b, c] = Array.from(
      triangles.subarray(first, first + 3),
      (k): Point => [points[2 * k], points[2 * k + 1]],
    );
    const at: Point = [(a[0] + b[0] + c[0]) / 3, (a[1] + b[1] + c[1]) / 3];
    let nearest = 0;
    for (let n = 1; n < nodes.length; n++) if (distance(at, nodes[n]) < distance(at, nodes[nearest])) nearest = n;
    const [weight, actual] = [cross(minus(b, a), minus(c, a)) * deflections[nearest], pressure(at)];
    miss += weight * (sampled[nearest] - actual);
    whole += Math.abs(weight * actual);
  }
  if (!(Math.abs(miss) > TOLERATED_MISS * whole)) return [];
  const amount = Math.abs(miss) < whole ? `about ${Math.round((100 * Math.abs(miss)) / whole)}%` : 'more than 100%';
  return [
    `The pressure is sampled at the nodes, which misjudges it by ${amount}. Change the points, so that the borders of a patch fall midway between nodes.`,
  ];
}

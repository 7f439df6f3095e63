/** Small deflection and vibration, with the rigid motions that the edges leave free. */
import { PlateError } from '../../../../model/failure';
import type { Point } from '../../../../model/types';
import { solveDense } from '../../../../numerics/lu';
import { rowOf } from '../../../../numerics/matrix';
import { addScaled, largestMagnitude } from '../../../../numerics/vectors';
import { freeMotions, holdsInPlane, holdsPoint, holdsSlope } from '../../../mechanics/rigid-motion';
import { invert } from '../../../mechanics/symmetric3';
import { type Spectrum, unlessSingular, vibrationSpectrum } from '../spectrum';
import type { Collocation } from './collocation';
import { heldInPlane } from './nodes';

/** Against the shift: an eigenvalue below this is the round-off of a rigid motion. */
const RIGID = 1e-3;

function rigidMotions(plate: Collocation): { transverse: Float64Array[]; inPlane: Float64Array[] } {
  const { corners, normals, size, place } = plate.shape;
  const centre = place(0.5, 0.5);
  const local = ([x, y]: Point): Point => [(x - centre[0]) / size, (y - centre[1]) / size];
  const ends = (edge: number): Point[] => [corners[edge], corners[(edge + 1) % 4]].map(local);
  const across = plate.conditions.flatMap(({ translation, rotation }, edge) => [
    ...(translation > 0 ? ends(edge).map(holdsPoint) : []),
    ...(rotation > 0 ? [holdsSlope(normals[edge])] : []),
  ]);
  const within = plate.conditions.flatMap((condition, edge) =>
    heldInPlane(condition, normals[edge]).flatMap((direction) => ends(edge).map((end) => holdsInPlane(end, direction))),
  );
  const motion = (fields: (point: Point) => number[]): Float64Array => plate.sample(({ at }) => fields(local(at)));
  return {
    transverse: freeMotions(across).map(([a, b, c]) =>
      motion(([x, y]) => [0, 0, a + b * x + c * y, -b / size, -c / size]),
    ),
    inPlane: (plate.stretches ? freeMotions(within) : []).map(([a, b, c]) =>
      motion(([x, y]) => [a - c * y, b + c * x, 0, 0, 0]),
    ),
  };
}

export function linearDeflection(plate: Collocation, load: Float64Array): Float64Array {
  const { transverse, inPlane } = rigidMotions(plate);
  if (transverse.length > 0) {
    const message = 'The edges let the plate move as a rigid body. Clamp one edge, or support two.';
    throw new PlateError('unsupported-plate', message, { path: 'outline' });
  }
  const stiffness = plate.tangent();
  const spring = (plate.section.A[0] * plate.units[0]) / plate.shape.size ** 2;
  // A spring on each rigid motion in the plane, which strains nothing since no load drives that motion.
  for (const motion of inPlane) {
    const scale = spring / largestMagnitude(motion) ** 2;
    for (const [k, { inner }] of plate.freedoms.entries())
      if (inner) addScaled(rowOf(stiffness, k), scale * motion[k], motion);
  }
  return unlessSingular(() => solveDense(stiffness, { rows: load.length, columns: 1, data: load })).data;
}

/** Somewhat below the lowest ω² of a plate that is barely held. */
function softestBending({ section: { D, shear, mass }, shape: { size } }: Collocation): number {
  const compliance = invert(D);
  const bending = ((compliance[0] + compliance[3] + compliance[5] / 2) * size ** 4) / 100;
  const slipping = (size ** 2 * (shear[0] + shear[2])) / (shear[0] * shear[2] - shear[1] ** 2) / 5;
  return 1 / (mass * (bending + slipping));
}

/** Transverse rigid motions come first. Those in the plane are left out. */
export function vibration(plate: Collocation, count: number): Spectrum {
  if (!(plate.section.mass > 0))
    throw new PlateError('invalid-model', 'The plate has no mass to vibrate. Give it a density.', { path: 'section' });
  const { transverse, inPlane } = rigidMotions(plate);
  const shift = transverse.length + inPlane.length > 0 ? -softestBending(plate) : 0;
  const found = vibrationSpectrum({ A: plate.tangent(), B: plate.inertia() }, count + inPlane.length, shift);
  const elastic = [...found.values.keys()].filter((k) => found.values[k] > -RIGID * shift);
  const values = [...transverse.map(() => 0), ...elastic.map((k) => found.values[k])].slice(0, count);
  if (values.length === 0)
    throw new PlateError('no-convergence', 'This grid gives no real frequency. Use the Chebyshev grid.');
  const vectors = [...transverse, ...elastic.map((k) => found.vectors[k])].slice(0, count);
  return { values, vectors, warnings: found.warnings };
}

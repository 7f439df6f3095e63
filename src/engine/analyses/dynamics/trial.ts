/** The response in one size of the basis, and how it differs from that in a smaller one. */
import { PlateError } from '../../../model/failure';
import { addScaled, dot, mixtures } from '../../../numerics/vectors';
import type { RitzBasis, RitzMode } from './ritz-basis';

/** How each mode moves at some times or frequencies. */
export interface Drive {
  count: number;
  /** Outputs in a run of this length share the scale of their errors. */
  group: number;
  /** The mode's coordinate in each output, such as at each time. */
  respond(mode: RitzMode): Float64Array;
  /** By how many times its own size an output changes with the relative error of the mode's frequency. */
  sensitivity(mode: RitzMode, output: number): number;
  /** Where the mode swings freely about the loads: by how much, and that times its phase, in the output where this is most. */
  ringing?(mode: RitzMode, coordinates: Float64Array): { amplitude: number; sensitivity: number };
}

/** For each output, the largest size of `values` in its group. */
export function groupScales(values: ArrayLike<number>, group: number): Float64Array {
  const scales = new Float64Array(values.length);
  for (let first = 0; first < values.length; first += group) {
    let largest = Number.MIN_VALUE;
    for (let i = first; i < first + group; i++) largest = Math.max(largest, Math.abs(values[i]));
    for (let i = first; i < first + group; i++) scales[i] = largest;
  }
  return scales;
}

/** On the root mean square of the deflection and of the strains. */
export interface Tolerance {
  deflection: number;
  strain: number;
}

/** How the modes of one size of the basis answer a drive. */
export interface Answer {
  drive: Drive;
  modes: RitzMode[];
  coordinates: Float64Array[];
  outputs: Float64Array[];
}

export function answer(modes: RitzMode[], drive: Drive): Answer {
  const coordinates = modes.map(drive.respond);
  const shapes = modes.map(({ shape }) => shape);
  return { drive, modes, coordinates, outputs: mixtures(coordinates, shapes, drive.count) };
}

export interface Trial extends Answer {
  truncated: Float64Array[];
  sizes: number[];
  /** Of each output: its change with the basis, against what the tolerance allows. */
  misses: number[];
}

export function compare(basis: RitzBasis, now: Answer, before: Answer, tolerance: Tolerance): Trial {
  const { drive, outputs } = now;
  const sizes = outputs.map((output) => Math.sqrt(Math.abs(basis.massOf(output))));
  if (!sizes.every(Number.isFinite)) {
    const message = 'The response grows without bound, as at a resonance with no damping. Add damping.';
    throw new PlateError('no-convergence', message, { path: 'analysis.damping' });
  }
  const scales = groupScales(sizes, drive.group);
  const strainScales = groupScales(
    outputs.map((output) => Math.sqrt(dot(output, output))),
    drive.group,
  );
  const truncated = before.outputs.map((weights) => {
    const padded = new Float64Array(now.modes.length);
    padded.set(weights);
    return padded;
  });
  const misses = outputs.map((output, i) => {
    const change = addScaled(output.slice(), -1, truncated[i]);
    return Math.max(
      Math.sqrt(Math.abs(basis.massOf(change))) / scales[i] / tolerance.deflection,
      Math.sqrt(dot(change, change)) / strainScales[i] / tolerance.strain,
    );
  });
  return { ...now, truncated, sizes, misses };
}

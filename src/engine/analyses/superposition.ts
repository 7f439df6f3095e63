/** Linear dynamics by modal superposition, with as many Ritz vectors as it takes for the response to stand still. */
import { addScaled, dot } from '../../numerics/vectors';
import type { Discretisation } from './discretisation';
import { RitzBasis, type RitzMode } from './ritz-basis';

/** How an analysis drives each mode. */
export interface Excitation {
  forces: Float64Array[];
  /** The mode's coordinate in each output, such as at each time. */
  respond(mode: RitzMode): Float64Array;
  /** By how many times its own size an output changes with the relative error of the mode's frequency. */
  sensitivity(mode: RitzMode, output: number): number;
  /** Outputs in a run of this length share the scale of their errors. */
  group: number;
}

export interface Superposition {
  basis: Float64Array[];
  /** The weights of the basis in each output, and as they are with only about half of it. */
  outputs: Float64Array[];
  truncated: Float64Array[];
  /** The modes whose frequencies matter most, with each one's share of the response and its error per error of that frequency. */
  critical: { shape: Float64Array; omega: number; amplitude: number; sensitivity: number }[];
  /** The outputs that change most with the basis, or with the frequencies, and the largest of all. */
  telling: number[];
}

const FIRST_SIZE = 8;
const MOST_VECTORS = 256;
const MOST_CRITICAL = 10;

/** Of a frequency, when ranking the modes. */
const LIKELY_ERROR = 1e-3;

/** Doubles that the basis may take. */
const MEMORY = 6e7;

function superpose(modes: RitzMode[], coordinates: Float64Array[], count: number, size: number): Float64Array[] {
  return Array.from({ length: count }, (_, output) =>
    modes.reduce<Float64Array>(
      (sum, { shape }, k) => addScaled(sum, coordinates[k][output], shape),
      new Float64Array(size),
    ),
  );
}

/** For each output, the largest of `values` in its group. */
function groupScales(values: number[], group: number): number[] {
  const largest: number[] = [];
  values.forEach((value, i) => {
    largest[Math.floor(i / group)] = Math.max(largest[Math.floor(i / group)] ?? Number.MIN_VALUE, value);
  });
  return values.map((_, i) => largest[Math.floor(i / group)]);
}

const indexOfLargest = (values: number[]): number =>
  values.reduce((best, value, i) => (value > values[best] ? i : best), 0);

/** The tolerances are on the root mean square of the deflection and of the strains. */
export function superposeModes(
  plate: Discretisation,
  excitation: Excitation,
  count: number,
  tolerance: { deflection: number; strain: number },
): Superposition {
  const { forces, respond, sensitivity, group } = excitation;
  const capacity = Math.min(
    MOST_VECTORS + forces.length,
    Math.max(FIRST_SIZE, Math.floor(MEMORY / (3 * (forces[0]?.length ?? 1)))),
  );
  const basis = new RitzBasis(plate, forces, capacity);
  for (let wanted = FIRST_SIZE * forces.length; ; wanted *= 2) {
    basis.growTo(wanted);
    const size = basis.vectors.length;
    const [modes, fewer] = basis.modes([size, basis.exhausted ? size : Math.ceil(0.6 * size)]);
    const coordinates = modes.map(respond);
    const outputs = superpose(modes, coordinates, count, size);
    const truncated = superpose(fewer, fewer.map(respond), count, size);
    const changes = outputs.map((output, i) => addScaled(output.slice(), -1, truncated[i]));
    const sizes = outputs.map((output) => Math.sqrt(Math.abs(basis.massOf(output))));
    const scales = groupScales(sizes, group);
    const strainScales = groupScales(
      outputs.map((output) => Math.sqrt(dot(output, output))),
      group,
    );
    const misses = changes.map((change, i) =>
      Math.max(
        Math.sqrt(Math.abs(basis.massOf(change))) / (scales[i] * tolerance.deflection),
        Math.sqrt(dot(change, change)) / (strainScales[i] * tolerance.strain),
      ),
    );
    if (size < capacity && !basis.exhausted && misses.some((miss) => miss > 1)) continue;

    const effects = modes.map((mode, k) => {
      const amplitudes = groupScales(Array.from(coordinates[k], Math.abs), group);
      const perOutput = amplitudes.map((amplitude, i) => (amplitude * sensitivity(mode, i)) / scales[i]);
      const output = indexOfLargest(perOutput);
      return {
        shape: mode.shape,
        omega: mode.omega,
        amplitude: amplitudes[output] / scales[output],
        sensitivity: perOutput[output],
        output,
      };
    });
    const risk = ({ amplitude, sensitivity }: (typeof effects)[number]): number =>
      Math.min(amplitude, LIKELY_ERROR * sensitivity);
    const critical = effects.sort((a, b) => risk(b) - risk(a)).slice(0, MOST_CRITICAL);
    const telling = [
      indexOfLargest(sizes),
      indexOfLargest(misses),
      ...critical.slice(0, 3).map(({ output }) => output),
      count - 1,
    ];
    return { basis: basis.vectors, outputs, truncated, critical, telling: [...new Set(telling)] };
  }
}

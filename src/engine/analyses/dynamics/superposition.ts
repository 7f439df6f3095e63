/** Linear dynamics by modal superposition, with as many Ritz vectors as it takes for the response to stand still. */
import { maxIndex } from 'd3-array';
import { PlateError } from '../../../model/failure';
import { addScaled, dot } from '../../../numerics/vectors';
import { type Gauge, gaugeAt, gaugeOfSums, type Instant } from '../../gauge';
import type { Discretisation } from '../../physics/discretisation';
import type { Crest, Crests, Watch } from './crest';
import { RitzBasis, type RitzMode } from './ritz-basis';

/** How each mode moves at some times or frequencies. */
export interface Drive {
  count: number;
  /** Outputs in a run of this length share the scale of their errors. */
  group: number;
  /** The mode's coordinate in each output, such as at each time. */
  respond(mode: RitzMode): Float64Array;
  /** By how many times its own size an output changes with the relative error of the mode's frequency. */
  sensitivity(mode: RitzMode, output: number): number;
}

/** How an analysis drives the modes. */
export interface Excitation {
  forces: Float64Array[];
  /** At the model's own times or frequencies, and at those of some crests. */
  listed: Drive;
  atCrests(whens: number[]): Drive;
  findCrests(modes: RitzMode[], watch: Watch): Crests;
  findInstant(modes: RitzMode[], gauge: Gauge): Instant;
}

/** The points at which the largest motion is sought: the probes first, and then some all over. */
export interface Watched {
  probes: number;
  /** Of each vector, at each point. */
  deflections(vectors: Float64Array[]): Float64Array[];
}

export interface Superposition {
  basis: Float64Array[];
  /** The weights of the basis in each output, and as they are with only about half of it. */
  outputs: Float64Array[];
  truncated: Float64Array[];
  /** How many outputs are the model's own. Those at crests follow. */
  listed: number;
  /** Outputs with the same number share the scale of their errors. */
  groupOf(output: number): number;
  /** The modes whose frequencies matter most, with each one's share of the response and its error per error of that frequency. */
  critical: { shape: Float64Array; omega: number; amplitude: number; sensitivity: number }[];
  /** The largest listed output, those that change most with the basis or with the frequencies, and the largest at a crest. */
  telling: number[];
  /** The output of that largest crest, unless all are unbounded. */
  highest?: number;
  /** One for each probe, and last the largest at any watched point. */
  crests: Crest[];
  /** By what share they may be underrated, where their search gave up. */
  doubt: number;
  /** The crest of a point, given the deflection of each vector of the basis there. */
  crestAt(deflections: Float64Array): Crest;
  /** The weights at a time, or at the instant of a cycle when that point is farthest out. */
  shapeAt(when: number, deflections: Float64Array): Float64Array;
  /** Of a gauge on the vectors of the basis. `truncation` is how its value changes with only about half of them. */
  strongest(gauge: Gauge): Instant & { weights: Float64Array; truncation: number };
}

const FIRST_SIZE = 8;
const MOST_VECTORS = 256;
const MOST_CRITICAL = 10;
/** The basis and the mesh answer for this many of the probes' crests. Passes are compared at all. */
const MOST_CRESTS = 12;

/** Of the tolerance on the deflection: by how much a crest may be underrated. */
const SLACK = 0.02;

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

const indexOfLargest = (values: number[]): number => Math.max(0, maxIndex(values));

/** On the root mean square of the deflection and of the strains. */
interface Tolerance {
  deflection: number;
  strain: number;
}

interface Trial {
  drive: Drive;
  coordinates: Float64Array[];
  outputs: Float64Array[];
  truncated: Float64Array[];
  sizes: number[];
  /** Of each output: its change with the basis, against what the tolerance allows. */
  misses: number[];
}

function tryBasis(basis: RitzBasis, [modes, fewer]: RitzMode[][], drive: Drive, tolerance: Tolerance): Trial {
  const { count, group, respond } = drive;
  const size = basis.vectors.length;
  const coordinates = modes.map(respond);
  const outputs = superpose(modes, coordinates, count, size);
  if (outputs.some((output) => !output.every(Number.isFinite))) {
    const message = 'The response grows without bound, as at a resonance with no damping. Add damping.';
    throw new PlateError('no-convergence', message, { path: 'analysis.damping' });
  }
  const truncated = superpose(fewer, fewer.map(respond), count, size);
  const sizes = outputs.map((output) => Math.sqrt(Math.abs(basis.massOf(output))));
  const scales = groupScales(sizes, group);
  const strainScales = groupScales(
    outputs.map((output) => Math.sqrt(dot(output, output))),
    group,
  );
  const misses = outputs.map((output, i) => {
    const change = addScaled(output.slice(), -1, truncated[i]);
    return Math.max(
      Math.sqrt(Math.abs(basis.massOf(change))) / (scales[i] * tolerance.deflection),
      Math.sqrt(dot(change, change)) / (strainScales[i] * tolerance.strain),
    );
  });
  return { drive, coordinates, outputs, truncated, sizes, misses };
}

type Effect = Superposition['critical'][number] & { output: number };

const risk = ({ amplitude, sensitivity }: Effect): number => Math.min(amplitude, LIKELY_ERROR * sensitivity);

/** Of each mode, in the output that its frequency matters most to. Outputs are counted from `first`. */
function effectsOf(modes: RitzMode[], { drive, coordinates, sizes }: Trial, first: number): Effect[] {
  const scales = groupScales(sizes, drive.group);
  return modes.map((mode, k) => {
    const amplitudes = groupScales(Array.from(coordinates[k], Math.abs), drive.group);
    const perOutput = amplitudes.map((amplitude, i) => (amplitude * drive.sensitivity(mode, i)) / scales[i]);
    const output = indexOfLargest(perOutput);
    return {
      shape: mode.shape,
      omega: mode.omega,
      amplitude: amplitudes[output] / scales[output],
      sensitivity: perOutput[output],
      output: first + output,
    };
  });
}

/** The time or frequency of the largest crest, and an even choice among those of the others. */
function whensOf(crests: Crest[]): number[] {
  const bounded = crests.filter(({ value }) => Number.isFinite(value)).map(({ when }) => when);
  const stride = Math.ceil(bounded.length / MOST_CRESTS);
  return [...new Set([...bounded.slice(-1), ...bounded.sort((a, b) => a - b).filter((_, i) => i % stride === 0)])];
}

function conclude(
  modes: RitzMode[],
  listed: Trial,
  crested: Trial,
): Pick<Superposition, 'outputs' | 'truncated' | 'listed' | 'groupOf' | 'critical' | 'telling' | 'highest'> {
  const { count, group } = listed.drive;
  const highest = crested.drive.count > 0 ? count + indexOfLargest(crested.sizes) : undefined;
  const atCrests = highest === undefined ? [] : effectsOf(modes, crested, count);
  const critical = effectsOf(modes, listed, 0)
    .map((own, k) => (atCrests[k] && risk(atCrests[k]) > risk(own) ? atCrests[k] : own))
    .sort((a, b) => risk(b) - risk(a))
    .slice(0, MOST_CRITICAL);
  const telling = [
    indexOfLargest(listed.sizes),
    indexOfLargest(listed.misses),
    ...critical.slice(0, 3).map(({ output }) => output),
    count - 1,
    ...(highest === undefined ? [] : [highest]),
  ];
  return {
    outputs: [...listed.outputs, ...crested.outputs],
    truncated: [...listed.truncated, ...crested.truncated],
    listed: count,
    groupOf: (output) =>
      output < count ? Math.floor(output / group) : count + Math.floor((output - count) / crested.drive.group),
    critical,
    telling: [...new Set(telling)],
    highest,
  };
}

export function superposeModes(
  plate: Discretisation,
  { forces, listed, atCrests, findCrests, findInstant }: Excitation,
  watched: Watched,
  tolerance: Tolerance,
): Superposition {
  const capacity = Math.min(
    MOST_VECTORS + forces.length,
    Math.max(FIRST_SIZE, Math.floor(MEMORY / (3 * (forces[0]?.length ?? 1)))),
  );
  const basis = new RitzBasis(plate, forces, capacity);
  const deflections: Float64Array[] = [];
  const slack = SLACK * Math.min(tolerance.deflection, LIKELY_ERROR / 20);
  for (let wanted = FIRST_SIZE * forces.length; ; wanted *= 2) {
    basis.growTo(wanted);
    const size = basis.vectors.length;
    const falls = ({ misses }: Trial): boolean =>
      size < capacity && !basis.exhausted && misses.some((miss) => miss > 1);
    const both = basis.modes([size, basis.exhausted ? size : Math.ceil(0.6 * size)]);
    const trial = tryBasis(basis, both, listed, tolerance);
    if (falls(trial)) continue;

    const [modes] = both;
    const ofModes = (ofBasis: Float64Array): Float64Array =>
      Float64Array.from(modes, ({ shape }) => dot(shape, ofBasis));
    if (size > deflections.length) deflections.push(...watched.deflections(basis.vectors.slice(deflections.length)));
    const shapes = Array.from({ length: deflections[0]?.length ?? watched.probes + 1 }, (_, point) =>
      ofModes(Float64Array.from(deflections, (own) => own[point])),
    );
    const { found, doubt } = findCrests(modes, { shapes, probes: watched.probes, slack });
    const crested = tryBasis(basis, both, atCrests(whensOf(found)), { ...tolerance, strain: Infinity });
    if (falls(crested)) continue;

    const weightsAt = (when: number, phaseOf: (cosine: Float64Array, sine: Float64Array) => number): Float64Array => {
      const { count, respond } = atCrests([when]);
      const [cosine, sine] = superpose(modes, modes.map(respond), count, size);
      if (!sine) return cosine;
      const phase = phaseOf(cosine, sine);
      return cosine.map((weight, k) => weight * Math.cos(phase) + sine[k] * Math.sin(phase));
    };
    const instantAmong = (among: RitzMode[], gauge: Gauge): Instant =>
      findInstant(
        among,
        gaugeOfSums(
          gauge,
          among.map(({ shape }) => shape),
        ),
      );

    return {
      ...conclude(modes, trial, crested),
      basis: basis.vectors,
      crests: found,
      doubt,
      crestAt: (own) => findCrests(modes, { shapes: [ofModes(own)], probes: 0, slack }).found[0],
      shapeAt: (when, own) => weightsAt(when, (cosine, sine) => Math.atan2(dot(sine, own), dot(cosine, own))),
      strongest(gauge) {
        const instant = instantAmong(modes, gauge);
        const truncation = Math.abs(instant.value - instantAmong(both[1], gaugeAt(gauge, [instant.point])).value);
        return { ...instant, truncation, weights: weightsAt(instant.when, () => instant.phase) };
      },
    };
  }
}

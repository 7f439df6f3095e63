/** Linear dynamics by modal superposition, with as many Ritz vectors as it takes for the response to stand still. */
import { maxIndex } from 'd3-array';
import { isEqual } from 'es-toolkit';
import { dot, largestMagnitude, projections } from '../../../numerics/vectors';
import { type Gauge, gaugeAt, gaugeOfSums, type Instant } from '../../gauge';
import type { Discretisation } from '../../physics/discretisation';
import type { Crest, CrestSearch, Crests } from './crest';
import { type Critical, criticalBands, criticalModes, LIKELY_ERROR } from './critical';
import { RitzBasis, type RitzMode } from './ritz-basis';
import { type Answer, answer, compare, type Drive, type Tolerance, type Trial } from './trial';

/** How an analysis drives the modes. */
export interface Excitation {
  forces: Float64Array[];
  /** The ω² around which the response lies, where the many modes below it hardly matter. */
  centre?: number;
  /** At the model's own times or frequencies, and at those of some crests. */
  listed: Drive;
  atCrests(whens: number[]): Drive;
  findCrests(modes: RitzMode[], search: CrestSearch): Crests;
  findInstant(modes: RitzMode[], gauge: Gauge): Instant;
}

/** The points at which the largest motion is sought: the probes first, and then some all over. */
export interface Sampling {
  probes: number;
  /** At each point, of each vector. */
  deflections(vectors: Float64Array[]): Float64Array[];
}

export interface Superposition {
  basis: Float64Array[];
  /** The weights of the basis in each output, and as they are without its last vectors. */
  outputs: Float64Array[];
  truncated: Float64Array[];
  /** How many vectors were enough, from which the next mesh may start. */
  enough: number;
  /** How many outputs are the model's own. Those at crests follow. */
  listed: number;
  /** Outputs with the same number share the scale of their errors. */
  groupOf(output: number): number;
  critical: Critical[];
  /** The largest listed output, those that change most with the basis or with the frequencies, and the largest at a crest. */
  telling: number[];
  /** The output of that largest crest, unless all are unbounded. */
  highest?: number;
  /** One for each probe, and last the largest at any sampled point. */
  crests: Crest[];
  /** By what share they may be underrated, where their search gave up. */
  doubt: number;
  /** The crest of a point, given the deflection of each vector of the basis there. */
  crestAt(deflections: Float64Array): Crest;
  /** The weights at a time, or at the instant of a cycle when that point is farthest out. */
  shapeAt(when: number, deflections: Float64Array): Float64Array;
  /** Of a gauge on the vectors of the basis. `truncation` is how its value changes without the last two fifths of them. */
  strongest(gauge: Gauge): Instant & { weights: Float64Array; truncation: number };
}

/** For each force. */
const FIRST_SIZE = 5;
/** The basis grows by this factor and by so many vectors for each force, and the change is its truncation. */
const GROWTH = { factor: 1.2, added: 2 };
/** While modes ring, it passes the usual size only if the tolerance looks within reach. */
const MOST_VECTORS = { usual: 240, ever: 640 };
/** By which a step of growth cuts the truncation, until two steps have shown better. */
const USUAL_GAIN = 0.6;
/** The basis and the mesh answer for this many of the probes' crests. Passes are compared at all. */
const MOST_CRESTS = 12;

/** Of the tolerance on the deflection: by how much a crest may be underrated. */
const SLACK = 0.02;

/** Of the tolerance on the deflection: the error that round-off may leave in the modes. */
const ROUND_OFF = 0.05;

/** Doubles that the basis may take. */
const MEMORY = 6e7;

const indexOfLargest = (values: number[]): number => Math.max(0, maxIndex(values));

/** The time or frequency of the largest crest, and an even choice among those of the others. */
function whensOf(crests: Crest[]): number[] {
  const bounded = crests.filter(({ value }) => Number.isFinite(value)).map(({ when }) => when);
  const stride = Math.ceil(bounded.length / MOST_CRESTS);
  return [...new Set([...bounded.slice(-1), ...bounded.sort((a, b) => a - b).filter((_, i) => i % stride === 0)])];
}

function conclude(
  listed: Trial,
  crested: Trial,
  strained: boolean,
): Pick<Superposition, 'outputs' | 'truncated' | 'listed' | 'groupOf' | 'critical' | 'telling' | 'highest'> {
  const { count, group } = listed.drive;
  const highest = crested.drive.count > 0 ? count + indexOfLargest(crested.sizes) : undefined;
  const critical = criticalModes(listed, crested);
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
    critical: [...critical, ...(strained ? criticalBands(listed) : [])],
    telling: [...new Set(telling)],
    highest,
  };
}

/** The last basis on each mesh, which serves any damping, frequencies or history for as long as a session keeps that mesh. */
const keptBases = new WeakMap<object, { basis: RitzBasis; modesOf(size: number): RitzMode[]; fewer: number }>();

/** `from` is as many vectors as were enough on the mesh before. */
export function superposeModes(
  plate: Discretisation,
  excitation: Excitation,
  sampling: Sampling,
  tolerance: Tolerance,
  from = 0,
): Superposition {
  const { forces, centre, listed, atCrests, findCrests, findInstant } = excitation;
  const grown = (size: number): number => Math.ceil(GROWTH.factor * size + GROWTH.added * forces.length);
  const affordable = Math.max(2 * FIRST_SIZE, Math.floor(MEMORY / (3 * (forces[0]?.length ?? 1))));
  const capacity = Math.min(MOST_VECTORS.ever + forces.length, affordable);
  const last = keptBases.get(plate.symbolic);
  const kept = last && last.basis.centre === centre && isEqual(last.basis.forces, forces) ? last : undefined;
  keptBases.delete(plate.symbolic);
  const basis = kept?.basis ?? new RitzBasis(plate, forces, ROUND_OFF * tolerance.deflection, centre);
  const slack = SLACK * Math.min(tolerance.deflection, LIKELY_ERROR / 20);
  const first = kept?.fewer ?? Math.min(Math.max(from, FIRST_SIZE * forces.length), Math.floor(0.75 * capacity));
  let now: Answer | undefined;
  for (let missed = 0; ; ) {
    // A kept basis has left the heap, so a larger one starts afresh.
    if (kept && now) return superposeModes(plate, excitation, sampling, tolerance, now.modes.length);
    if (!kept) basis.growTo(Math.min(capacity, grown(now?.modes.length ?? first)));
    const modesOf = kept?.modesOf ?? basis.project();
    const smaller = now;
    now = answer(modesOf(basis.vectors.length), listed);
    const before = basis.exhausted ? now : (smaller ?? answer(modesOf(first), listed));
    const { modes } = now;
    const size = modes.length;
    const trial = compare(basis, now, before, tolerance);
    const [miss, earlier] = [largestMagnitude(trial.misses), missed];
    missed = miss;
    // A step that the capacity cut short would show too little of the truncation.
    const steps = Math.floor(Math.log(capacity / grown(size)) / Math.log(GROWTH.factor)) + 1;
    const mayGrow = (own: number, gain: number): boolean =>
      own > 1 &&
      steps > 0 &&
      !basis.exhausted &&
      (!listed.ringing || size < MOST_VECTORS.usual + forces.length || own * gain ** steps < 1);
    if (mayGrow(miss, earlier ? miss / earlier : USUAL_GAIN)) continue;

    const ofModes = (points: Float64Array[]): Float64Array[] =>
      projections(
        points,
        modes.map(({ shape }) => shape),
      );
    const shapes = ofModes(sampling.deflections(basis.vectors));
    const { found, doubt } = findCrests(modes, { shapes, probes: sampling.probes, slack });
    const drive = atCrests(whensOf(found));
    const loosely = { ...tolerance, strain: Infinity };
    const crested = compare(basis, answer(modes, drive), answer(before.modes, drive), loosely);
    if (mayGrow(largestMagnitude(crested.misses), 1)) continue;

    keptBases.set(plate.symbolic, { basis, modesOf, fewer: before.modes.length });
    const weightsAt = (when: number, phaseOf: (cosine: Float64Array, sine: Float64Array) => number): Float64Array => {
      const [cosine, sine] = answer(modes, atCrests([when])).outputs;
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
      // Where truncation spoils the strains anyway, a mesh that carried their modes would be wasted.
      ...conclude(trial, crested, tolerance.strain < Infinity && miss <= 1),
      enough:
        miss > 1 ? Math.min(before.modes.length, Math.floor(MOST_VECTORS.usual / GROWTH.factor)) : before.modes.length,
      basis: basis.vectors,
      crests: found,
      doubt,
      crestAt: (own) => findCrests(modes, { shapes: ofModes([own]), probes: 0, slack }).found[0],
      shapeAt: (when, own) => weightsAt(when, (cosine, sine) => Math.atan2(dot(sine, own), dot(cosine, own))),
      strongest(gauge) {
        const instant = instantAmong(modes, gauge);
        const fewer = modesOf(basis.exhausted ? size : Math.ceil(0.6 * size));
        const truncation = Math.abs(instant.value - instantAmong(fewer, gaugeAt(gauge, [instant.point])).value);
        return { ...instant, truncation, weights: weightsAt(instant.when, () => instant.phase) };
      },
    };
  }
}

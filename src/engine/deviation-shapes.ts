/** The deviation of deflections, moments and shears, in the analyses whose states have a size of their own. */

import { displayMesh } from '../geometry/display-mesh';
import { isBeam } from '../model/beam-types';
import type { EitherResult } from './analyses/readings/analysis';
import { readingsOf } from './analyses/readings/table';
import { analysisOf } from './analyses/table';
import type { AnySolution } from './any-solution';
import type { BeamSolution } from './beam/solution';
import type { Check } from './check';
import { unboundedPoints } from './post/discs';
import { isNear, pointAt } from './post/points';
import { plateSize } from './post/probes';
import { SINGULAR_REACH, type Solution } from './solution';

const PLATE_POINTS = 400;
const BEAM_PLACES = 101;
/** Of a longer history or sweep, this many states are compared all over, and the rest only at the probes. */
const MOST_STATES = 48;

const KINDS = ['w', 'moments', 'shears'] as const;
const PROBE_FIELDS = { w: ['w'], moments: ['Mx', 'My', 'Mxy', 'M'], shears: ['Qx', 'Qy', 'Q'] };

type Kind = (typeof KINDS)[number];
type Values = Record<Kind, number[]>;
type Sampler = (solution: AnySolution, state: number) => Values;

/** One loading, step, time or driving frequency. A probe's value is NaN where it is unbounded. */
interface Shape {
  key: string;
  states: number[];
  probes: Values;
}

const byKind = <Value>(make: (kind: Kind) => Value): Record<Kind, Value> =>
  Object.fromEntries(KINDS.map((kind) => [kind, make(kind)])) as Record<Kind, Value>;

function probeValues(probes: object[] = []): Values {
  const read = (probe: object, kind: Kind): number[] =>
    Object.entries(probe)
      .flatMap(([name, value]) => (PROBE_FIELDS[kind].includes(name) ? [[name, value]] : []))
      .sort()
      .map(([, value]) => value ?? Number.NaN);
  return byKind((kind) => probes.flatMap((probe) => read(probe, kind)));
}

function beamSampler({ model }: BeamSolution): Sampler {
  // These miss the round places where a point load makes the shear jump.
  const inner = Array.from({ length: BEAM_PLACES }, (_, i) => (i + Math.SQRT1_2) / BEAM_PLACES);
  const places = Float64Array.from([0, ...inner, 1], (share) => share * model.length);
  return (solution, state) => {
    const { w, M, Q } = (solution as BeamSolution).states[state](places);
    return { w: [...w], moments: [...M], shears: [...Q] };
  };
}

function plateSampler(reference: Solution): Sampler {
  const { model } = reference;
  const { points } = displayMesh(model.outline, model.holes ?? [], PLATE_POINTS);
  const rigid = reference.rigid?.(points);
  const reach = SINGULAR_REACH * plateSize(model);
  const [moments, shears] = (['moment', 'shear'] as const).map((quantity) => {
    const singular = unboundedPoints(reference, 0, quantity);
    const all = Array.from({ length: points.length / 2 }, (_, i) => i);
    return all.filter((i) => !rigid?.[i] && !isNear(pointAt(points, i), singular, reach));
  });
  return (solution, index) => {
    const state = (solution as Solution).states[index];
    const { Mx, My, Mxy, Qx, Qy } = state.resultants(points);
    return {
      w: [...state.deflection(points)],
      moments: moments.flatMap((i) => [Mx[i], My[i], Mxy[i]]),
      shears: shears.flatMap((i) => [Qx[i], Qy[i]]),
    };
  };
}

const largest = (values: number[]): number => values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
const sizeOf = (values: number[]): number => largest(values.filter(Number.isFinite));

/** Where the reference has no value there is nothing to miss. */
const gap = (own: number[], reference: number[]): number =>
  largest(reference.map((value, i) => (Number.isFinite(value) ? own[i] - value : 0)));

/** Evenly spread, with the last, and with the one in which the probes move most. */
function chosenShapes(shapes: Shape[]): Set<Shape> {
  const stride = Math.ceil(shapes.length / MOST_STATES);
  const strongest = shapes.reduce((best, shape) => (sizeOf(shape.probes.w) > sizeOf(best.probes.w) ? shape : best));
  return new Set([strongest, ...shapes.filter((_, index) => (shapes.length - 1 - index) % stride === 0)]);
}

function shapesOf({ model, result }: AnySolution): Shape[] {
  const { states, paired } = analysisOf(model);
  const keys = states(result).map((state) => JSON.stringify(state));
  return (readingsOf(model).probes?.(result as EitherResult) ?? []).map((probes, i) => ({
    key: keys[i],
    states: paired ? [2 * i, 2 * i + 1] : [i],
    probes: probeValues(probes),
  }));
}

export function compareShapes(own: AnySolution, reference: AnySolution): Partial<Check> {
  const ownShapes = new Map(shapesOf(own).map((shape) => [shape.key, shape]));
  const shapes = shapesOf(reference).filter(({ key }) => ownShapes.has(key));
  if (shapes.length === 0) return { notes: ['The two methods have no result in common.'] };
  const { model } = reference;
  const sample = isBeam(model) ? beamSampler(reference as BeamSolution) : plateSampler(reference as Solution);
  const span = isBeam(model) ? model.length : plateSize(model);
  const chosen = chosenShapes(shapes);
  const allOver = (solution: AnySolution, states: number[]): Values => {
    const parts = states.map((state) => sample(solution, state));
    return byKind((kind) => parts.flatMap((part) => part[kind]));
  };
  const measures = shapes.map((shape) => {
    const mine = ownShapes.get(shape.key) as Shape;
    const first = allOver(own, chosen.has(shape) ? mine.states : []);
    const second = allOver(reference, chosen.has(shape) ? shape.states : []);
    const scale = byKind((kind) => Math.max(sizeOf(second[kind]), sizeOf(shape.probes[kind])));
    // In pure bending the shears are all round-off, which must not pass for their scale.
    scale.shears = Math.max(scale.shears, scale.moments / span);
    return {
      scale,
      whole: chosen.has(shape),
      fields: byKind((kind) => gap(first[kind], second[kind])),
      probes: byKind((kind) => gap(mine.probes[kind], shape.probes[kind])),
    };
  });
  const overall = byKind((kind) => largest(measures.map(({ scale }) => scale[kind])));
  const worst = (where: 'fields' | 'probes', kind: Kind): number =>
    largest(
      measures.map((measure) => {
        // A history swings through zero, and probes alone may sit on a nodal line, so neither sets its own scale.
        const local = analysisOf(model).moving === 'time' || !measure.whole ? 0 : measure.scale[kind];
        const scale = local > 1e-9 * overall[kind] ? local : overall[kind];
        return measure[where][kind] === 0 ? 0 : measure[where][kind] / (scale || measure[where][kind]);
      }),
    );
  const atProbes = (kind: Kind): number | null =>
    shapes.some(({ probes }) => probes[kind].some(Number.isFinite)) ? worst('probes', kind) : null;
  const notes: string[] = [];
  if (shapes.length < ownShapes.size) notes.push(`Auto reached only ${shapes.length} of the ${ownShapes.size} steps.`);
  if (shapes.some(({ probes }) => probes.moments.some(Number.isNaN)))
    notes.push('Plate theory gives no finite moment at one of the probes, so a value there means nothing.');
  return {
    deviation: Math.max(worst('fields', 'w'), worst('probes', 'w')),
    momentDeviation: atProbes('moments'),
    shearDeviation: atProbes('shears'),
    fieldDeviations: { moments: worst('fields', 'moments'), shears: worst('fields', 'shears') },
    notes,
  };
}

/** Changes to a draft of a beam. */
import { isSteady } from '../../engine/analyses/dynamics/gravity';
import { obstacle } from '../../engine/methods/fitting';
import type { BeamAnalysis, BeamLoad, BeamModel, BeamPoint } from '../../model/beam-types';
import { NEW_BEAM } from '../../model/examples/beams';
import { toDigits } from '../../model/rounding';
import type { EdgeSupport } from '../../model/types';
import { roundStep, tidy } from '../../model/units';

export type AnalysisType = BeamAnalysis['type'];

export function analysisOf(beam: BeamModel): BeamAnalysis {
  return beam.analysis ?? { type: 'static' };
}

export function usesLoads(beam: BeamModel): boolean {
  return !['modes', 'buckling', 'backbone'].includes(analysisOf(beam).type);
}

function pointsOf({ loads = [], probes = [] }: BeamModel): BeamPoint[] {
  return [...loads.flatMap((load) => (load.type === 'point' ? [load.at] : [])), ...probes];
}

/** Point loads and probes keep their share of the length, so that none falls off the end. */
export function resize(beam: BeamModel, length: number): void {
  for (const point of pointsOf(beam)) point[0] = Math.min(length, tidy((point[0] / beam.length) * length));
  beam.length = length;
}

/** The first of some telling places that is not taken. */
function freePlace({ length }: BeamModel, taken: BeamPoint[]): BeamPoint {
  const places = [4, 2, 6, 1, 3, 5, 7].map((eighths) => tidy((eighths / 8) * length));
  return [places.find((x) => taken.every(([other]) => other !== x)) ?? places[0]];
}

export function addProbe(beam: BeamModel): void {
  beam.probes = [...(beam.probes ?? []), freePlace(beam, beam.probes ?? [])];
}

export function addLoad(beam: BeamModel, type: BeamLoad['type']): void {
  // About what bends a simple span by a thousandth of its length.
  const force = tidy(roundStep((0.02 * beam.EI) / beam.length ** 2));
  const loads: Record<BeamLoad['type'], BeamLoad> = {
    point: { type: 'point', at: freePlace(beam, pointsOf({ ...beam, probes: [] })), value: force },
    pressure: { type: 'pressure', value: tidy(roundStep(force / beam.length)) },
    'self-weight': { type: 'self-weight' },
  };
  beam.loads = [...(beam.loads ?? []), loads[type]];
}

export function evenlySpaced(first: number, last: number, count: number): number[] {
  if (count === 1) return [last];
  return Array.from({ length: count }, (_, index) => tidy(first + ((last - first) * index) / (count - 1)));
}

/** Near enough to choose a range of times or frequencies. */
function roughFrequency({ ends, length, EI, massPerLength = 1, foundation }: BeamModel): number {
  const count = (support: EdgeSupport): number => ends.filter((end) => end === support).length;
  const root = count('free') === 1 && count('clamped') === 1 ? 1.875 : Math.PI + 0.79 * count('clamped');
  return Math.sqrt((EI * (root / length) ** 4 + (foundation?.winkler ?? 0)) / massPerLength) / (2 * Math.PI);
}

/** A deflection at which stretching shows. */
function nonlinearAmplitude({ EA, EI, length }: BeamModel): number {
  return EA ? 3 * Math.sqrt(EI / EA) : length / 100;
}

/** About the pressure that reaches that deflection at resonance. */
function drivingPressure(beam: BeamModel, damping: number): BeamLoad {
  const stiffness = (beam.massPerLength ?? 1) * (2 * Math.PI * roughFrequency(beam)) ** 2;
  return { type: 'pressure', value: tidy(roundStep(damping * stiffness * nonlinearAmplitude(beam))) };
}

function startingAnalysis(beam: BeamModel, type: AnalysisType): BeamAnalysis {
  const frequency = roughFrequency(beam);
  if (type === 'transient') return { type, times: evenlySpaced(0, roundStep(3 / frequency), 201), damping: 0.02 };
  if (type === 'harmonic') {
    const highest = roundStep(5 * frequency);
    return { type, frequencies: evenlySpaced(highest / 200, highest, 200), damping: 0.02 };
  }
  if (type === 'forced-response')
    return {
      type,
      from: toDigits(frequency / 2, 2),
      to: toDigits(2 * frequency, 2),
      damping: 0.02,
    };
  if (type === 'backbone') {
    const largest = roundStep(nonlinearAmplitude(beam));
    return { type, amplitudes: evenlySpaced(largest / 5, largest, 5) };
  }
  if (type === 'large-deflection') return { type, factors: evenlySpaced(0.1, 1, 10) };
  return type === 'static' ? { type } : { type, count: type === 'modes' ? 6 : 3 };
}

/** One even pressure of the same total takes their place. Where they cancel, it is that of their sizes. */
function spreadPointLoads(beam: BeamModel): void {
  const { loads = [], length } = beam;
  const forces = loads.flatMap((load) => (load.type === 'point' ? [load.value] : []));
  const total =
    forces.reduce((sum, force) => sum + force, 0) || forces.reduce((sum, force) => sum + Math.abs(force), 0);
  beam.loads = [...loads.filter(({ type }) => type !== 'point'), { type: 'pressure', value: tidy(total / length) }];
}

/** Whether its one load is still the one that a new beam comes with. */
export function hasStartingLoad({ loads = [], length }: BeamModel): boolean {
  return JSON.stringify(loads) === JSON.stringify([{ ...NEW_BEAM.loads?.[0], at: [tidy(length / 2)] }]);
}

/** For a forced response that its one method does not take, an edit after which the beam is solved. */
export function forcedWayOut(beam: BeamModel): { label: string; take(draft: BeamModel): void } | undefined {
  const method = { name: 'dq' };
  if (analysisOf(beam).type !== 'forced-response' || obstacle(beam, method) === null) return undefined;
  const spread = { ...beam };
  spreadPointLoads(spread);
  if (obstacle(spread, method) === null) return { label: 'Spread the point loads evenly', take: spreadPointLoads };
  return {
    label: 'Use a harmonic analysis, which is linear',
    take(draft) {
      chooseAnalysis(draft, 'harmonic');
      delete draft.method;
    },
  };
}

/** Also adds the probe or load without which the analysis would have nothing to show, and picks the one method that has a forced response. */
export function chooseAnalysis(beam: BeamModel, type: AnalysisType): void {
  if (type === 'forced-response' && beam.method?.name !== 'dq') beam.method = { name: 'dq' };
  else if (analysisOf(beam).type === 'forced-response' && Object.keys(beam.method ?? {}).length === 1)
    delete beam.method;
  beam.analysis = startingAnalysis(beam, type);
  if (beam.analysis.type === 'forced-response') {
    if (hasStartingLoad(beam)) spreadPointLoads(beam);
    const { loads = [] } = beam;
    if (loads.every(isSteady)) beam.loads = [...loads, drivingPressure(beam, beam.analysis.damping)];
  }
  if (['transient', 'harmonic', 'backbone', 'forced-response'].includes(type) && !beam.probes?.length) addProbe(beam);
}

/** A round compression, well below the buckling load of any held beam. */
export function compress(beam: BeamModel): void {
  beam.prestress = { N: -tidy(10 ** Math.floor(Math.log10(beam.EI / beam.length ** 2))) };
}

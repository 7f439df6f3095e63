/** Whether Euler–Bernoulli theory fits a beam. Its depth is known only through EA, as the radius of gyration. */
import type { BeamModel } from '../../model/beam-types';
import { formatPercent } from '../../model/format';
import type { BeamSolution } from '../beam/solution';
import { edgeCondition } from '../mechanics/edge-conditions';
import type { Advice } from '../result';
import { pullAdvice } from './foundation';
import { dynamicMotion, highestFrequency, type Motion, steepSlopes, stepMotions } from './motions';
import { STRETCHING_SHARE } from './range';
import { WAVE_ERROR } from './thickness';
import { beamUnits } from './units';
import { rough, USE_LOAD_STEPS } from './wording';

/** E / κG of a solid rectangle of metal. An I section has some three times as much. */
const SHEAR_SOFTNESS = 3.1;
const PLACES = 17;

const placesOn = ({ length }: BeamModel): Float64Array =>
  Float64Array.from({ length: PLACES }, (_, i) => (length * i) / (PLACES - 1));

function countEnds({ ends }: BeamModel, hold: 'translation' | 'rotation', least = Number.MIN_VALUE): number {
  return ends.filter((support) => edgeCondition({ support })[hold] >= least).length;
}

/** The length of the half sine wave that the beam bends in, as in Euler's formula. */
function effectiveLength(model: BeamModel): number {
  return (
    model.length * (countEnds(model, 'translation') < 2 ? 2 : [1, 0.7, 0.5][countEnds(model, 'rotation', Infinity)])
  );
}

function tooStubby({ model, result }: BeamSolution): Advice | undefined {
  const { EI, EA = 0, massPerLength = 0, length, prestress, foundation } = model;
  if (!(EA > 0)) return undefined;
  const r2 = EI / EA;
  const advise = (evidence: string, excess: number): Advice => ({
    id: 'too-stubby',
    title: 'Too deep for Euler–Bernoulli theory',
    text: `${evidence} Shear strain, which the theory leaves out, would change the result by roughly ${formatPercent(excess)}, and by more in an I section.`,
  });
  const share = (SHEAR_SOFTNESS * r2 * Math.PI ** 2) / effectiveLength(model) ** 2;
  if (share > WAVE_ERROR)
    return advise(`The beam is only about ${rough(length / Math.sqrt(12 * r2))} depths long.`, share);
  const { omega, name } = highestFrequency(result);
  const k2 = Math.sqrt(Math.max(0, massPerLength * omega ** 2 - (foundation?.winkler ?? 0)) / EI);
  const excess = Math.sqrt(1 + k2 * r2 * (1 + SHEAR_SOFTNESS)) - 1;
  if (excess > WAVE_ERROR) return advise(`The waves of ${name} are short for this depth.`, excess);
  const softening = (SHEAR_SOFTNESS * (result.buckling?.at(-1)?.factor ?? 0) * -(prestress?.N ?? 0)) / EA;
  if (!(softening > WAVE_ERROR)) return undefined;
  return advise('The waves of the highest buckling mode are short for this depth.', softening);
}

/** A half sine wave of height w, between ends that are held apart, pulls with EA (π w / 2L)². */
function stretches(model: BeamModel, [motion]: Motion[]): Advice | undefined {
  const { EI, EA = 0, length, prestress, foundation = {} } = model;
  if (!motion || countEnds(model, 'translation', Infinity) < 2) return undefined;
  const pull = EA * ((Math.PI * motion.w) / (2 * length)) ** 2;
  const k2 = (Math.PI / effectiveLength(model)) ** 2;
  const share = pull / (EI * k2 + (prestress?.N ?? 0) + (foundation.pasternak ?? 0) + (foundation.winkler ?? 0) / k2);
  if (!(share > STRETCHING_SHARE)) return undefined;
  const isStatic = (model.analysis?.type ?? 'static') === 'static';
  return {
    id: isStatic ? 'large-deflection' : 'large-motion',
    title: `${isStatic ? 'Deflects' : 'Moves'} too far for linear theory`,
    text: `${motion.name} is about ${rough(motion.w / Math.sqrt((12 * EI) / EA))} times the depth. With its ends held apart the beam stretches and stiffens, which these results leave out. They hold if an end can slide.`,
    ...(isStatic && { cure: USE_LOAD_STEPS }),
  };
}

/** A cubic foundation acts only in the nonlinear analyses. */
function cubicIgnored({ foundation = {} }: BeamModel, [motion]: Motion[]): Advice | undefined {
  const { winkler = 0, cubic = 0 } = foundation;
  if (!motion || !(Math.abs(cubic) * motion.w ** 2 > STRETCHING_SHARE * winkler)) return undefined;
  return {
    id: 'cubic-foundation',
    title: 'The cubic foundation is left out',
    text: 'It matters at this deflection, but only a nonlinear analysis takes it.',
  };
}

function linearMotions({ result }: BeamSolution): Motion[] {
  const { maxDeflection } = result;
  return maxDeflection === undefined ? dynamicMotion(result) : [{ w: Math.abs(maxDeflection), name: 'The deflection' }];
}

function nonlinearMotions({ result }: BeamSolution): Motion[] {
  const amplitudes = [
    ...(result.backbone ?? []).map(({ amplitude }) => Math.abs(amplitude)),
    ...(result.forcedResponse ?? []).flatMap(({ probes }) => probes.map(({ peak }) => peak)),
  ];
  return [...stepMotions(result), ...amplitudes.map((w) => ({ w, name: 'The amplitude' }))];
}

function foundationPulls({ model, result, states }: BeamSolution): Advice | undefined {
  if (!model.foundation?.winkler) return undefined;
  const places = placesOn(model);
  const shapes = (result.steps ?? [result]).flatMap(({ maxDeflection }, state) =>
    maxDeflection ? { under: '', largest: Math.abs(maxDeflection), w: states[state](places).w } : [],
  );
  return pullAdvice(shapes, 'beam');
}

/** The gravest first. */
export function adviseOnBeam(solution: BeamSolution): Advice[] {
  const { model } = solution;
  const linear = linearMotions(solution);
  // A beam that no end carries moves bodily, which strains nothing.
  const span = [Infinity, 2 * model.length, model.length][countEnds(model, 'translation')];
  return [
    beamUnits(model),
    stretches(model, linear),
    cubicIgnored(model, linear),
    steepSlopes([...linear, ...nonlinearMotions(solution)], span),
    tooStubby(solution),
    foundationPulls(solution),
  ].filter((advice) => advice !== undefined);
}

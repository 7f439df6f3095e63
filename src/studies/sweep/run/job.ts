/** Solves a model at one point of a sweep, and reads all that can be plotted. */
import { type AnySolution, analyseAny, isOfBeam } from '../../../engine/any-solution';
import { massOf } from '../../../engine/post/mass';
import type { AnyModel } from '../../../model/beam-types';
import { PlateError } from '../../../model/failure';
import type { PlateModel } from '../../../model/types';
import type { Solved } from '../findings';
import { samplePoints } from '../modes/samples';
import { type Setting, variantOf } from '../parameters/offered';
import type { PointMap, Sides } from '../parameters/parameter';
import { beamReadings, placesBetween } from '../readings/beam';
import { plateReadings } from '../readings/plate';
import { reading } from '../readings/reading';
import { referenceOf } from '../readings/reference';

export interface Request {
  model: AnyModel;
  settings: Setting[];
  /** Of modes and buckling: how many are needed, and how many more are worth having. */
  modes?: { count: number; spare: number };
}

export interface Answer extends Solved {
  converged: boolean;
  sides: Sides['meanings'];
  /** The deflections of each mode, at points that correspond from one solve to the next. */
  shapes: Float32Array[];
}

function withCount(model: AnyModel, count: number): AnyModel {
  return { ...model, analysis: { ...model.analysis, count } } as AnyModel;
}

/** Spare modes must never cost a point that would have been good without them. */
async function solveModes(model: AnyModel, { count, spare }: NonNullable<Request['modes']>): Promise<AnySolution> {
  try {
    const solution = await analyseAny(withCount(model, count + spare));
    if (solution.result.converged) return solution;
  } catch (error) {
    if (!(error instanceof PlateError)) throw error;
  }
  return analyseAny(withCount(model, count));
}

function sampleModes(solution: AnySolution, drawn: AnyModel, carry: PointMap): Float32Array[] {
  const count = (solution.result.modes ?? solution.result.buckling ?? []).length;
  if (count === 0) return [];
  if (isOfBeam(solution)) {
    const places = placesBetween(0, solution.model.length);
    return solution.states.slice(0, count).map((state) => Float32Array.from(state(places).w));
  }
  const points = Float64Array.from(samplePoints(drawn as PlateModel).flatMap(carry));
  return solution.states.slice(0, count).map((state) => Float32Array.from(state.deflection(points), (w) => w || 0));
}

export async function job({ model, settings, modes }: Request): Promise<Answer> {
  const variant = variantOf(model, settings);
  const solution = await (modes ? solveModes(variant.model, modes) : analyseAny(variant.model));
  const { unknowns, seconds, error, converged, warnings, assumptions } = solution.result;
  // A sweep reads every field from the large-deflection solve.
  const advice = solution.result.advice.filter(({ id }) => id !== 'linear-fields');
  const readings = isOfBeam(solution) ? beamReadings(solution) : plateReadings(solution);
  const mass = massOf(solution.model);
  if (mass) readings.push(reading({ result: 'mass', at: 'total' }, mass.value, mass.error));
  return {
    ...{ unknowns, seconds, error, converged, warnings, assumptions, advice },
    ...(!isOfBeam(solution) && { theory: solution.result.theory, governing: solution.result.governing }),
    sides: variant.sides.meanings,
    reference: referenceOf(variant),
    readings,
    shapes: sampleModes(solution, model, variant.carry),
  };
}

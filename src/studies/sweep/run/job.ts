/** Solves a model at one point of a sweep, and reads all that can be plotted. */
import { range } from 'es-toolkit';
import { beamReader } from '../../../engine/analyses/readings/beam';
import { plateReader } from '../../../engine/analyses/readings/plate';
import { reading } from '../../../engine/analyses/readings/reading';
import { readingsOf } from '../../../engine/analyses/readings/table';
import { type AnySolution, isOfBeam } from '../../../engine/any-solution';
import { massOf } from '../../../engine/post/mass';
import { analyseAny } from '../../../engine/solve';
import type { PointMap } from '../../../geometry/images';
import type { AnyModel } from '../../../model/beam-types';
import { PlateError } from '../../../model/failure';
import { toleranceOf } from '../../../model/tolerance';
import type { PlateModel } from '../../../model/types';
import { factsOf } from '../../solved';
import type { Solved } from '../findings';
import { samplePoints } from '../modes/samples';
import { type Setting, variantOf } from '../parameters/offered';
import type { Sides } from '../parameters/parameter';
import { referenceOf } from './reference';

export interface Request {
  model: AnyModel;
  settings: Setting[];
  /** Of modes and buckling: how many are needed, and how many more are worth having. */
  modes?: { count: number; spare: number };
  costly?: string[];
  only?: string;
  tight?: boolean;
}

export interface Answer extends Solved {
  converged: boolean;
  sides: Sides['meanings'];
  /** The deflections of each mode, at points that correspond from one solve to the next. */
  shapes: Float32Array[];
}

/** The share of the tolerance that a `tight` solve aims at. */
const TIGHT = 0.4;

function withCount(model: AnyModel, count?: number): AnyModel {
  return count ? ({ ...model, analysis: { ...model.analysis, count } } as AnyModel) : model;
}

/** Spare modes and a tighter tolerance must never cost a point that would have been good without them. */
async function solvePoint(model: AnyModel, modes: Request['modes'], tight = false): Promise<AnySolution> {
  const generous = withCount(
    tight ? { ...model, tolerance: TIGHT * toleranceOf(model) } : model,
    modes && modes.count + modes.spare,
  );
  if (generous === model) return analyseAny(model);
  try {
    const solution = await analyseAny(generous);
    if (solution.result.converged) return solution;
  } catch (error) {
    if (!(error instanceof PlateError)) throw error;
  }
  return analyseAny(withCount(model, modes?.count));
}

function sampleModes(solution: AnySolution, count: number, drawn: AnyModel, carry: PointMap): Float32Array[] {
  if (isOfBeam(solution)) return range(count).map((mode) => Float32Array.from(beamReader(solution).deflections(mode)));
  const points = Float64Array.from(samplePoints(drawn as PlateModel).flatMap(carry));
  return solution.states.slice(0, count).map((state) => Float32Array.from(state.deflection(points), (w) => w || 0));
}

export async function job({ model, settings, modes, costly = [], only, tight }: Request): Promise<Answer> {
  const variant = variantOf(model, settings);
  const solution = await solvePoint(variant.model, modes, tight);
  const { read, analysis } = readingsOf(solution.model);
  const readings = read(isOfBeam(solution) ? beamReader(solution) : plateReader(solution, only), analysis, costly);
  const mass = massOf(solution.model);
  return {
    ...factsOf(solution.result),
    // A sweep reads every field from the large-deflection solve.
    advice: solution.result.advice.filter(({ id }) => id !== 'linear-fields'),
    sides: variant.sides.meanings,
    reference: referenceOf(variant),
    readings: [...readings, ...(mass ? [reading({ result: 'mass', at: 'total' }, mass.value, mass.error)] : [])],
    shapes: modes ? sampleModes(solution, readings.length, model, variant.carry) : [],
  };
}

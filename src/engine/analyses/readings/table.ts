/** What the studies read of each analysis. It is light, so that a page can plan a study without the solver. */

import type { AnyModel, BeamAnalysis } from '../../../model/beam-types';
import type { Check } from '../../check';
import { backboneReadings } from '../backbone/readings';
import { bucklingReadings } from '../buckling/readings';
import { forcedReadings } from '../forced-response/readings';
import { harmonicReadings } from '../harmonic/readings';
import { stepReadings } from '../large-deflection/readings';
import { modeReadings } from '../modes/readings';
import { staticReadings } from '../static/readings';
import { analysisOf } from '../table';
import { transientReadings } from '../transient/readings';
import type { AnalysisReadings } from './analysis';

export const READINGS: { [Type in BeamAnalysis['type']]: AnalysisReadings<Type> } = {
  static: staticReadings,
  modes: modeReadings,
  buckling: bucklingReadings,
  'large-deflection': stepReadings,
  transient: transientReadings,
  harmonic: harmonicReadings,
  backbone: backboneReadings,
  'forced-response': forcedReadings,
};

/** With the model's `analysis`, which `read` and the headline take. */
export function readingsOf({ analysis = { type: 'static' } }: AnyModel): AnalysisReadings & { analysis: BeamAnalysis } {
  return { ...READINGS[analysis.type], analysis };
}

const COMPARED = { Deflections: 'deflections', Frequencies: 'frequencies', Factors: 'buckling factors' } as const;

/** A check that has compared nothing. */
export function unchecked(model: AnyModel, notes: string[]): Check {
  const quantity = COMPARED[analysisOf(model).subject];
  return { quantity, deviation: null, momentDeviation: null, shearDeviation: null, reference: null, notes };
}

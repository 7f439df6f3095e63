import type { AnyModel } from '../../model/beam-types';
import { backbone } from './backbone/tables';
import { buckling } from './buckling/tables';
import { forcedResponse } from './forced-response/tables';
import { harmonic } from './harmonic/tables';
import { largeDeflection } from './large-deflection/tables';
import { modes } from './modes/tables';
import { bending } from './static/tables';
import type { AnalysisTables } from './tables';
import { transient } from './transient/tables';

export const ANALYSES: Record<NonNullable<AnyModel['analysis']>['type'], AnalysisTables> = {
  static: bending,
  modes,
  buckling,
  'large-deflection': largeDeflection,
  transient,
  harmonic,
  backbone,
  'forced-response': forcedResponse,
};

export function analysisOf({ analysis }: Pick<AnyModel, 'analysis'>): AnalysisTables {
  return ANALYSES[analysis?.type ?? 'static'];
}

import type { Analysis, Model } from '../../model/types';
import type { PictureChoice } from '../../worker/protocol';
import { useView } from '../store/view';
import type { AnalysisView } from './analysis-view';
import { bucklingView } from './buckling/view';
import { harmonicView } from './harmonic/view';
import { largeDeflectionView } from './large-deflection/view';
import { modesView } from './modes/view';
import { staticView } from './static/view';
import { transientView } from './transient/view';

/** In the order of their tabs. */
export const ANALYSIS_VIEWS: AnalysisView[] = [
  staticView,
  modesView,
  bucklingView,
  largeDeflectionView,
  transientView,
  harmonicView,
];

export function analysisType(model: Model): Analysis['type'] {
  return model.analysis?.type ?? 'static';
}

export function analysisView(model: Model): AnalysisView {
  return ANALYSIS_VIEWS.find(({ initial }) => initial.type === analysisType(model)) ?? staticView;
}

export function choosePicture(model: Model): PictureChoice {
  const { state, field } = useView.getState();
  const { fields } = analysisView(model);
  return { state, field: fields.includes(field) ? field : fields[0] };
}

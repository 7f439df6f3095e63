import type { Analysis, Model } from '../../model/types';
import type { PictureChoice } from '../../worker/protocol';
import { useView } from '../store/view';
import type { AnalysisView } from './analysis-view';
import { DYNAMIC_VIEWS } from './dynamics';
import { modesView } from './modes';
import { STABILITY_VIEWS } from './stability';
import { staticView } from './static';

/** In the order of their tabs. */
export const ANALYSIS_VIEWS: AnalysisView[] = [staticView, modesView, ...STABILITY_VIEWS, ...DYNAMIC_VIEWS];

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

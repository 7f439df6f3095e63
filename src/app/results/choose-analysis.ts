import type { Analysis } from '../../model/types';
import { currentModel, edit } from '../store/document';
import { useView } from '../store/view';
import { ANALYSIS_VIEWS, analysisType } from './table';

/** A model holds one analysis, so the settings of the others, and the shape on show, wait here for a return. */
const setAside = new Map<Analysis['type'], { analysis?: Analysis; state: number }>();

export function chooseAnalysis(type: Analysis['type']): void {
  const current = currentModel();
  setAside.set(analysisType(current), { analysis: current.analysis, state: useView.getState().state });
  const kept = setAside.get(type);
  useView.setState({ state: kept?.state ?? 0 });
  edit((model) => {
    model.analysis = kept?.analysis ?? ANALYSIS_VIEWS.find(({ initial }) => initial.type === type)?.initial;
  });
}

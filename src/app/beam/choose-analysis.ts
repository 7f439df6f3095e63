import * as z from 'zod/mini';
import type { BeamAnalysis } from '../../model/beam-types';
import { LIMITS } from '../../model/limits';
import { beamAnalysis } from '../../model/schema/common';
import { editBeam, useDocument } from '../store/document';
import { notify } from '../store/notice';
import { documentStore } from '../store/scopes';
import { useView } from '../store/view';
import { type AnalysisType, analysisOf, chooseAnalysis, hasStartingLoad } from './edits';

interface SetAside {
  /** A beam holds one analysis, so the others wait here for a return. */
  analyses: BeamAnalysis[];
  /** The analysis as it was last started. While it is unchanged, it is better fitted to the beam anew. */
  started?: BeamAnalysis;
}

const useSetAside = documentStore<SetAside>(() => ({ analyses: [] }), {
  saved: { name: 'beam', fields: { analyses: z.array(beamAnalysis) } },
  park: (state) => state,
});

export function switchAnalysis(type: AnalysisType): void {
  const { beam } = useDocument.getState();
  if (!beam || analysisOf(beam).type === type) return;
  const left = analysisOf(beam);
  const { analyses, started } = useSetAside.getState();
  const kept = analyses.find((own) => own.type === type);
  useView.setState({ state: type === 'large-deflection' ? LIMITS.factors : 0 });
  if (type === 'forced-response' && hasStartingLoad(beam))
    notify('A forced response takes no point load, so the load is now spread evenly.');
  editBeam((draft) => {
    chooseAnalysis(draft, type);
    if (kept) draft.analysis = kept;
  });
  useSetAside.setState({
    analyses: [...analyses.filter((own) => own.type !== left.type), ...(left === started ? [] : [left])],
    started: kept ? undefined : useDocument.getState().beam?.analysis,
  });
}

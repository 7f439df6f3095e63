import * as z from 'zod/mini';
import { analysis } from '../../model/schema/common';
import type { Analysis } from '../../model/types';
import { currentModel, edit } from '../store/document';
import { documentStore } from '../store/scopes';
import { stateIndex, useView } from '../store/view';
import { ANALYSIS_VIEWS, analysisType } from './table';

type Type = Analysis['type'];

/** An analysis, unless it was still as it starts, and the shape that was on show. */
interface Aside {
  analysis?: Analysis;
  state: number;
}

const aside = (type: Type): z.ZodMiniType<Aside> =>
  z.object({ analysis: z.optional(analysis.check(z.refine((own) => own.type === type))), state: stateIndex });

/** A model holds one analysis, so the others wait here for a return. */
const useSetAside = documentStore<Partial<Record<Type, Aside>>>(() => ({}), {
  saved: {
    name: 'analyses',
    fields: Object.fromEntries(ANALYSIS_VIEWS.map(({ initial: { type } }) => [type, aside(type)])),
  },
  park: (state) => state,
});

const initialOf = (type: Type): Analysis | undefined =>
  ANALYSIS_VIEWS.find(({ initial }) => initial.type === type)?.initial;

export function chooseAnalysis(type: Type): void {
  const current = currentModel();
  const left = analysisType(current);
  // A list that waits to be fitted to the plate is known by its identity, which a reload would lose.
  const own = current.analysis === initialOf(left) ? undefined : current.analysis;
  useSetAside.setState({ [left]: { analysis: own, state: useView.getState().state } });
  const kept = useSetAside.getState()[type];
  useView.setState({ state: kept?.state ?? 0 });
  edit((model) => {
    model.analysis = kept?.analysis ?? initialOf(type);
  });
}

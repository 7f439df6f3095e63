import type { ReactElement } from 'react';
import type { Analysis } from '../../model/types';
import { currentModel, edit, useModel } from '../store/document';
import { useResults } from '../store/results';
import { Segmented } from '../ui/Segmented';
import { CutGroup } from './cut/CutGroup';
import { PointerReadout } from './PointerReadout';
import styles from './results.module.css';
import { ANALYSIS_VIEWS, analysisType, analysisView } from './table';
import { useDimmed } from './use-dimmed';

const TABS = ANALYSIS_VIEWS.map(({ label, initial }) => ({ value: initial.type, label }));

/** A model holds one analysis, so the settings of the others wait here for a return to their tab. */
const setAside = new Map(ANALYSIS_VIEWS.map(({ initial }) => [initial.type, initial]));

function chooseAnalysis(type: Analysis['type']): void {
  const { analysis } = currentModel();
  if (analysis) setAside.set(analysis.type, analysis);
  edit((model) => {
    model.analysis = setAside.get(type);
  });
}

export function ResultsPanel(): ReactElement {
  const model = useModel();
  const answer = useResults((results) => results.answer);
  const dimmed = useDimmed();
  const { Settings, Results, Details, normalised } = analysisView(model);
  return (
    <aside className={styles.panel} aria-label="Results">
      <Segmented label="Analysis" value={analysisType(model)} options={TABS} onChange={chooseAnalysis} />
      {Settings && <Settings />}
      {answer && analysisType(answer.model) === analysisType(model) && (
        <div className={styles.answer} data-stale={dimmed}>
          <Results answer={answer} />
          <CutGroup answer={answer} normalised={normalised} />
          {Details && <Details answer={answer} />}
          <PointerReadout answer={answer} normalised={normalised} />
        </div>
      )}
    </aside>
  );
}

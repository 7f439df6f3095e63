import type { ReactElement } from 'react';
import { hasMembraneState } from '../panels/membrane/in-plane';
import { useModel } from '../store/document';
import { useResults } from '../store/results';
import { Segmented } from '../ui/Segmented';
import picker from './analyses.module.css';
import { chooseAnalysis } from './choose-analysis';
import { CutGroup } from './cut/CutGroup';
import { PointerReadout } from './PointerReadout';
import styles from './results.module.css';
import { MembraneMap } from './stability/MembraneMap';
import { PastBuckling } from './stability/PastBuckling';
import { ANALYSIS_VIEWS, analysisType, analysisView } from './table';
import { useDimmed } from './use-dimmed';

const TABS = ANALYSIS_VIEWS.map(({ label, initial }) => ({ value: initial.type, label }));

export function ResultsPanel(): ReactElement {
  const model = useModel();
  const answer = useResults((results) => results.answer);
  const dimmed = useDimmed();
  const failed = useResults((results) => results.failure !== null);
  const { Settings, Results, Details, normalised } = analysisView(model);
  return (
    <aside className={styles.panel} aria-label="Results">
      <div className={picker.analyses}>
        <Segmented label="Analysis" value={analysisType(model)} options={TABS} onChange={chooseAnalysis} />
      </div>
      <PastBuckling />
      {Settings && <Settings />}
      {answer && analysisType(answer.model) === analysisType(model) && (
        <div className={styles.answer} data-stale={dimmed} inert={dimmed && failed}>
          <Results answer={answer} />
          {hasMembraneState(answer.model) && analysisType(model) !== 'large-deflection' && (
            <MembraneMap answer={answer} />
          )}
          <CutGroup answer={answer} normalised={normalised} />
          {Details && <Details answer={answer} />}
          <PointerReadout answer={answer} normalised={normalised} />
        </div>
      )}
    </aside>
  );
}

import { lazy, memo, type ReactElement, type ReactNode, Suspense } from 'react';
import { ANALYSES } from '../../engine/analyses/table';
import type { Analysis } from '../../model/types';
import { hasMembraneState } from '../panels/membrane/in-plane';
import { useOutcome } from '../status/use-outcome';
import { useDocument } from '../store/document';
import { type Answer, useResults } from '../store/results';
import { Boundary } from '../ui/Boundary';
import { Note } from '../ui/layout';
import { Segmented } from '../ui/Segmented';
import { MembraneMap } from './buckling/MembraneMap';
import { PastBuckling } from './buckling/PastBuckling';
import { chooseAnalysis } from './choose-analysis';
import { CutGroup } from './cut/CutGroup';
import { PointerReadout } from './overlay/PointerReadout';
import picker from './parts/analyses.module.css';
import styles from './results.module.css';
import { ANALYSIS_VIEWS, analysisType, analysisView } from './table';

const FitGroup = lazy(() => import('../methods/FitGroup'));

const TABS = ANALYSIS_VIEWS.map(({ initial: { type } }) => ({ value: type, label: ANALYSES[type].title }));
const SHELL_TABS = TABS.map((tab) =>
  tab.value === 'static'
    ? tab
    : { ...tab, disabled: true, detail: 'A shell is solved for bending only. Make the surface flat to use this.' },
);

/** Apart from the panel, so that an edit renders it only once its answer has come. */
const AnswerParts = memo(function AnswerParts({ answer }: { answer: Answer }): ReactElement {
  const { Results, Details, normalised } = analysisView(answer.model);
  return (
    <>
      <Results answer={answer} />
      {hasMembraneState(answer.model) && analysisType(answer.model) !== 'large-deflection' && (
        <MembraneMap answer={answer} />
      )}
      <CutGroup answer={answer} normalised={normalised} />
      {Details && <Details answer={answer} />}
      {answer.result.edgeResidual !== undefined && (
        <Boundary fallback={<Note>The edge conditions could not be shown. Reload the page.</Note>}>
          <Suspense>
            <FitGroup result={answer.result} />
          </Suspense>
        </Boundary>
      )}
      <PointerReadout answer={answer} normalised={normalised} />
    </>
  );
});

function LatestAnswer({ type }: { type: Analysis['type'] }): ReactNode {
  const answer = useResults((results) => results.answer);
  const { dimmed } = useOutcome();
  const failed = useResults((results) => results.failure !== null);
  if (!answer || analysisType(answer.model) !== type) return null;
  return (
    <div className={styles.answer} data-stale={dimmed} inert={dimmed && failed}>
      <AnswerParts answer={answer} />
    </div>
  );
}

export function ResultsPanel(): ReactElement {
  const type = useDocument(({ model }) => analysisType(model));
  const shell = useDocument(({ model }) => model.surface !== undefined);
  const { Settings } = useDocument(({ model }) => analysisView(model));
  return (
    <aside className={styles.panel} aria-label="Results">
      <div className={picker.analyses}>
        <Segmented label="Analysis" value={type} options={shell ? SHELL_TABS : TABS} onChange={chooseAnalysis} />
      </div>
      <PastBuckling />
      {Settings && <Settings />}
      <LatestAnswer type={type} />
    </aside>
  );
}

import { type ReactElement, useMemo, useState } from 'react';
import type { SweepFindings } from '../../../studies/sweep/findings';
import { explainForm } from '../../../studies/sweep/forms';
import { parametersOf } from '../../../studies/sweep/parameters';
import type { SweepRequest } from '../../../studies/sweep/plan';
import { sweep } from '../../../studies/sweep/sweep';
import { sweepTable } from '../../../studies/sweep/table';
import { type Cell, type SweepView, type ViewChoice, viewOf } from '../../../studies/sweep/view';
import { cautionsOf } from '../../../studies/sweep/wording';
import { messageOf } from '../../files/problem';
import { documentOf, useDocument } from '../../store/document';
import { Note } from '../../ui/layout';
import { RunBar } from '../RunBar';
import shared from '../studies.module.css';
import { createStudyStore } from '../study-store';
import { shownOf } from './curves';
import { openPoint, originOf } from './open-point';
import { Remarks } from './Remarks';
import { SetupForm } from './SetupForm';
import { CHART_HEIGHT, SweepChart } from './SweepChart';
import { SweepTable } from './SweepTable';
import { requestOf, useSetup, variationsFor } from './setup';
import styles from './sweep.module.css';
import { useUnits } from './units';
import { ViewControls } from './ViewControls';

const useSweep = createStudyStore(sweep);

/** A family of curves shows one place or mode, and to begin with the lowest, which is the one that governs. */
function chosenView(findings: SweepFindings, choice: ViewChoice): SweepView | undefined {
  if (findings.parameters.length === 1) return viewOf(findings, choice);
  const view = viewOf(findings, { order: 'rank', ...choice });
  return view && { ...view, lines: view.lines.slice(0, 1) };
}

function Findings({
  request,
  findings,
  view,
}: {
  request: SweepRequest;
  findings: SweepFindings;
  view: SweepView;
}): ReactElement {
  const units = useUnits();
  const [problem, setProblem] = useState<string>();
  const shown = shownOf(findings, view, units);
  const ranks = view.order === 'shape' ? ' # is the rank of a mode at that point.' : '';

  function open(cell: Cell): void {
    try {
      openPoint(request, cell, units);
    } catch (error) {
      setProblem(`That point makes no model. ${messageOf(error)}`);
    }
  }

  return (
    <>
      <ViewControls findings={findings} view={view} />
      <SweepChart {...shown} />
      {cautionsOf(findings, view).map((caution) => (
        <p key={caution} className={styles.caution}>
          {caution}
        </p>
      ))}
      <Remarks findings={findings} />
      <Note>
        {[view.form && explainForm(view.form, findings.sides), ...findings.notes].filter(Boolean).join(' ')} Click a
        value to open its model.{ranks}
      </Note>
      {problem && (
        <p className={styles.caution} role="alert">
          {problem}
        </p>
      )}
      <SweepTable {...shown} model={request.model} onOpen={open} />
    </>
  );
}

export default function SweepPanel(): ReactElement {
  const onScreen = useDocument(documentOf);
  const origin = originOf(onScreen);
  const model = origin ?? onScreen;
  const [study, setup, units] = [useSweep(), useSetup(), useUnits()];
  const offered = useMemo(() => parametersOf(model), [model]);
  const variations = useMemo(() => variationsFor(model, offered, setup), [model, offered, setup]);
  const request = useMemo(() => requestOf(model, offered, variations, units), [model, offered, variations, units]);
  const ofModel = useMemo(() => JSON.stringify(study.request?.model) === JSON.stringify(model), [study.request, model]);
  const stale =
    study.request &&
    !(ofModel && JSON.stringify(study.request.parameters) === JSON.stringify((request as SweepRequest).parameters));
  const { findings } = study;
  const view = useMemo(() => findings && chosenView(findings, setup.view), [findings, setup.view]);
  return (
    <>
      <RunBar
        study={study}
        request={request}
        counted="solves"
        stale={stale}
        table={(found) => sweepTable(found, view)}
        fileName="sweep.csv"
      />
      {origin && (
        <Note>
          The open model is a point of this sweep, which still varies the model that it came from. Edit it to sweep it
          instead.
        </Note>
      )}
      <div className={styles.columns}>
        <SetupForm model={model} offered={offered} variations={variations} />
        <div className={shared.findings} data-stale={stale}>
          {study.request && findings && view ? (
            <Findings request={study.request} findings={findings} view={view} />
          ) : (
            <>
              <p className={styles.empty} style={{ height: CHART_HEIGHT }}>
                {study.phase === 'running'
                  ? 'Solving…'
                  : findings
                    ? 'No point has a result.'
                    : 'Run the sweep, then pick any of its results to plot.'}
              </p>
              {findings && <Remarks findings={findings} />}
            </>
          )}
        </div>
      </div>
    </>
  );
}

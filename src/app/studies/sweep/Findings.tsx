import { memo, type ReactElement, useState } from 'react';
import type { SweepFindings } from '../../../studies/sweep/findings';
import type { SweepRequest } from '../../../studies/sweep/run/plan';
import { explainForm } from '../../../studies/sweep/view/forms';
import { notesOf } from '../../../studies/sweep/view/notes';
import type { Cell } from '../../../studies/sweep/view/view';
import { cautionsOf } from '../../../studies/sweep/view/wording';
import { messageOf } from '../../files/problem';
import { Note } from '../../ui/layout';
import { Message } from '../../wording/Message';
import { chosenView, shownOf } from './curves';
import { openPoint } from './open-point';
import { Remarks } from './Remarks';
import { CHART_HEIGHT, SweepChart } from './SweepChart';
import { SweepTable } from './SweepTable';
import { useSetup } from './setup';
import styles from './sweep.module.css';
import { useUnits } from './units';
import { ViewControls } from './ViewControls';

interface Props {
  request?: SweepRequest;
  findings?: SweepFindings;
  running: boolean;
}

/** The chart and the table, with all that qualifies them. */
export const Findings = memo(function Findings({ request, findings, running }: Props): ReactElement {
  const units = useUnits();
  const choice = useSetup((setup) => setup.view);
  const [refused, setRefused] = useState<{ request: SweepRequest; problem: string }>();
  const view = findings && chosenView(findings, choice);
  if (!request || !findings || !view) {
    const idle = findings ? 'No point has a result.' : 'Run the sweep, then pick any of its results to plot.';
    return (
      <>
        <p className={styles.empty} style={{ height: CHART_HEIGHT }}>
          {running ? 'Solving…' : idle}
        </p>
        {findings && <Remarks findings={findings} />}
      </>
    );
  }

  const open = (cell: Cell): void => {
    try {
      openPoint(request, cell, units);
    } catch (error) {
      setRefused({ request, problem: messageOf(error) });
    }
  };

  const shown = shownOf(findings, view, units);
  const notes = [
    view.form && explainForm(view.form, findings.sides),
    ...notesOf(findings, view),
    view.order === 'shape' && '# is the rank of a mode at that point.',
    'Click a value to open its model.',
  ];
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
        <Message>{notes.filter(Boolean).join(' ')}</Message>
      </Note>
      {refused?.request === request && (
        <p className={styles.caution} role="alert">
          That point makes no model. {refused.problem}
        </p>
      )}
      <SweepTable {...shown} model={request.model} onOpen={open} />
    </>
  );
});

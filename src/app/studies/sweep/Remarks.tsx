import type { ReactElement } from 'react';
import type { SweepFindings } from '../../../studies/sweep/findings';
import { gatherRemarks, type Remark, STATUS_WORDS } from '../../../studies/sweep/view/wording';
import { Message } from '../../wording/Message';
import { placeText } from './curves';
import styles from './sweep.module.css';
import { useUnits } from './units';

const MOST_NAMED_POINTS = 3;
const MOST_IN_VIEW = 3;

/** Why points failed or did not converge, and the solver's warnings. */
export function Remarks({ findings }: { findings: SweepFindings }): ReactElement | null {
  const units = useUnits();
  const remarks = gatherRemarks(findings);
  if (remarks.length === 0) return null;

  function item({ text, status, points }: Remark): ReactElement {
    const named = points.map(({ values }) => placeText(findings.parameters, values, units));
    return (
      <li key={status + text} data-status={status}>
        <b>
          {STATUS_WORDS[status]} at {points.length > MOST_NAMED_POINTS ? `${points.length} points` : named.join('; ')}.
        </b>{' '}
        <Message>{text}</Message>
      </li>
    );
  }

  return (
    <section className={styles.remarks} aria-label="Remarks">
      <ul>{remarks.slice(0, MOST_IN_VIEW).map(item)}</ul>
      {remarks.length > MOST_IN_VIEW && (
        <details>
          <summary>{remarks.length - MOST_IN_VIEW} more</summary>
          <ul>{remarks.slice(MOST_IN_VIEW).map(item)}</ul>
        </details>
      )}
    </section>
  );
}

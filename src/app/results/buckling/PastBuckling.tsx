import type { ReactNode } from 'react';
import { useResults, useStatus } from '../../store/results';
import { Button } from '../../ui/Button';
import { chooseAnalysis } from '../choose-analysis';
import styles from '../parts/stability.module.css';

/** The two analyses that still have an answer, when the engine refuses a plate that is loaded past buckling. */
export function PastBuckling(): ReactNode {
  const buckled = useResults(({ failure }) => Boolean(failure?.message.startsWith('The plate buckles at')));
  const failed = useStatus() === 'failed';
  if (!buckled || !failed) return null;
  return (
    <section className={styles.notice} aria-label="Past buckling">
      <h2>Loaded past buckling</h2>
      <p>The plate does not stay flat. See how it buckles, or follow it beyond that load.</p>
      <Button look="primary" onClick={() => chooseAnalysis('buckling')}>
        Switch to Buckling
      </Button>
      <Button look="filled" onClick={() => chooseAnalysis('large-deflection')}>
        Switch to Large deflection
      </Button>
    </section>
  );
}

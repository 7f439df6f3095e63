import { TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import styles from './status.module.css';
import { useOutcome } from './use-outcome';

/** Stands above the numbers of a result that missed its tolerance. */
export function ConvergenceAlert(): ReactNode {
  const { answer, dimmed } = useOutcome();
  const missed = answer !== null && !answer.preview && !answer.result.converged;
  if (!missed || dimmed) return null;
  return (
    <div className={styles.alert} role="alert">
      <TriangleAlert />
      <p>
        <strong>Not converged.</strong> These results did not reach the accuracy asked for. Read the warnings in the
        status line before you use them.
      </p>
    </div>
  );
}

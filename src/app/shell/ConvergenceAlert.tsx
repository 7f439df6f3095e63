import { TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { useDimmed } from '../results/use-dimmed';
import { useResults } from '../store/results';
import styles from './status.module.css';

/** Stands above the numbers of a result that missed its tolerance. */
export function ConvergenceAlert(): ReactNode {
  const missed = useResults(({ answer }) => answer !== null && !answer.preview && !answer.result.converged);
  const dimmed = useDimmed();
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

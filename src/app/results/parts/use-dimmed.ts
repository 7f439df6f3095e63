import { useEffect, useState } from 'react';
import { type Answer, useResults, useStatus } from '../../store/results';

/** Most solves end sooner than this, and dimming for them would only flicker. */
const GRACE_MILLISECONDS = 150;

/** Whether the answer on screen has fallen behind the model. */
export function useDimmed(): boolean {
  const status = useStatus();
  const answer = useResults((results) => results.answer);
  const failing = useResults((results) => results.failure !== null);
  const [overdue, setOverdue] = useState<Answer | null>(null);
  useEffect(() => {
    if (status !== 'solving') return;
    const timer = setTimeout(() => setOverdue(answer), GRACE_MILLISECONDS);
    return () => clearTimeout(timer);
  }, [status, answer]);
  return status === 'failed' || (status === 'solving' && (failing || overdue === answer));
}

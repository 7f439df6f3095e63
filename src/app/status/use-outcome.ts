import { useEffect, useState } from 'react';
import { documentOf, useDocument } from '../store/document';
import { type Outcome, type Status, statusOf, useResults } from '../store/results';

/** Most solves end sooner than this, and dimming for them would only flicker. */
const GRACE_MILLISECONDS = 150;

/** What the solver made of the plate or the beam that is open, and whether that has fallen behind it. */
export function useOutcome(): Outcome & { status: Status; dimmed: boolean } {
  const model = useDocument(documentOf);
  const beam = model.kind === 'beam';
  const answer = useResults((results) => (beam ? results.beamAnswer : results.answer));
  const failure = useResults((results) => (beam ? results.beamFailure : results.failure));
  const status = statusOf({ answer, failure }, model);
  const [overdue, setOverdue] = useState<Outcome['answer']>(null);
  useEffect(() => {
    if (status !== 'solving') return;
    const timer = setTimeout(() => setOverdue(answer), GRACE_MILLISECONDS);
    return () => clearTimeout(timer);
  }, [status, answer]);
  const dimmed = status === 'failed' || (status === 'solving' && (failure !== null || overdue === answer));
  return { answer, failure, status, dimmed };
}

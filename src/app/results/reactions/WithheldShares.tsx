import type { ReactElement } from 'react';
import { REFERENCE_METHOD } from '../../../engine/check';
import type { Answer } from '../../store/results';
import { Note } from '../../ui/layout';

/** Says why the reactions are not broken down by edge. */
export function WithheldShares({ answer: { model, result } }: { answer: Answer }): ReactElement {
  if (model.surface !== undefined) return <Note>The edges’ shares are not given for a shell.</Note>;
  return (
    <Note>
      The edges’ shares are not given, since they miss the load by more than 3 %.{' '}
      {result.method === REFERENCE_METHOD ? 'Tighten the tolerance.' : 'Refine the method’s options, or use auto.'}
    </Note>
  );
}

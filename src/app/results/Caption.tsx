import type { ReactElement } from 'react';
import type { Answer } from '../store/results';
import { useStyle } from './parts/style';
import { analysisView } from './table';

/** The heading over a picture of the plate. */
export function Caption({ answer }: { answer: Answer }): ReactElement {
  const [name, remark] = analysisView(answer.model).caption(answer, useStyle());
  return (
    <>
      <b>{name}</b> <span>{remark}</span>
    </>
  );
}

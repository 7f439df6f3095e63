import type { ReactElement } from 'react';
import type { Answer } from '../../store/results';

export function PlyStresses(_: { answer: Answer }): ReactElement | null {
  return null;
}

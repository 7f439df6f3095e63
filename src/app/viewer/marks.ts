/** What other parts of the app pin on the plate in the 3D view, and where the pointer is on it. */

import type { Point } from '../../model/types';
import { documentStore } from '../store/scopes';

/** Points are in the model's coordinates; marks ride on the deflected surface. */
export type Mark =
  { kind: 'pin'; at: Point; label: string } | { kind: 'strokes'; strokes: Float64Array; strong?: boolean };

interface MarksState {
  /** By the name of whoever set them. */
  marks: Record<string, Mark[]>;
  /** The point of the plate under the pointer, in the 3D view or the sketch. */
  pointer: Point | null;
  /** What to write beside the pointer. */
  readout: string | null;
}

export const useMarks = documentStore<MarksState>(() => ({ marks: {}, pointer: null, readout: null }));

export function setMarks(owner: string, marks: Mark[]): void {
  useMarks.setState((state) => ({ marks: { ...state.marks, [owner]: marks } }));
}

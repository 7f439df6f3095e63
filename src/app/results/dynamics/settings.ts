/** Changes to the model's transient or harmonic analysis. */
import type { Harmonic, Transient } from '../../../engine/analyses/dynamics/vibration';
import type { Analysis } from '../../../model/types';
import { currentModel, edit, useDocument } from '../../store/document';

export type { Harmonic, Transient };

export const USUAL_DAMPING = 0.02;

export function setAnalysis(analysis: Analysis): void {
  edit((model) => Object.assign(model, { analysis }));
}

/** Completes the user's last change, and so makes no undo step of its own. Does nothing if they have moved on. */
export function amendAnalysis(from: Analysis, to: Analysis): boolean {
  if (currentModel().analysis !== from || useDocument.getState().gestureStart) return false;
  const history = useDocument.temporal.getState();
  history.pause();
  setAnalysis(to);
  history.resume();
  return true;
}

/** The indices of a list, in the order of its values, since a file may give them in any. */
export function risingOrder(values: number[]): number[] {
  return values.map((_, index) => index).sort((a, b) => values[a] - values[b]);
}

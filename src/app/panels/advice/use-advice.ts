import { applyCure } from '../../../engine/advice/wording';
import type { Advice } from '../../../engine/result';
import { LIMITS } from '../../../model/limits';
import { edit, editBeam, useDocument } from '../../store/document';
import { useResults } from '../../store/results';
import { useView } from '../../store/view';

const NONE: Advice[] = [];

/** That of the plate or the beam on screen, the gravest first. */
export function useAdvice(): Advice[] {
  return useResults(({ answer, beamAnswer, failure, beamFailure }) =>
    (failure ?? beamFailure) ? NONE : ((answer ?? beamAnswer)?.result.advice ?? NONE),
  );
}

export function takeAdvice(advice: Advice): void {
  const { beam } = useDocument.getState();
  // A beam's view must be sent to the last step. That of a plate goes by itself.
  if (beam && advice.cure?.changes.analysis) useView.setState({ state: LIMITS.factors });
  (beam ? editBeam : edit)((model: object) => applyCure(model, advice));
}

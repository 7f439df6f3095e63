import { applyCure } from '../../../engine/advice/wording';
import type { Advice } from '../../../engine/result';
import { edit, editBeam, useDocument } from '../../store/document';
import { useResults } from '../../store/results';

const NONE: Advice[] = [];

/** That of the plate or the beam on screen, the gravest first. */
export function useAdvice(): Advice[] {
  return useResults(({ answer, beamAnswer, failure, beamFailure }) =>
    (failure ?? beamFailure) ? NONE : ((answer ?? beamAnswer)?.result.advice ?? NONE),
  );
}

export function takeAdvice(advice: Advice): void {
  (useDocument.getState().beam ? editBeam : edit)((model: object) => applyCure(model, advice));
}

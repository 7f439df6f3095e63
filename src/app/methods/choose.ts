import { REFERENCE_METHOD } from '../../engine/check';
import type { AnyModel } from '../../model/beam-types';
import type { MethodChoice } from '../../model/types';
import { documentOf, edit, editBeam, useDocument } from '../store/document';

/** For the plate or the beam that is open. A model that names no method is solved by `auto`. */
export function setMethod(choice: MethodChoice): void {
  const change = (model: AnyModel): void => {
    if (choice.name === REFERENCE_METHOD) delete model.method;
    else model.method = choice;
  };
  if (useDocument.getState().beam) editBeam(change);
  else edit(change);
}

export function returnToAuto(): void {
  setMethod({ name: REFERENCE_METHOD });
}

/** The name of the method that the open model asks for, unless that is `auto`. */
export function useNamedMethod(): string | undefined {
  const name = useDocument((state) => documentOf(state).method?.name);
  return name === REFERENCE_METHOD ? undefined : name;
}

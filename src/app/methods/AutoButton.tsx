import type { ReactNode } from 'react';
import { REFERENCE_METHOD } from '../../engine/check';
import { obstacle } from '../../engine/methods/fitting';
import { documentOf, useDocument } from '../store/document';
import { Button } from '../ui/Button';
import { returnToAuto, useNamedMethod } from './choose';

/** The way out of whatever a named method failed at, where `auto` takes the model. */
export function AutoButton(): ReactNode {
  const model = useDocument(documentOf);
  if (useNamedMethod() === undefined || obstacle(model, { name: REFERENCE_METHOD }) !== null) return null;
  return (
    <Button look="filled" onClick={returnToAuto}>
      Solve with auto
    </Button>
  );
}

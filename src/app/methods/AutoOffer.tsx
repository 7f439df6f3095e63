import type { ReactNode } from 'react';
import { REFERENCE_METHOD } from '../../engine/check';
import { obstacle } from '../../engine/methods/fitting';
import { documentOf, useDocument } from '../store/document';
import { Button } from '../ui/Button';
import { returnToAuto } from './choose';

/** Only where `auto` takes the model. */
export default function AutoOffer(): ReactNode {
  const model = useDocument(documentOf);
  if (obstacle(model, { name: REFERENCE_METHOD }) !== null) return null;
  return (
    <Button look="filled" onClick={returnToAuto}>
      Solve with auto
    </Button>
  );
}

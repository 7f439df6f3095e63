import type { ReactNode } from 'react';
import { Button } from '../ui/Button';
import { returnToAuto, useNamedMethod } from './choose';

/** The way out of whatever a named method failed at. */
export function AutoButton(): ReactNode {
  if (useNamedMethod() === undefined) return null;
  return (
    <Button look="filled" onClick={returnToAuto}>
      Solve with auto
    </Button>
  );
}

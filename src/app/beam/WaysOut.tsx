import type { ReactNode } from 'react';
import type { BeamModel } from '../../model/beam-types';
import { AutoButton } from '../methods/AutoButton';
import { editBeam } from '../store/document';
import { Button } from '../ui/Button';
import { forcedWayOut } from './edits';

/** What can be done about a beam that was not solved. */
export function WaysOut({ beam }: { beam: BeamModel }): ReactNode {
  const way = forcedWayOut(beam);
  if (!way) return <AutoButton />;
  return (
    <Button look="filled" onClick={() => editBeam(way.take)}>
      {way.label}
    </Button>
  );
}

import { Plus } from 'lucide-react';
import type { ReactElement } from 'react';
import { openSpot } from '../edits/strays';
import { place } from '../placed/create';
import { Button } from '../ui/Button';
import { ItemCards } from './placed/ItemCards';

/** The supports away from the edges. */
export function PointSupportCards(): ReactElement {
  return (
    <>
      <ItemCards kind="support" />
      <Button look="filled" onClick={() => place('support', (model) => ({ type: 'point', at: openSpot(model) }))}>
        <Plus /> Add point support
      </Button>
    </>
  );
}

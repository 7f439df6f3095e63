import { Plus } from 'lucide-react';
import type { ReactElement } from 'react';
import { openSpot } from '../../edits/strays';
import { place } from '../../placed/create';
import { Button } from '../../ui/Button';
import { Section } from '../../ui/layout';
import { ItemCards } from './ItemCards';

export function ProbesPanel(): ReactElement {
  return (
    <Section title="Probes" summary="Results at points">
      <ItemCards kind="probe" />
      <Button look="filled" onClick={() => place('probe', openSpot)}>
        <Plus /> Add probe
      </Button>
    </Section>
  );
}

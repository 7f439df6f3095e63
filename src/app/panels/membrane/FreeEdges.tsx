import type { ReactElement } from 'react';
import type { FreeEdges } from '../../../model/types';
import { edit, useDocument } from '../../store/document';
import { Button } from '../../ui/Button';
import { assign } from '../../ui/bind';
import { Stack } from '../../ui/layout';
import { Select } from '../../ui/Select';

const CHOICES = [
  { value: 'released', label: 'Released', detail: 'A residual stress, as in a film, that relaxes' },
  { value: 'loaded', label: 'Loaded', detail: 'A force applied to the edges, taken as given' },
] as const;

const AUTOMATIC = {
  value: 'auto',
  label: 'Released at holes',
  detail: 'Asks if it crosses a free outer edge',
} as const;

function choose(freeEdges: FreeEdges | 'auto'): void {
  edit(({ prestress = {} }) => assign(prestress, 'freeEdges', freeEdges === 'auto' ? undefined : freeEdges));
}

export function FreeEdgesSelect(): ReactElement {
  const value = useDocument(({ model }) => model.prestress?.freeEdges ?? 'auto');
  return (
    <Stack>
      <Select
        label="Prestress at free edges"
        prefix="Free edges"
        value={value}
        options={[AUTOMATIC, ...CHOICES]}
        onChange={choose}
      />
    </Stack>
  );
}

export function FreeEdgesButtons(): ReactElement {
  return (
    <>
      <Button look="filled" onClick={() => choose('released')}>
        Let it relax
      </Button>
      <Button look="filled" onClick={() => choose('loaded')}>
        Apply it as a load
      </Button>
    </>
  );
}

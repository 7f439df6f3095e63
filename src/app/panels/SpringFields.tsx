import type { ReactNode } from 'react';
import type { EdgeReference } from '../../geometry/domain-types';
import type { SpringSupport } from '../../model/types';
import { edgeAt, setSupport } from '../edits/loops';
import { DEFAULT_EDGE_SPRING } from '../edits/supports';
import { edit, useModel } from '../store/document';
import { Stack } from '../ui/layout';
import { QuantityField } from '../ui/QuantityField';
import { Select } from '../ui/Select';

const DEFLECTION_OPTIONS = [
  { value: 'spring', label: 'On a spring' },
  { value: 'fixed', label: 'Held' },
] as const;

/** The stiffnesses of an edge, if it rests on springs. */
export function SpringFields({ edge }: { edge: EdgeReference }): ReactNode {
  const support = edgeAt(useModel(), edge)?.support;
  if (typeof support !== 'object') return null;
  const { translation = 0, rotation = 0 } = support;
  const change = (next: SpringSupport): void => edit((model) => setSupport(model, edge, { ...support, ...next }));
  return (
    <Stack>
      <Select
        label="Deflection"
        value={translation === 'fixed' ? 'fixed' : 'spring'}
        options={DEFLECTION_OPTIONS}
        onChange={(kind) => change({ translation: kind === 'fixed' ? 'fixed' : DEFAULT_EDGE_SPRING })}
      />
      {translation !== 'fixed' && (
        <QuantityField
          label="Stiffness"
          quantity="edgeSpring"
          min={0}
          value={translation}
          onCommit={(value) => change({ translation: value })}
        />
      )}
      <QuantityField
        label="Rotational"
        quantity="edgeRotationSpring"
        min={0}
        value={rotation}
        onCommit={(value) => change({ rotation: value })}
      />
    </Stack>
  );
}

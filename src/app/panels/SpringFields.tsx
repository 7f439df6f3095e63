import type { ReactNode } from 'react';
import type { EdgeReference } from '../../geometry/domain-types';
import type { SpringSupport } from '../../model/types';
import { edgeAt, setSupport } from '../edits/loops';
import { DEFAULT_EDGE_SPRING } from '../edits/supports';
import { edit, useModel } from '../store/document';
import { shared } from '../ui/bind';
import { Stack } from '../ui/layout';
import { QuantityField } from '../ui/QuantityField';
import { Select } from '../ui/Select';

const DEFLECTION_OPTIONS = [
  { value: 'spring', label: 'On a spring' },
  { value: 'fixed', label: 'Held' },
] as const;

/** The stiffnesses of edges that rest on springs. A value on which they differ is left blank. */
export function SpringFields({ edges }: { edges: EdgeReference[] }): ReactNode {
  const model = useModel();
  const springs = edges.map((edge) => edgeAt(model, edge)?.support);
  if (!springs.every((support) => typeof support === 'object')) return null;
  const translation = shared(springs.map((spring) => spring.translation ?? 0));
  const rotation = shared(springs.map((spring) => spring.rotation ?? 0));
  const held = shared(springs.map((spring) => (spring.translation === 'fixed' ? 'fixed' : 'spring')));
  const change = (next: SpringSupport): void =>
    edit((draft) => {
      for (const [i, edge] of edges.entries()) setSupport(draft, edge, { ...springs[i], ...next });
    });
  return (
    <Stack>
      <Select
        label="Deflection"
        placeholder="Mixed"
        value={held}
        options={DEFLECTION_OPTIONS}
        onChange={(kind) => change({ translation: kind === 'fixed' ? 'fixed' : DEFAULT_EDGE_SPRING })}
      />
      {translation !== 'fixed' && (
        <QuantityField
          label="Stiffness"
          placeholder="Mixed"
          quantity="edgeSpring"
          min={0}
          value={translation}
          onCommit={(value) => change({ translation: value })}
        />
      )}
      <QuantityField
        label="Rotational"
        placeholder="Mixed"
        quantity="edgeRotationSpring"
        min={0}
        value={rotation}
        onCommit={(value) => change({ rotation: value })}
      />
    </Stack>
  );
}

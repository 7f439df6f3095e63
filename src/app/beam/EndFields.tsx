import type { ReactElement } from 'react';
import type { BeamModel } from '../../model/beam-types';
import type { EdgeSupport, SpringSupport } from '../../model/types';
import { roundStep, tidy } from '../../model/units';
import { editBeam } from '../store/document';
import { springOrRigid } from '../ui/bind';
import { QuantityField } from '../ui/QuantityField';
import { Select } from '../ui/Select';

export const END_NAMES = ['Left end', 'Right end'];

const KINDS = [
  { value: 'clamped', label: 'Clamped', detail: 'No deflection and no slope' },
  { value: 'simple', label: 'Pinned', detail: 'No deflection, free to turn' },
  { value: 'guided', label: 'Guided', detail: 'No slope, free to deflect' },
  { value: 'free', label: 'Free' },
  { value: 'springs', label: 'Springs', detail: 'Against deflection, turning or both' },
] as const;

export type EndKind = (typeof KINDS)[number]['value'];

export function endKind(support: EdgeSupport): EndKind {
  if (typeof support === 'object') return 'springs';
  return support === 'simple-soft' ? 'simple' : support;
}

export function EndFields({ beam, end }: { beam: BeamModel; end: number }): ReactElement {
  const support = beam.ends[end];
  const name = END_NAMES[end];
  const set = (next: EdgeSupport): void => editBeam(({ ends }) => ends.splice(end, 1, next));

  function choose(kind: EndKind): void {
    if (kind === endKind(support)) return;
    set(kind === 'springs' ? { translation: tidy(roundStep((100 * beam.EI) / beam.length ** 3)) } : kind);
  }

  function springs(held: SpringSupport): ReactElement {
    return (
      <>
        <QuantityField
          label={`${name} spring`}
          caption="Spring"
          quantity="pointSpring"
          min={0}
          {...springOrRigid(held.translation ?? 0, (translation) => set({ ...held, translation }))}
        />
        <QuantityField
          label={`${name} turning spring`}
          caption="Turning"
          quantity="pointRotationSpring"
          min={0}
          value={held.rotation ?? 0}
          onCommit={(rotation) => set({ ...held, rotation })}
        />
      </>
    );
  }

  return (
    <>
      <Select label={name} value={endKind(support)} options={KINDS} onChange={choose} />
      {typeof support === 'object' && springs(support)}
    </>
  );
}

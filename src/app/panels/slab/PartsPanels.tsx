import type { ReactNode } from 'react';
import { counted } from '../../../model/format';
import type { Model, SolidSection } from '../../../model/types';
import { edit, useDocument } from '../../store/document';
import { Button } from '../../ui/Button';
import { Note, Section } from '../../ui/layout';
import { AddButton } from '../placed/adding';
import { ItemCards } from '../placed/ItemCards';

function ofOtherMaterial({ section, regions = [] }: Model): SolidSection[] {
  if (section.type !== 'solid') return [];
  const constants = ({ material }: SolidSection): string => Object.entries(material).sort().join();
  return regions.flatMap(({ section: own }) =>
    own?.type === 'solid' && constants(own) !== constants(section) ? own : [],
  );
}

function shareMaterial(model: Model): void {
  const { section } = model;
  if (section.type === 'solid') for (const own of ofOtherMaterial(model)) own.material = { ...section.material };
}

export function RegionsPanel(): ReactNode {
  const count = useDocument(({ model }) => model.regions?.length ?? 0);
  const differing = useDocument(({ model }) => ofOtherMaterial(model).length);
  if (count === 0) return null;
  return (
    <Section title="Regions" summary={count > 1 ? 'A later one wins' : undefined}>
      {differing > 0 && (
        <>
          <Note>The material of {counted(differing, 'region')} differs from the plate’s.</Note>
          <Button look="filled" onClick={() => edit(shareMaterial)}>
            Use the plate’s material
          </Button>
        </>
      )}
      <ItemCards kind="region" />
      <AddButton kind="region" />
    </Section>
  );
}

export function MassesPanel(): ReactNode {
  const count = useDocument(({ model }) => model.masses?.length ?? 0);
  if (count === 0) return null;
  return (
    <Section title="Point masses">
      <ItemCards kind="mass" />
      <AddButton kind="mass" />
    </Section>
  );
}

export function ProbesPanel(): ReactNode {
  return (
    <Section title="Probes" summary="Results at points">
      <ItemCards kind="probe" />
      <AddButton kind="probe" />
    </Section>
  );
}

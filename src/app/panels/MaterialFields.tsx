import type { ReactElement } from 'react';
import { ALL_MATERIALS, findMaterial, type MaterialKey, PLY_MATERIALS } from '../../model/materials';
import type { IsotropicMaterial, Material, OrthotropicMaterial } from '../../model/types';
import { fieldsOf } from '../ui/bind';
import { Columns, Note } from '../ui/layout';
import { QuantityField } from '../ui/QuantityField';
import { Select } from '../ui/Select';
import { Fold } from './sections/Fold';

export const MATERIAL_OPTIONS = Object.entries(ALL_MATERIALS).map(([key, { name, note }]) => ({
  value: key as MaterialKey,
  label: name,
  detail: note,
}));

export const FIBRES_FIRST = MATERIAL_OPTIONS.toSorted(
  (a, b) => Number(b.value in PLY_MATERIALS) - Number(a.value in PLY_MATERIALS),
);

const MODULI = [
  { key: 'E1', label: 'Modulus along axis 1', caption: 'E₁ along' },
  { key: 'E2', label: 'Modulus along axis 2', caption: 'E₂ across' },
  { key: 'G12', label: 'Shear modulus 12', caption: 'Shear G₁₂' },
  { key: 'G13', label: 'Shear modulus 13', caption: 'Shear G₁₃' },
  { key: 'G23', label: 'Shear modulus 23', caption: 'Shear G₂₃' },
] as const;

interface Props {
  material: Material;
  /** Lists the ply materials before the others. */
  fibresFirst?: boolean;
  /** Leaves the constants to a fold. */
  brief?: boolean;
  onChange(material: Material): void;
}

/** The limits keep ν₁₂² below E₁ / E₂, without which the material would be unstable. */
function OrthotropicFields({ material, onChange }: Props & { material: OrthotropicMaterial }): ReactElement {
  const { E1, E2, nu12 } = material;
  const limits = { E1: { above: nu12 ** 2 * E2 }, E2: { below: E1 / nu12 ** 2 }, G12: {}, G13: {}, G23: {} };
  return (
    <>
      {MODULI.map(({ key, ...names }) => (
        <QuantityField
          key={key}
          {...names}
          quantity="modulus"
          above={0}
          {...limits[key]}
          value={material[key] ?? material.G12}
          onCommit={(value) => onChange({ ...material, [key]: value })}
        />
      ))}
      <QuantityField
        label="Poisson’s ratio 12"
        caption="Poisson ν₁₂"
        quantity="number"
        above={-Math.sqrt(E1 / E2)}
        below={Math.sqrt(E1 / E2)}
        {...fieldsOf(material, onChange)('nu12')}
      />
    </>
  );
}

function IsotropicFields({ material, onChange }: Props & { material: IsotropicMaterial }): ReactElement {
  const field = fieldsOf<IsotropicMaterial>(material, onChange);
  return (
    <Columns>
      <QuantityField label="Young’s modulus" prefix="E" quantity="modulus" above={0} {...field('E')} />
      <QuantityField label="Poisson’s ratio" prefix="ν" quantity="number" above={-1} max={0.5} {...field('nu')} />
    </Columns>
  );
}

export function MaterialConstants({ material, onChange }: Props): ReactElement {
  return (
    <>
      {'E1' in material && <OrthotropicFields material={material} onChange={onChange} />}
      {'E' in material && <IsotropicFields material={material} onChange={onChange} />}
      <QuantityField label="Density" quantity="density" above={0} {...fieldsOf(material, onChange)('density')} />
    </>
  );
}

export function MaterialFields({ material, fibresFirst, brief, onChange }: Props): ReactElement {
  const known = findMaterial(material);
  const constants = <MaterialConstants material={material} onChange={onChange} />;
  return (
    <>
      <Select
        label="Material"
        placeholder="Custom"
        value={known}
        options={fibresFirst ? FIBRES_FIRST : MATERIAL_OPTIONS}
        onChange={(key) => onChange(ALL_MATERIALS[key].material)}
      />
      {brief ? <Fold title="Material constants">{constants}</Fold> : constants}
      {known && <Note>Typical values: check your grade.</Note>}
    </>
  );
}

import type { ReactElement } from 'react';
import { findMaterial, MATERIALS, type MaterialKey } from '../../model/materials';
import type { Material } from '../../model/types';
import { Columns } from '../ui/layout';
import { QuantityField } from '../ui/QuantityField';
import { Select } from '../ui/Select';

const OPTIONS = Object.entries(MATERIALS).map(([key, { name }]) => ({ value: key as MaterialKey, label: name }));

interface Props {
  material: Material;
  onChange(material: Material): void;
}

export function MaterialFields({ material, onChange }: Props): ReactElement {
  return (
    <>
      <Select
        label="Material"
        placeholder="Custom"
        value={findMaterial(material)}
        options={OPTIONS}
        onChange={(key) => onChange(MATERIALS[key].material)}
      />
      {'E' in material && (
        <Columns>
          <QuantityField
            label="Young’s modulus"
            prefix="E"
            quantity="modulus"
            above={0}
            value={material.E}
            onCommit={(E) => onChange({ ...material, E })}
          />
          <QuantityField
            label="Poisson’s ratio"
            prefix="ν"
            quantity="number"
            above={-1}
            max={0.5}
            value={material.nu}
            onCommit={(nu) => onChange({ ...material, nu })}
          />
        </Columns>
      )}
      <QuantityField
        label="Density"
        quantity="density"
        above={0}
        value={material.density}
        onCommit={(density) => onChange({ ...material, density })}
      />
    </>
  );
}

import { RadioGroup } from 'radix-ui';
import type { ReactElement } from 'react';
import { FIELDS, type FieldName } from '../../engine/field-names';
import { useView } from '../store/view';
import { Tooltip } from '../ui/Tooltip';
import styles from './fields.module.css';

export const FIELD_ROWS: Record<string, FieldName[]> = {
  Deflection: ['w'],
  Moments: ['Mx', 'My', 'Mxy'],
  Principal: ['M1', 'M2'],
  Shears: ['Qx', 'Qy'],
  Membrane: ['Nx', 'Ny', 'Nxy'],
  'Top face': ['topSx', 'topSy', 'topSxy', 'topVonMises'],
  Bottom: ['bottomSx', 'bottomSy', 'bottomSxy', 'bottomVonMises'],
};

/** Picks the field that is contoured, marked and charted, from those on offer. */
export function FieldPicker({ fields }: { fields: readonly FieldName[] }): ReactElement {
  const chosen = useView(({ field }) => (fields.includes(field) ? field : fields[0]));
  const rows = Object.entries(FIELD_ROWS)
    .map(([title, names]) => ({ title, names: names.filter((name) => fields.includes(name)) }))
    .filter(({ names }) => names.length > 0);
  return (
    <RadioGroup.Root
      className={styles.picker}
      aria-label="Field"
      value={chosen}
      onValueChange={(field) => useView.setState({ field: field as FieldName })}
    >
      {rows.map(({ title, names }) => (
        <div key={title}>
          <span>{title}</span>
          {names.map((name) => {
            const [symbol] = FIELDS[name].symbol.split(' ');
            return (
              <Tooltip key={name} label={FIELDS[name].label}>
                <RadioGroup.Item value={name} aria-label={FIELDS[name].label}>
                  {symbol[0]}
                  <sub>{symbol.slice(1)}</sub>
                </RadioGroup.Item>
              </Tooltip>
            );
          })}
        </div>
      ))}
    </RadioGroup.Root>
  );
}

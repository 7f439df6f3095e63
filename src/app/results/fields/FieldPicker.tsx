import { RadioGroup } from 'radix-ui';
import { type ReactElement, useEffect } from 'react';
import { FIELDS, type FieldName, SPLIT_STRESS_FIELDS } from '../../../engine/field-names';
import { useView } from '../../store/view';
import { Tooltip } from '../../ui/Tooltip';
import styles from './fields.module.css';

export const FIELD_ROWS: Record<string, FieldName[]> = {
  Deflection: ['w'],
  Moments: ['Mx', 'My', 'Mxy'],
  Principal: ['M1', 'M2'],
  Shears: ['Qx', 'Qy'],
  Membrane: ['Nx', 'Ny', 'Nxy'],
  'Top face': ['topSx', 'topSy', 'topSxy', 'topVonMises'],
  Bottom: ['bottomSx', 'bottomSy', 'bottomSxy', 'bottomVonMises'],
  'σvM parts': [...SPLIT_STRESS_FIELDS],
  'Top bars': ['topDesignX', 'topDesignY'],
  'Bottom bars': ['bottomDesignX', 'bottomDesignY'],
};

/** The rows of the picker, with only `fields` in them. */
export function fieldRows(fields: readonly FieldName[]): { title: string; names: FieldName[] }[] {
  return Object.entries(FIELD_ROWS)
    .map(([title, names]) => ({ title, names: names.filter((name) => fields.includes(name)) }))
    .filter(({ names }) => names.length > 0);
}

/** What tells a field from the others of its row. */
export function shortName(field: FieldName): string {
  const [symbol, part] = FIELDS[field].symbol.split(' ');
  return SPLIT_STRESS_FIELDS.some((name) => name === field) ? part : symbol;
}

/** Picks the field that is contoured, marked and charted, from those on offer. */
export function FieldPicker({ fields }: { fields: readonly FieldName[] }): ReactElement {
  const wanted = useView(({ field }) => field);
  const chosen = fields.includes(wanted) ? wanted : fields[0];
  // An edit may withdraw the field on show, as when the prestress is removed.
  useEffect(() => {
    if (chosen !== wanted) useView.setState({ field: chosen });
  }, [chosen, wanted]);
  const rows = fieldRows(fields);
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
            const symbol = shortName(name);
            const worded = !FIELDS[name].symbol.startsWith(symbol);
            return (
              <Tooltip key={name} label={FIELDS[name].label}>
                <RadioGroup.Item value={name} aria-label={FIELDS[name].label} data-worded={worded}>
                  {worded ? symbol : symbol[0]}
                  {!worded && <sub>{symbol.slice(1).replace('*', '')}</sub>}
                  {symbol.endsWith('*') && '*'}
                </RadioGroup.Item>
              </Tooltip>
            );
          })}
        </div>
      ))}
    </RadioGroup.Root>
  );
}

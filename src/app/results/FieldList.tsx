import { RadioGroup } from 'radix-ui';
import type { ReactElement } from 'react';
import { FIELDS, type FieldName } from '../../engine/field-names';
import { useView } from '../store/view';
import styles from './results.module.css';

/** Picks the field that the 3D view contours. */
export function FieldList({ fields }: { fields: readonly FieldName[] }): ReactElement {
  const chosen = useView(({ field }) => field);
  return (
    <RadioGroup.Root
      className={styles.list}
      aria-label="Field"
      value={chosen}
      onValueChange={(field) => useView.setState({ field: field as FieldName })}
    >
      {fields.map((name) => (
        <RadioGroup.Item key={name} className={styles.fieldRow} value={name} aria-label={FIELDS[name].label}>
          <b>{FIELDS[name].symbol.split(' ')[0]}</b>
          <span>{FIELDS[name].label}</span>
        </RadioGroup.Item>
      ))}
    </RadioGroup.Root>
  );
}

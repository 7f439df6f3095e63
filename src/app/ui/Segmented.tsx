import { RadioGroup } from 'radix-ui';
import type { ReactElement } from 'react';
import styles from './controls.module.css';
import type { ChoiceProps } from './Menu';

/** A choice among a few options, all in view. */
export function Segmented<Value extends string>(props: ChoiceProps<Value> & { label: string }): ReactElement {
  const { label, value, options, onChange } = props;
  return (
    <RadioGroup.Root
      className={styles.segmented}
      aria-label={label}
      value={value ?? ''}
      onValueChange={(chosen) => onChange(chosen as Value)}
    >
      {options.map((option) => (
        <RadioGroup.Item key={option.value} value={option.value} disabled={option.disabled} title={option.detail}>
          {option.label}
        </RadioGroup.Item>
      ))}
    </RadioGroup.Root>
  );
}

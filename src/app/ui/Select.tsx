import { ChevronDown } from 'lucide-react';
import { type ReactElement, useId } from 'react';
import styles from './controls.module.css';
import { type ChoiceProps, Menu, MenuChoices } from './Menu';

interface Props<Value extends string> extends ChoiceProps<Value> {
  label: string;
  /** Shown when the value is none of the options. */
  placeholder?: string;
  /** Leaves the label to screen readers. */
  bare?: boolean;
}

export function Select<Value extends string>({ label, placeholder, bare, ...choice }: Props<Value>): ReactElement {
  const id = useId();
  const chosen = choice.options.find((option) => option.value === choice.value);
  const text = chosen?.label ?? placeholder;
  const menu = (
    <Menu
      trigger={
        <button type="button" id={id} className={styles.box} aria-label={`${label}: ${text}`}>
          {chosen?.icon}
          <span className={styles.value}>{text}</span>
          <ChevronDown />
        </button>
      }
    >
      <MenuChoices {...choice} />
    </Menu>
  );
  if (bare) return menu;
  return (
    <div className={styles.field}>
      <label htmlFor={id}>{label}</label>
      {menu}
    </div>
  );
}

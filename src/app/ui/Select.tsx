import { ChevronDown } from 'lucide-react';
import { type ReactElement, useId } from 'react';
import styles from './controls.module.css';
import { type ChoiceProps, Menu, MenuChoices } from './Menu';

interface Props<Value extends string> extends ChoiceProps<Value> {
  label: string;
  /** Shown when the value is none of the options. */
  placeholder?: string;
  /** A short name inside the box, in place of the label beside it. */
  prefix?: string;
}

export function Select<Value extends string>({ label, placeholder, prefix, ...choice }: Props<Value>): ReactElement {
  const id = useId();
  const chosen = choice.options.find((option) => option.value === choice.value);
  const text = chosen?.label ?? placeholder;
  const menu = (
    <Menu
      trigger={
        <button type="button" id={id} className={styles.box} aria-label={`${label}: ${text}`}>
          {prefix && <span className={styles.affix}>{prefix}</span>}
          {chosen?.icon}
          <span className={styles.value}>{text}</span>
          {!prefix && <ChevronDown />}
        </button>
      }
    >
      <MenuChoices {...choice} />
    </Menu>
  );
  if (prefix) return menu;
  return (
    <div className={styles.field}>
      <label htmlFor={id}>{label}</label>
      {menu}
    </div>
  );
}

import { Check, Plus } from 'lucide-react';
import { DropdownMenu } from 'radix-ui';
import type { ReactElement, ReactNode } from 'react';
import { Button } from './Button';
import styles from './overlays.module.css';

interface MenuProps {
  trigger: ReactElement;
  align?: 'start' | 'end';
  children: ReactNode;
}

export function Menu({ trigger, align = 'start', children }: MenuProps): ReactElement {
  return (
    <DropdownMenu.Root modal={false}>
      <DropdownMenu.Trigger asChild>{trigger}</DropdownMenu.Trigger>
      <DropdownMenu.Portal>
        <DropdownMenu.Content className={styles.menu} align={align} sideOffset={6} collisionPadding={8}>
          {children}
        </DropdownMenu.Content>
      </DropdownMenu.Portal>
    </DropdownMenu.Root>
  );
}

export function AddMenu({ label, disabled, children }: ItemContent & { children: ReactNode }): ReactElement {
  const trigger = (
    <Button look="filled" disabled={disabled}>
      <Plus /> {label}
    </Button>
  );
  return <Menu trigger={trigger}>{children}</Menu>;
}

export interface ItemContent {
  label: string;
  /** A second line. On a disabled item it gives the reason. */
  detail?: string;
  icon?: ReactNode;
  disabled?: boolean;
}

export interface Option<Value extends string> extends ItemContent {
  value: Value;
}

function ItemText({ label, detail, icon }: ItemContent): ReactElement {
  return (
    <>
      {icon}
      <span className={styles.itemText}>
        {label}
        {detail && <small>{detail}</small>}
      </span>
    </>
  );
}

export function MenuItem({ onSelect, ...content }: ItemContent & { onSelect(): void }): ReactElement {
  return (
    <DropdownMenu.Item className={styles.item} disabled={content.disabled} onSelect={onSelect}>
      <ItemText {...content} />
    </DropdownMenu.Item>
  );
}

export interface ChoiceProps<Value extends string> {
  value: Value | undefined;
  options: readonly Option<Value>[];
  onChange(value: Value): void;
}

export function MenuChoices<Value extends string>({ value, options, onChange }: ChoiceProps<Value>): ReactElement {
  return (
    <DropdownMenu.RadioGroup value={value} onValueChange={(chosen) => onChange(chosen as Value)}>
      {options.map((option) => (
        <DropdownMenu.RadioItem
          key={option.value}
          className={styles.item}
          value={option.value}
          disabled={option.disabled}
        >
          <ItemText {...option} />
          <DropdownMenu.ItemIndicator className={styles.tick}>
            <Check />
          </DropdownMenu.ItemIndicator>
        </DropdownMenu.RadioItem>
      ))}
    </DropdownMenu.RadioGroup>
  );
}

/** A line between groups of items. */
export function MenuRule(): ReactElement {
  return <DropdownMenu.Separator className={styles.rule} />;
}

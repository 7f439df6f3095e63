import { type KeyboardEvent, type ReactElement, useId, useState } from 'react';
import type { Field } from '../../model/types';
import { formatNumber, type Quantity } from '../../model/units';
import { parseQuantity, type Reading } from '../../model/units-parse';
import { usePreferences, useUnit } from '../store/preferences';
import styles from './controls.module.css';
import { type Limits, limitProblem, stepped } from './quantity-rules';

interface Props extends Limits {
  label: string;
  /** A letter inside the box, in place of the label beside it. */
  prefix?: string;
  quantity: Quantity;
  /** In SI. An expression is shown as it stands. */
  value: Field | undefined;
  onCommit(value: number): void;
}

/** Typed text, which lapses when the value under it changes, as by an undo. */
interface Typed {
  text: string;
  over: string;
  problem?: string;
}

/** Holds SI and shows the display unit. Commits on Enter or blur; bad input stays, with a message. */
export function QuantityField({ label, prefix, quantity, value, onCommit, ...limits }: Props): ReactElement {
  const id = useId();
  const unit = useUnit(quantity);
  const system = usePreferences((state) => state.units);
  const [typed, setTyped] = useState<Typed | null>(null);
  const shown = typeof value === 'number' ? formatNumber(value / unit.size) : (value ?? '');
  if (typed && typed.over !== shown) setTyped(null);

  function read(text: string): Reading {
    const reading = parseQuantity(text, quantity, system);
    const problem = 'value' in reading && limitProblem(reading.value, limits, unit);
    return problem ? { problem } : reading;
  }

  function accept(next: number): void {
    setTyped(null);
    if (next !== value) onCommit(next);
  }

  function commit(): void {
    if (!typed) return;
    const reading = read(typed.text);
    if ('problem' in reading) setTyped({ ...typed, problem: reading.problem });
    else accept(reading.value);
  }

  function step(steps: number): void {
    const reading = read(typed?.text ?? shown);
    if ('problem' in reading) return;
    const next = stepped(reading.value, steps, unit, limits.whole);
    if (!limitProblem(next, limits, unit)) accept(next);
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key === 'Enter') commit();
    else if (event.key === 'Escape') setTyped(null);
    else if (event.key === 'ArrowUp') step(event.shiftKey ? 10 : 1);
    else if (event.key === 'ArrowDown') step(event.shiftKey ? -10 : -1);
    else return;
    event.preventDefault();
  }

  return (
    <div className={prefix ? undefined : styles.field}>
      {!prefix && <label htmlFor={id}>{label}</label>}
      <div className={styles.box}>
        {prefix && (
          <label className={styles.affix} htmlFor={id}>
            {prefix}
          </label>
        )}
        <input
          id={id}
          value={typed?.text ?? shown}
          autoComplete="off"
          spellCheck={false}
          aria-label={label}
          aria-invalid={Boolean(typed?.problem)}
          aria-describedby={`${id}-${typed?.problem ? 'problem' : 'unit'}`}
          data-pristine={!typed}
          onChange={(event) => setTyped({ text: event.target.value, over: shown })}
          onFocus={(event) => event.target.select()}
          onBlur={commit}
          onKeyDown={onKeyDown}
        />
        <span id={`${id}-unit`} className={styles.affix}>
          {unit.symbol}
        </span>
      </div>
      {typed?.problem && (
        <p id={`${id}-problem`} className={styles.problem} role="alert">
          {typed.problem}
        </p>
      )}
    </div>
  );
}

import { type KeyboardEvent, type ReactElement, useId, useState } from 'react';
import styles from './controls.module.css';
import own from './entry.module.css';

export interface EntryNames {
  label: string;
  /** A letter inside the box, in place of the label beside it. */
  prefix?: string;
  /** A shorter label to show, where the surroundings say the rest. */
  caption?: string;
  /** What an empty box means. */
  placeholder?: string;
  /** Lets the box be emptied. */
  onClear?(): void;
}

interface Props<Value> extends EntryNames {
  shown: string;
  /** The unit in which this text would be read, and anything else to know about it. */
  explain(text: string): { unit: string; note?: string };
  read(text: string): { value: Value } | { problem: string };
  /** The value some arrow-key steps from this one, if there is one. */
  step?(value: Value, steps: number): Value | undefined;
  onCommit(value: Value): void;
}

/** Typed text, which lapses when the value under it changes, as by an undo. */
interface Typed {
  text: string;
  over: string;
  problem?: string;
}

/** Commits on Enter or blur; bad input stays, with a message. */
export function EntryField<Value>(props: Props<Value>): ReactElement {
  const { label, prefix, caption, placeholder, shown, explain, read, step, onCommit, onClear } = props;
  const id = useId();
  const [typed, setTyped] = useState<Typed | null>(null);
  if (typed && typed.over !== shown) setTyped(null);
  const text = typed?.text ?? shown;
  const { unit, note } = explain(text);

  function accept(next: Value): void {
    setTyped(null);
    onCommit(next);
  }

  function commit(): void {
    if (!typed) return;
    if (onClear && text.trim() === '') {
      setTyped(null);
      onClear();
      return;
    }
    const reading = read(text);
    if ('problem' in reading) setTyped({ ...typed, problem: reading.problem });
    else accept(reading.value);
  }

  function nudge(steps: number): void {
    const reading = read(text);
    const next = 'value' in reading ? step?.(reading.value, steps) : undefined;
    if (next !== undefined) accept(next);
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key === 'Enter') commit();
    else if (event.key === 'Escape') setTyped(null);
    else if (event.key === 'ArrowUp') nudge(event.shiftKey ? 10 : 1);
    else if (event.key === 'ArrowDown') nudge(event.shiftKey ? -10 : -1);
    else return;
    event.preventDefault();
  }

  return (
    <div className={prefix ? undefined : styles.field}>
      {!prefix && <label htmlFor={id}>{caption ?? label}</label>}
      <div className={styles.box}>
        {prefix && (
          <label className={styles.affix} htmlFor={id}>
            {prefix}
          </label>
        )}
        <input
          id={id}
          className={own.input}
          value={text}
          placeholder={placeholder}
          autoComplete="off"
          autoCapitalize="off"
          spellCheck={false}
          aria-label={label}
          aria-invalid={Boolean(typed?.problem)}
          aria-describedby={typed?.problem ? `${id}-problem` : `${id}-unit${note ? ` ${id}-note` : ''}`}
          data-pristine={!typed}
          onChange={(event) => setTyped({ text: event.target.value, over: shown })}
          onFocus={(event) => event.target.select()}
          onBlur={commit}
          onKeyDown={onKeyDown}
        />
        <span id={`${id}-unit`} className={styles.affix}>
          {unit}
        </span>
      </div>
      {typed?.problem && (
        <p id={`${id}-problem`} className={styles.problem} role="alert">
          {typed.problem}
        </p>
      )}
      {note && (
        <p id={`${id}-note`} className={own.note}>
          {note}
        </p>
      )}
    </div>
  );
}

import { RadioGroup } from 'radix-ui';
import type { ReactElement, ReactNode } from 'react';
import type { Answer } from '../../store/results';
import { useView } from '../../store/view';
import styles from './shapes.module.css';
import { Thumbnail } from './Thumbnail';

export interface ShapeRow {
  /** The eigenvalue, such as a frequency or a load factor. */
  value: string;
  unit?: string;
  /** A second line. */
  detail?: ReactNode;
  /** The second line in words, for screen readers. */
  description?: string;
}

interface Props {
  answer: Answer;
  /** What one shape is called, such as "Mode". */
  noun: string;
  /** One for each state of the solution. */
  rows: ShapeRow[];
}

/** The shapes of an eigenproblem, of which one is chosen for the 3D view. */
export function ShapeList({ answer, noun, rows }: Props): ReactElement {
  const chosen = useView(({ state }) => Math.min(state, rows.length - 1));
  return (
    <RadioGroup.Root
      className={styles.list}
      aria-label={noun}
      value={String(chosen)}
      onValueChange={(state) => useView.setState({ state: Number(state) })}
    >
      {[...rows.entries()].map(([state, { value, unit = '', detail, description }]) => (
        <RadioGroup.Item
          key={state}
          className={styles.row}
          value={String(state)}
          aria-label={`${noun} ${state + 1}, ${value} ${unit}`.trim()}
          title={description}
        >
          <span className={styles.index}>{state + 1}</span>
          <Thumbnail answer={answer} state={state} />
          <span className={styles.figures}>
            <span>
              <b>{value}</b> <small>{unit}</small>
            </span>
            {detail}
          </span>
        </RadioGroup.Item>
      ))}
    </RadioGroup.Root>
  );
}

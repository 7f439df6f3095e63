import { type KeyboardEvent, type ReactElement, useEffect, useRef, useState } from 'react';
import { loopBounds } from '../../geometry/loops';
import { clamp } from '../../geometry/plane';
import { formatNumber } from '../../model/format';
import { currentModel, edit, useModel } from '../store/document';
import { usePreferences, useUnit } from '../store/preferences';
import { useTool } from './active-tool';
import { reveal, useCamera } from './camera';
import styles from './drawing.module.css';
import { type Layout, labelsOf } from './labels/layout';
import { readLength } from './tools/draw/typed';
import { selectTool } from './tools/select';

const FIELD_MARGIN = 80;

function DimensionField({ label, onClose }: { label: Layout['dimensions'][number]; onClose(): void }): ReactElement {
  const shown = formatNumber(label.value / useUnit('length').size, 8);
  const width = useCamera((camera) => camera.width);
  const input = useRef<HTMLInputElement>(null);
  const closed = useRef(false);
  const [problem, setProblem] = useState<string>();
  useEffect(() => input.current?.select(), []);

  function apply(text: string): string | undefined {
    if (text === shown) return undefined;
    const reading = readLength(text, usePreferences.getState().units);
    if ('problem' in reading) return reading.problem;
    const refusal = label.refusal?.(reading.value);
    if (refusal) return refusal;
    edit((model) => label.change(model, reading.value));
    const { min, max } = loopBounds(currentModel().outline);
    if (label.name.startsWith('Overall')) reveal([min, max]);
    return undefined;
  }

  // A field that is removed can report a blur, which must not apply its text after all, or twice.
  function close(text: string): void {
    if (closed.current) return;
    const refusal = apply(text);
    setProblem(refusal);
    closed.current = !refusal;
    if (!refusal) onClose();
  }

  function onKeyDown(event: KeyboardEvent<HTMLInputElement>): void {
    if (event.key !== 'Enter' && event.key !== 'Escape') return;
    event.preventDefault();
    close(event.key === 'Enter' ? event.currentTarget.value : shown);
  }

  const left = clamp(label.at[0], FIELD_MARGIN, width - FIELD_MARGIN);
  return (
    <div className={styles.dimensionField} style={{ left, top: label.at[1] }}>
      <input
        ref={input}
        aria-label={label.name}
        aria-invalid={problem !== undefined}
        defaultValue={shown}
        onKeyDown={onKeyDown}
        onBlur={({ target }) => close(target.value)}
      />
      {problem && (
        <p className={styles.problem} role="alert">
          {problem}
        </p>
      )}
    </div>
  );
}

/** The plate's dimensions. With the select tool, each opens as a field. */
export function DimensionButtons(): ReactElement {
  const units = usePreferences((state) => state.units);
  const labels = labelsOf(useModel(), useCamera(), units).dimensions;
  const selecting = useTool(({ tool }) => tool === selectTool);
  const [open, setOpen] = useState<string>();
  return (
    <div className={styles.dimensions}>
      {labels.map((label) =>
        selecting && label.name === open ? (
          <DimensionField key={label.name} label={label} onClose={() => setOpen(undefined)} />
        ) : (
          <button
            key={label.name}
            type="button"
            data-label
            aria-label={`${label.name}: ${label.text}`}
            disabled={!selecting}
            style={{ left: label.at[0], top: label.at[1], rotate: `${label.turn}deg` }}
            onClick={() => setOpen(label.name)}
          >
            {label.text}
          </button>
        ),
      )}
    </div>
  );
}

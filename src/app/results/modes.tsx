import { RadioGroup } from 'radix-ui';
import type { ReactElement } from 'react';
import type { Result } from '../../engine/result';
import { LIMITS } from '../../model/limits';
import type { Unit } from '../../model/units';
import { edit, useModel } from '../store/document';
import { useUnit } from '../store/preferences';
import type { Answer } from '../store/results';
import { useView } from '../store/view';
import { QuantityField } from '../ui/QuantityField';
import type { AnalysisView } from './analysis-view';
import { formatResult } from './format';
import styles from './results.module.css';

const DEFAULT_COUNT = 6;

/** A shared scale lines up the decimal points, unless it would starve a low mode of digits. */
function formatFrequency({ modes = [], error }: Result, frequency: number, unit: Unit): string {
  return formatResult(frequency, error, unit, Math.min(modes.at(-1)?.frequency ?? 0, 30 * frequency));
}

function Settings(): ReactElement {
  const { analysis } = useModel();
  return (
    <QuantityField
      label="Mode count"
      quantity="number"
      whole
      min={1}
      max={LIMITS.modes}
      value={(analysis?.type === 'modes' && analysis.count) || DEFAULT_COUNT}
      onCommit={(count) => edit((model) => Object.assign(model, { analysis: { type: 'modes', count } }))}
    />
  );
}

function Caption({ answer: { result, picture } }: { answer: Answer }): ReactElement {
  const unit = useUnit('frequency');
  const frequency = result.modes?.[picture.state].frequency ?? 0;
  return (
    <>
      <b>Mode {picture.state + 1}</b>{' '}
      <span>
        {frequency === 0 ? 'Rigid-body motion' : `${formatFrequency(result, frequency, unit)} ${unit.symbol}`}
      </span>
    </>
  );
}

function Results({ answer: { result } }: { answer: Answer }): ReactElement {
  const unit = useUnit('frequency');
  const modes = (result.modes ?? []).map(({ frequency }, state) => ({ frequency, state }));
  const chosen = useView(({ state }) => Math.min(state, modes.length - 1));
  const highest = modes.at(-1)?.frequency || 1;
  return (
    <RadioGroup.Root
      className={styles.list}
      aria-label="Mode"
      value={String(chosen)}
      onValueChange={(state) => useView.setState({ state: Number(state) })}
    >
      {modes.map(({ frequency, state }) => {
        const text = formatFrequency(result, frequency, unit);
        return (
          <RadioGroup.Item
            key={state}
            className={styles.row}
            value={String(state)}
            aria-label={`Mode ${state + 1}, ${text} ${unit.symbol}`}
          >
            <span className={styles.index}>{state + 1}</span>
            <span className={styles.bar}>
              <span style={{ width: `${(100 * frequency) / highest}%` }} />
            </span>
            <b>{text}</b>
            <small>{unit.symbol}</small>
          </RadioGroup.Item>
        );
      })}
    </RadioGroup.Root>
  );
}

export const modesView: AnalysisView = {
  label: 'Modes',
  initial: { type: 'modes', count: DEFAULT_COUNT },
  usesLoads: false,
  fields: ['w'],
  oscillates: true,
  normalised: true,
  Caption,
  Settings,
  Results,
};

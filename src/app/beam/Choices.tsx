/** Picks the mode, step, instant, frequency or amplitude to show. */
import { Pause, Play } from 'lucide-react';
import { RadioGroup } from 'radix-ui';
import { type ReactElement, type ReactNode, useEffect, useState } from 'react';
import { formatNumber, formatQuantity, formatResult } from '../../model/format';
import type { Unit } from '../../model/units';
import { useUnit } from '../store/preferences';
import type { BeamAnswer } from '../store/results';
import { useView } from '../store/view';
import { IconButton } from '../ui/Button';
import { Note } from '../ui/layout';
import styles from './beam.module.css';
import { choose, describeForced, HERTZ, PLAIN, useChoice, writeValue } from './shown';

const FRAME_MILLISECONDS = 40;
/** A long history skips instants, to play in about this many frames. */
const FRAMES = 250;

interface Row {
  name: string;
  value: string;
  unit: string;
}

function rowsOf(answer: BeamAnswer, deflection: Unit, force: Unit): Row[] | undefined {
  const { modes, buckling, steps, backbone, error } = answer.result;
  const hertz = (name: string, omega: number): Row => ({
    name,
    value: formatResult(omega / (2 * Math.PI), error, HERTZ),
    unit: 'Hz',
  });
  const axial = Math.abs(answer.model.prestress?.N ?? 0);
  return (
    backbone?.map(({ amplitude, omega }) => hertz(formatQuantity(amplitude, deflection), omega)) ??
    modes?.map(({ omega }, index) => hertz(`Mode ${index + 1}`, omega)) ??
    buckling?.map(({ factor }) => ({
      name: `Factor ${formatResult(factor, error, PLAIN)}`,
      value: formatResult(factor * axial, error, force),
      unit: force.symbol,
    })) ??
    steps?.map(({ factor, maxDeflection }) => ({
      name: `Factor ${formatNumber(factor)}`,
      value: writeValue(answer, 'w', maxDeflection, deflection),
      unit: deflection.symbol,
    }))
  );
}

function Scrubber({
  label,
  texts,
  choice,
  playable,
}: {
  label: string;
  texts: string[];
  choice: number;
  playable?: boolean;
}): ReactElement {
  const [playing, setPlaying] = useState(false);
  const count = texts.length;
  useEffect(() => {
    if (!playing) return;
    const timer = setInterval(
      () => choose((useView.getState().state + Math.ceil(count / FRAMES)) % count),
      FRAME_MILLISECONDS,
    );
    return () => clearInterval(timer);
  }, [playing, count]);
  return (
    <div className={styles.scrubber}>
      {playable && (
        <IconButton label={playing ? 'Pause' : 'Play'} onClick={() => setPlaying(!playing)}>
          {playing ? <Pause /> : <Play />}
        </IconButton>
      )}
      <input
        type="range"
        aria-label={label}
        aria-valuetext={texts[choice]}
        max={count - 1}
        value={choice}
        onChange={({ target }) => {
          setPlaying(false);
          choose(target.valueAsNumber);
        }}
      />
      <span>{texts[choice]}</span>
    </div>
  );
}

export function Choices({ answer }: { answer: BeamAnswer }): ReactNode {
  const choice = useChoice(answer);
  const rows = rowsOf(answer, useUnit('deflection'), useUnit('force'));
  const { history, response, forcedResponse } = answer.result;
  if (forcedResponse)
    return <Scrubber label="Place on the curve" choice={choice} texts={forcedResponse.map(describeForced)} />;
  if (history)
    return (
      <Scrubber
        key="time"
        label="Time"
        playable
        choice={choice}
        texts={history.map(({ time }) => `${formatNumber(time)} s`)}
      />
    );
  if (response)
    return (
      <Scrubber
        label="Frequency"
        choice={choice}
        texts={response.map(({ frequency }) => formatQuantity(frequency, HERTZ))}
      />
    );
  if (!rows) return null;
  if (rows.length === 0) return <Note>There is nothing to list. The warnings in the status line say why.</Note>;
  return (
    <RadioGroup.Root
      className={styles.list}
      aria-label="Shape to show"
      value={String(choice)}
      onValueChange={(value) => choose(Number(value))}
    >
      {rows.map(({ name, value, unit }, index) => (
        // biome-ignore lint/suspicious/noArrayIndexKey: a row is known by its number
        <RadioGroup.Item key={index} value={String(index)} aria-label={`${name}, ${value} ${unit}`}>
          <span>{name}</span>
          <b>{value}</b>
          <small>{unit}</small>
        </RadioGroup.Item>
      ))}
    </RadioGroup.Root>
  );
}

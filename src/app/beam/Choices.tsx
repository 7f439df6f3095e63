/** Picks the mode, step, instant, frequency or amplitude to show. */

import { Pause, Play } from 'lucide-react';
import { RadioGroup } from 'radix-ui';
import { type ReactElement, type ReactNode, useEffect, useState } from 'react';
import { analysisOf } from '../../engine/analyses/table';
import { type Finding, findingIn } from '../../engine/table';
import { type Style, writeAmount } from '../../io/table-text';
import { formatNumber, formatQuantity } from '../../model/format';
import { useStyle, writeApart } from '../results/parts/style';
import type { BeamAnswer } from '../store/results';
import { useView } from '../store/view';
import { IconButton } from '../ui/Button';
import { Note } from '../ui/layout';
import styles from './beam.module.css';
import { choose, describeForced, HERTZ, useChoice } from './shown';

const FRAME_MILLISECONDS = 40;
/** A long history skips instants, to play in about this many frames. */
const FRAMES = 250;

/** The first list of an analysis names its states, and then gives the value that matters most. */
function rowsOf(answer: BeamAnswer, style: Style): Finding[] {
  const { model, result } = answer;
  const [names, values] = analysisOf(model).lists(answer, () => ({}), true)[0].table;
  return Array.from(values?.cells ?? [], (_, row) => {
    const [name, own] = [writeAmount(findingIn(names, row), style), findingIn(values, row)];
    if (result.backbone) return { ...own, label: name };
    if (result.steps) return { ...own, label: `Factor ${name}`, scale: answer.peaks.w };
    if (!result.buckling) return { ...own, label: `Mode ${name}` };
    const value = Number(own.value) * Math.abs(model.prestress?.N ?? 0);
    return { ...own, label: `Factor ${writeAmount(own, style)}`, value, dimension: 'force' };
  });
}

interface ScrubberProps {
  label: string;
  texts: string[];
  choice: number;
  playable: boolean;
}

function Scrubber({ label, texts, choice, playable }: ScrubberProps): ReactElement {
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
  const style = useStyle();
  const { history, response, forcedResponse, probes } = answer.result;
  const [label, texts] = history
    ? ['Time', history.map(({ time }) => `${formatNumber(time)} s`)]
    : response
      ? ['Frequency', response.map(({ frequency }) => formatQuantity(frequency, HERTZ))]
      : ['Place on the curve', forcedResponse?.map(describeForced)];
  if (texts) return <Scrubber key={label} label={label} texts={texts} choice={choice} playable={Boolean(history)} />;
  if (probes) return null;
  const rows = rowsOf(answer, style).map((own) => ({ name: own.label, ...writeApart(own, style) }));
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

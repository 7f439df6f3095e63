import { type ReactElement, useMemo } from 'react';
import { CommandButton } from '../../commands/CommandButton';
import { pauseCommand, playCommand } from '../../commands/view';
import { useStatus } from '../../store/results';
import { useView } from '../../store/view';
import { usePlaying } from '../../viewer/use-hidden';
import styles from '../dynamics/dynamics.module.css';
import { risingOrder } from '../dynamics/settings';
import { formatTime } from '../dynamics/time-unit';
import { goTo, usePlayback, useWaiting } from './playback';

/** Plays and scrubs a transient, below the 3D view. */
export function Timeline({ times }: { times: number[] }): ReactElement {
  const playing = useView((view) => view.playing);
  const viewed = useView(({ state }) => Math.min(state, times.length - 1));
  const state = Math.min(useWaiting((waiting) => waiting.state) ?? viewed, times.length - 1);
  const order = useMemo(() => risingOrder(times), [times]);
  const solved = useStatus() === 'solved';
  usePlayback(times, usePlaying() && solved);
  const text = formatTime(times[state], times);
  return (
    <div className={styles.timeline}>
      <CommandButton command={playing ? pauseCommand : playCommand} />
      <input
        type="range"
        aria-label="Time"
        aria-valuetext={text}
        min={0}
        max={times.length - 1}
        value={order.indexOf(state)}
        onChange={(event) => goTo(order[event.target.valueAsNumber])}
      />
      <span>{text}</span>
    </div>
  );
}

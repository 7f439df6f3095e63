/** Moves through the times of a transient no faster than the worker can picture them. */
import { useEffect } from 'react';
import { nearestIndex } from '../../../model/dynamic-lists';
import { useResults } from '../../store/results';
import { documentStore } from '../../store/scopes';
import { useView } from '../../store/view';
import { durationOf } from '../dynamics/time-unit';

/** At the usual speed. */
const STEPS_PER_SECOND = 24;
const RUN_SECONDS = { least: 3, most: 20 };
const LONGEST_FRAME_SECONDS = 0.25;

/** The state that waits for the picture under way. */
export const useWaiting = documentStore<{ state: number | null }>(() => ({ state: null }));

function caughtUp(): boolean {
  const { answer } = useResults.getState();
  const last = (answer?.result.history?.length ?? 0) - 1;
  return answer?.picture.state === Math.min(useView.getState().state, last);
}

function request(state: number): void {
  const ready = caughtUp();
  useWaiting.setState({ state: ready ? null : state });
  if (ready) useView.setState({ state });
}

/** Stops at one of the times. */
export function goTo(state: number): void {
  useView.setState({ playing: false });
  request(state);
}

export function usePlayback(times: number[], running: boolean): void {
  useEffect(() => {
    const unsubscribe = useResults.subscribe(() => {
      const { state } = useWaiting.getState();
      if (state !== null) request(state);
    });
    return () => {
      unsubscribe();
      useWaiting.setState({ state: null });
    };
  }, []);

  useEffect(() => {
    const end = durationOf(times);
    const start = times[nearestIndex(times, 0)];
    if (!running || end === start) return;
    const seconds = Math.min(RUN_SECONDS.most, Math.max(RUN_SECONDS.least, times.length / STEPS_PER_SECOND));
    let time = times[useView.getState().state] ?? start;
    let before: number | undefined;
    let frame = requestAnimationFrame(function advance(now) {
      const passed = Math.min((now - (before ?? now)) / 1000, LONGEST_FRAME_SECONDS);
      before = now;
      time = time > end ? start : time + ((end - start) * passed * useView.getState().speed) / seconds;
      const state = nearestIndex(times, time);
      if (state !== useView.getState().state && caughtUp()) request(state);
      frame = requestAnimationFrame(advance);
    });
    return () => cancelAnimationFrame(frame);
  }, [times, running]);
}

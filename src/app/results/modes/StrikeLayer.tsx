import { type ReactNode, useEffect, useMemo } from 'react';
import { currentAnswer } from '../../store/results';
import { pixelOf, pointAt, useStage } from '../../viewer/stage';
import styles from '../dynamics/dynamics.module.css';
import { strike, useStrike } from './strike';

/** A press that strays further than this many pixels turns the view. */
const CLICK_SLACK = 4;

function useClicks(): void {
  const canvas = useStage(({ stage }) => stage?.canvas);
  useEffect(() => {
    if (!canvas) return;
    let press: PointerEvent | null = null;
    const listening = new AbortController();
    const on = (type: 'pointerdown' | 'pointermove' | 'pointerup', listener: (event: PointerEvent) => void): void =>
      canvas.addEventListener(type, listener, { signal: listening.signal, passive: true });
    on('pointerdown', (event) => {
      press = event.isPrimary && event.button === 0 ? event : null;
    });
    on('pointermove', ({ clientX, clientY }) => {
      if (press && Math.hypot(clientX - press.clientX, clientY - press.clientY) > CLICK_SLACK) press = null;
    });
    on('pointerup', ({ offsetX, offsetY }) => {
      const [{ pose }, answer] = [useStage.getState(), currentAnswer()];
      const at = press && pose && pointAt(pose, [offsetX, offsetY]);
      press = null;
      if (at && answer) strike(answer, at);
    });
    return () => listening.abort();
  }, [canvas]);
}

/** Takes a click on the plate as a strike, and spreads rings from the place. */
export function StrikeLayer(): ReactNode {
  useClicks();
  useEffect(() => () => useStrike.setState({ strike: null }), []);
  const last = useStrike((state) => state.strike);
  const look = useMemo(() => {
    const { pose } = useStage.getState();
    const pixel = last && pose && pixelOf(pose, last.at);
    // Flattened as a circle on the plate is, from this viewpoint.
    return (
      pixel && { left: pixel[0], top: pixel[1], aspectRatio: 1 / Math.max(0.1, Math.abs(pose.projection.towards[2])) }
    );
  }, [last]);
  if (!last || !look) return null;
  return (
    <div key={last.serial}>
      <i className={styles.ripple} style={look} />
      <i className={styles.ripple} style={look} />
      <i className={styles.ripple} style={look} />
    </div>
  );
}

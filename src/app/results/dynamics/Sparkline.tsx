import { type ReactNode, useMemo } from 'react';
import { evenTimes } from '../../../model/dynamic-lists';
import { compileTime } from '../../../model/expression';
import { unlessRefused } from '../../../model/failure';
import { formatNumber, withMinus } from '../../../model/format';
import { toDecimals } from '../../../model/rounding';
import styles from './dynamics.module.css';
import { formatTime } from './time-unit';

const STEPS = 400;

/** Gives `null` for an expression that fails somewhere, which the solver then reports. */
function sampled(time: string | number, duration: number): number[] | null {
  return unlessRefused(() => {
    const factor = compileTime(time);
    return evenTimes(duration, STEPS).map((t) => factor(t));
  }, null);
}

/** A load's factor over the run. It rises from zero, since there is no load before the start. */
export function Sparkline({ time, duration }: { time: string | number; duration: number }): ReactNode {
  const values = useMemo(() => sampled(time, duration), [time, duration]);
  if (!values) return null;
  const [low, high] = [Math.min(0, ...values), Math.max(0, ...values)];
  const y = (value: number): number => toDecimals(90 - (80 * (value - low)) / (high - low || 1), 1);
  const range = withMinus(`${formatNumber(Math.abs(low) < 1e-9 * high ? 0 : low, 2)} to ${formatNumber(high, 2)}`);
  const end = formatTime(duration, [duration]);
  return (
    <div className={styles.sparkline}>
      <svg
        viewBox={`-12 0 ${STEPS + 24} 100`}
        preserveAspectRatio="none"
        role="img"
        aria-label={`Factor from ${range} over ${end}`}
      >
        <path d={`M-12 ${y(0)}H${STEPS + 12}`} />
        <path d={`M0 ${y(0)}${values.map((value, step) => `L${step} ${y(value)}`).join('')}`} />
      </svg>
      <span>Factor {range}</span>
      <span>{end}</span>
    </div>
  );
}

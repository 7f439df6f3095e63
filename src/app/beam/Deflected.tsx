import { type ReactNode, useEffect, useState } from 'react';
import { toDecimals } from '../../model/rounding';
import { largestMagnitude } from '../../numerics/vectors';
import type { BeamAnswer } from '../store/results';
import { usePlaying } from '../viewer/use-hidden';
import styles from './elevation.module.css';
import { useChoice, valuesOf } from './shown';

const HEIGHT = 42;
const PERIOD_MILLISECONDS = 1600;

export function oscillates({ result }: BeamAnswer): boolean {
  return Boolean(result.modes || result.response || result.backbone || result.forcedResponse);
}

/** The angle of a steady oscillation, or `null` at rest. */
function usePhase(running: boolean): number | null {
  const [phase, setPhase] = useState(0);
  useEffect(() => {
    if (!running) return;
    let frame = requestAnimationFrame(function tick(now) {
      setPhase((2 * Math.PI * now) / PERIOD_MILLISECONDS);
      frame = requestAnimationFrame(tick);
    });
    return () => cancelAnimationFrame(frame);
  }, [running]);
  return running ? phase : null;
}

/** The shape on show, exaggerated, over the straight beam. */
export function Deflected({ answer, span, stale }: { answer: BeamAnswer; span: number; stale: boolean }): ReactNode {
  const choice = useChoice(answer);
  const phase = usePhase(usePlaying() && oscillates(answer) && !stale);
  const { result, places, shapes, peaks, model } = answer;
  if (shapes.length === 0) return null;
  const sizes = valuesOf(answer, choice, 'w');
  // Steps, instants and amplitudes share one scale, so that they can be compared.
  const peak =
    result.steps || result.history || result.backbone || result.forcedResponse ? peaks.w : largestMagnitude(sizes);
  let w = sizes.map((value) => value * Math.cos(phase ?? 0));
  if (result.response) {
    const [cosine, sine] = [shapes[2 * choice].w, shapes[2 * choice + 1].w];
    const top = sizes.indexOf(peak);
    const angle = phase ?? Math.atan2(sine[top], cosine[top]);
    w = cosine.map((value, place) => value * Math.cos(angle) + sine[place] * Math.sin(angle));
  }
  const points = Array.from(
    places,
    (x, place) => `${toDecimals((x / model.length) * span, 1)},${toDecimals((HEIGHT * w[place]) / (peak || 1), 2)}`,
  );
  return <polyline className={styles.deflected} data-stale={stale} points={points.join(' ')} />;
}

import { type ReactElement, useEffect, useRef, useState } from 'react';
import type { Thumbnail as Shape } from '../../../worker/protocol';
import { type Answer, currentAnswer } from '../../store/results';
import { ask } from '../../store/solver';
import { colourScale, hasNodalLines, NO_UNIT } from '../colour-scale';
import { paintPlan } from '../flat/paint';
import { framed } from '../projection';
import styles from './shapes.module.css';

/** Twice the size on screen. */
const PIXELS = { width: 104, height: 80 };
const MARGINS = { side: 2, above: 2, below: 2 };
/** Lets the main picture come first, and skips rows that only scroll past. */
const DELAY_MILLISECONDS = 80;

/** Thumbnails are asked for one at a time, so that a solve never waits behind more than one. */
let queue: Promise<void> = Promise.resolve();

function paint(context: CanvasRenderingContext2D, { surface, values }: Shape, state: number): void {
  const range: [number, number] = [Math.min(0, ...values), Math.max(0, ...values)];
  const picture = { field: 'w', range } as const;
  // Higher shapes have more nodal lines, which at full width would hide the colours.
  const lines = { contour: 0, nodal: hasNodalLines(picture) ? Math.min(2, 8 / Math.sqrt(state + 1)) : 0 };
  const painting = { surface, values, scale: colourScale(picture, NO_UNIT), lines };
  paintPlan(context, painting, framed(surface, 0, 'top', PIXELS, MARGINS), 2);
}

/** One shape in plan with its nodal lines. It is drawn once in view, and fades while it is of an earlier answer. */
export function Thumbnail({ answer: { id, preview }, state }: { answer: Answer; state: number }): ReactElement {
  const canvas = useRef<HTMLCanvasElement>(null);
  const [drawn, setDrawn] = useState<number>();
  const due = preview || drawn === id ? null : id;

  useEffect(() => {
    const element = canvas.current;
    if (!element || due === null) return;
    let timer: ReturnType<typeof setTimeout> | undefined;
    let wanted = false;
    async function draw(): Promise<void> {
      const answer = currentAnswer();
      if (!wanted || answer?.id !== due) return;
      const shape = await ask(answer, 'thumbnail', state);
      const context = element?.getContext('2d', { willReadFrequently: true });
      if (!shape || !context) return;
      paint(context, shape, state);
      setDrawn(answer.id);
    }
    const observer = new IntersectionObserver((entries) => {
      wanted = entries.at(-1)?.isIntersecting ?? false;
      clearTimeout(timer);
      timer = setTimeout(() => {
        queue = queue.then(draw).catch(reportError);
      }, DELAY_MILLISECONDS);
    });
    observer.observe(element);
    return () => {
      wanted = false;
      observer.disconnect();
    };
  }, [due, state]);

  return <canvas ref={canvas} className={styles.thumbnail} {...PIXELS} data-current={drawn === id} />;
}

import type { KeyboardEvent, PointerEvent, ReactElement } from 'react';
import { clamp } from '../../geometry/plane';
import { usePanes } from './layout';
import styles from './workspace.module.css';

const [LEAST, EVEN, MOST] = [25, 50, 75];
const KEY_STEPS: Record<string, number> = {
  ArrowLeft: -5,
  ArrowUp: -5,
  ArrowRight: 5,
  ArrowDown: 5,
  Home: -100,
  End: 100,
};

function moveTo(split: number): void {
  usePanes.setState({ split: clamp(split, LEAST, MOST) });
}

/** Shares the room between its two neighbours. A double click shares it evenly. */
export function PaneDivider({ upright }: { upright: boolean }): ReactElement {
  const split = usePanes((state) => state.split);

  function drag({ currentTarget, pointerId, clientX, clientY }: PointerEvent): void {
    const first = currentTarget.previousElementSibling?.getBoundingClientRect();
    const second = currentTarget.nextElementSibling?.getBoundingClientRect();
    if (!currentTarget.hasPointerCapture(pointerId) || !first || !second) return;
    const [at, from, to] = upright ? [clientX, first.left, second.right] : [clientY, first.top, second.bottom];
    moveTo((100 * (at - from)) / (to - from));
  }

  function step(event: KeyboardEvent): void {
    if (!(event.key in KEY_STEPS)) return;
    event.preventDefault();
    moveTo(split + KEY_STEPS[event.key]);
  }

  return (
    // biome-ignore lint/a11y/useSemanticElements: a rule cannot be moved
    <div
      className={styles.divider}
      role="separator"
      tabIndex={0}
      aria-label="Size of the sketch"
      aria-orientation={upright ? 'vertical' : 'horizontal'}
      aria-valuemin={LEAST}
      aria-valuemax={MOST}
      aria-valuenow={Math.round(split)}
      onPointerDown={(event) => {
        event.preventDefault();
        event.currentTarget.setPointerCapture(event.pointerId);
      }}
      onPointerMove={drag}
      onDoubleClick={() => moveTo(EVEN)}
      onKeyDown={step}
    />
  );
}

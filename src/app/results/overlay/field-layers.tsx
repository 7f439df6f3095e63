/** The crosses, the extremes and the value under the pointer, on the sketch. */

import { type ReactNode, useEffect, useRef, useState } from 'react';
import type { Point } from '../../../model/types';
import { type Camera, toScreen } from '../../sketch/camera';
import type { LayerProps } from '../../sketch/layers/layer';
import { placeOf, pointerAt } from '../../sketch/pointer';
import { useOutcome } from '../../status/use-outcome';
import { useMarks } from '../../viewer/marks';
import styles from './layers.module.css';
import { useOverlays } from './overlays';
import { Raised } from './Raised';
import { freeSide, Tag, tagBox } from './Tag';
import { useObstacles } from './use-obstacles';

function strokesPath(strokes: Float64Array, camera: Camera): string {
  const point = (i: number): Point => toScreen(camera, [strokes[i], strokes[i + 1]]);
  return Array.from({ length: strokes.length / 4 }, (_, i) => `M${point(4 * i)}L${point(4 * i + 2)}`).join('');
}

export function CrossLayer({ camera }: LayerProps): ReactNode {
  const crosses = useOverlays((overlays) => overlays.crosses);
  const { dimmed } = useOutcome();
  if (!crosses) return null;
  return (
    <g className={styles.overlay} data-overlay="directions" data-stale={dimmed}>
      <path className={`${styles.positive} ${styles.arms}`} d={strokesPath(crosses.sagging, camera)} />
      <path className={`${styles.negative} ${styles.arms}`} d={strokesPath(crosses.hogging, camera)} />
    </g>
  );
}

/** The pins give way to the reactions' labels, which stand in the same places. */
export function PinLayer({ camera }: LayerProps): ReactNode {
  const pins = useOverlays((overlays) => (overlays.diagram ? null : overlays.pins));
  const { dimmed } = useOutcome();
  const group = useRef<SVGGElement>(null);
  const taken = [...useObstacles(group)];
  if (!pins) return null;
  const placed = pins.map(({ at: place, label }) => {
    const at = toScreen(camera, place);
    const side = freeSide(camera, at, label, taken) ?? [0, -1];
    taken.push(tagBox(camera, at, side, label));
    return { at, label, side };
  });
  return (
    <g ref={group}>
      <Raised name="extremes" stale={dimmed}>
        {placed.map(({ at, label, side }) => (
          <Tag key={`${at} ${label}`} camera={camera} at={at} side={side} text={label} dot />
        ))}
      </Raised>
    </g>
  );
}

function ReadoutTag({ camera, at, text }: { camera: Camera; at: Point; text: string }): ReactNode {
  const group = useRef<SVGGElement>(null);
  const side = freeSide(camera, at, text, useObstacles(group), [1, -1]) ?? [1, -1];
  return (
    <g ref={group}>
      <Raised name="readout">
        <Tag camera={camera} at={at} side={side} text={text} />
      </Raised>
    </g>
  );
}

export function ReadoutLayer({ camera }: LayerProps): ReactNode {
  const group = useRef<SVGGElement>(null);
  const [at, setAt] = useState<Point | null>(null);
  const readout = useMarks((marks) => marks.readout);

  useEffect(() => {
    const canvas = group.current?.ownerSVGElement;
    if (!canvas) return;
    const point = (pointer: Point | null): void => {
      setAt(pointer);
      useMarks.setState({ pointer });
    };
    // Only while merely pointing: a drag or a drawing tool has its own things to show there.
    const follow = (event: PointerEvent): void =>
      point(
        event.buttons === 0 && canvas.style.cursor !== 'crosshair' ? pointerAt(placeOf(canvas, event), event).at : null,
      );
    const listening = new AbortController();
    canvas.addEventListener('pointermove', follow, { signal: listening.signal });
    canvas.addEventListener('pointerleave', () => point(null), { signal: listening.signal });
    return () => listening.abort();
  }, []);

  return <g ref={group}>{at && readout && <ReadoutTag camera={camera} at={toScreen(camera, at)} text={readout} />}</g>;
}

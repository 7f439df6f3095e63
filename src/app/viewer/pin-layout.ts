import type { Point } from '../../model/types';
import type { Mark } from './marks';
import type { Size } from './projection';
import { type Pose, pixelOf } from './stage';

export const LABEL_HEIGHT = 20;
/** Generous for 11 px text, so that labels can be laid out without being measured. */
const LETTER_WIDTH = 6.4;
const GAP = 8;

export interface PlacedPin {
  label: string;
  dot: Point;
  /** The label's box. */
  left: number;
  top: number;
  width: number;
}

/** Each label goes above its dot, or else to the nearest row that is inside the pane and clear of the others. */
export function layOutPins(pins: { label: string; dot: Point }[], pane: Size): PlacedPin[] {
  const placed: PlacedPin[] = [];
  for (const { label, dot } of pins) {
    if (dot[0] < 0 || dot[1] < 0 || dot[0] > pane.width || dot[1] > pane.height) continue;
    const width = label ? Math.ceil(label.length * LETTER_WIDTH) + 12 : 0;
    const left = Math.max(2, Math.min(pane.width - width - 2, dot[0] - width / 2));
    const rows = [0, 1, 2].flatMap((row) => {
      const away = GAP + row * (LABEL_HEIGHT + 2);
      return [dot[1] - away - LABEL_HEIGHT, dot[1] + away];
    });
    const isClear = (top: number): boolean =>
      top >= 0 &&
      top + LABEL_HEIGHT <= pane.height &&
      placed.every(
        (other) =>
          Math.abs(other.top - top) >= LABEL_HEIGHT || other.left >= left + width || left >= other.left + other.width,
      );
    placed.push({ label, dot, left, top: rows.find(isClear) ?? rows[0], width });
  }
  return placed;
}

export function placePins(pose: Pose, marks: Record<string, Mark[]>, pane: Size): PlacedPin[] {
  const pins = Object.values(marks)
    .flat()
    .flatMap((mark) => {
      if (mark.kind !== 'pin') return [];
      const dot = pixelOf(pose, mark.at);
      return dot ? [{ label: mark.label, dot }] : [];
    });
  return layOutPins(pins, pane);
}

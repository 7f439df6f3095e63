/** What the results draw on the sketch and in the 3D view. It is a way of looking, so it is not undone. */

import { useEffect } from 'react';
import * as z from 'zod/mini';
import type { CutLine } from '../../../engine/post/cut';
import type { Crosses } from '../../../engine/post/directions';
import { point } from '../../../model/schema/parts';
import type { Point } from '../../../model/types';
import { documentStore } from '../../store/scopes';
import { setMarks } from '../../viewer/marks';

export interface Pin {
  at: Point;
  label: string;
}

/** Values drawn outward from an edge, as shares of the largest. The band breaks at NaN. */
export type Band = { at: Point; normal: Point; share: number }[];

export interface Diagram {
  bands: Band[];
  /** With the direction in which each label stands off, and the index of the support that it belongs to. */
  labels: (Pin & { side: Point; share: number; dot?: boolean; support?: number })[];
}

interface Drawn {
  pins: Pin[] | null;
  crosses: Crosses | null;
  diagram: Diagram | null;
}

interface Overlays extends Drawn {
  cut: CutLine | null;
  /** The point of the cut under the chart's cursor. */
  cutCursor: Point | null;
  showCrosses: boolean;
  showPins: boolean;
  /** Whether the design moments are on offer; `null` leaves it to the kind of model. */
  showDesign: boolean | null;
  reactionKind: 'none' | 'force' | 'moment';
}

export const useOverlays = documentStore<Overlays>(
  () => ({
    pins: null,
    crosses: null,
    diagram: null,
    cut: null,
    cutCursor: null,
    showCrosses: false,
    showPins: true,
    showDesign: null,
    reactionKind: 'none',
  }),
  { saved: { name: 'overlays', fields: { cut: z.object({ from: point, to: point }), showDesign: z.boolean() } } },
);

/** Draws `value` for as long as the caller is mounted. Memoise it. */
export function useDrawn<Name extends keyof Drawn>(name: Name, value: Drawn[Name]): void {
  useEffect(() => {
    useOverlays.setState({ [name]: value });
    return () => useOverlays.setState({ [name]: null });
  }, [name, value]);
}

useOverlays.subscribe(({ pins, crosses }, before) => {
  if (pins !== before.pins) {
    setMarks(
      'extremes',
      (pins ?? []).map((pin) => ({ kind: 'pin', ...pin })),
    );
  }
  if (crosses !== before.crosses) {
    const arms = crosses ? [crosses.sagging, crosses.hogging] : [];
    setMarks(
      'directions',
      arms.map((strokes) => ({ kind: 'strokes', strokes })),
    );
  }
});

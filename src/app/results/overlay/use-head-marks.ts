import { useEffect } from 'react';
import { columnsOf, rimOf } from '../../../engine/post/heads';
import type { Model } from '../../../model/types';
import { setMarks } from '../../viewer/marks';

/** Crosses out the heads of columns in the 3D view, since the colours inside them only continue those of the rim. */
export function useHeadMarks(model: Model): void {
  useEffect(() => {
    const ends = columnsOf(model).flatMap((column) => {
      const rim = rimOf(column);
      const cross = [1, 5, 3, 7].map((eighth) => rim[(eighth * rim.length) / 8]);
      return [...rim.flatMap((point, i) => [point, rim[(i + 1) % rim.length]]), ...cross];
    });
    setMarks('heads', ends.length > 0 ? [{ kind: 'strokes', strokes: Float64Array.from(ends.flat()) }] : []);
    return () => setMarks('heads', []);
  }, [model]);
}

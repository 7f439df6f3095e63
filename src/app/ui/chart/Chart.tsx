import { lazy, type ReactElement, Suspense } from 'react';
import { Boundary } from '../Boundary';
import { Note } from '../layout';
import type { ChartProps } from './chart-types';

export type { ChartProps, ChartSeries } from './chart-types';

const Plot = lazy(() => import('./Plot'));

/** Lines over a shared x, as wide as the container. The plotting library loads with the first chart. */
export function Chart({ height = 150, ...props }: ChartProps): ReactElement {
  return (
    <Boundary fallback={<Note>The chart could not be loaded. Reload the page.</Note>}>
      <Suspense fallback={<div style={{ height }} />}>
        <Plot {...props} height={height} />
      </Suspense>
    </Boundary>
  );
}

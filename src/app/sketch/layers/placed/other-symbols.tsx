import type { ReactElement } from 'react';
import { dropLoop } from '../../../../engine/intent/drops';
import { headSize } from '../../../../engine/intent/storey';
import type { ColumnSupport, LineSupport, Point, PointMass, PointSupport, Region } from '../../../../model/types';
import { toScreen } from '../../camera';
import { loopPath, polyline } from '../../paths';
import type { SymbolProps } from './marks';
import styles from './placed.module.css';

const ground = (y: number): string => `M-9 ${y}h18M-5 ${y}l-3 4M0 ${y}l-3 4M5 ${y}l-3 4M9 ${y}l-3 4`;

/** A pin on a triangle, or on a spring. */
export function PointSupportSymbol({ item, camera }: SymbolProps<PointSupport>): ReactElement {
  const { stiffness } = item;
  return (
    <g transform={`translate(${toScreen(camera, item.at)})`}>
      {stiffness === undefined ? (
        <path className={styles.solid} d="M0 0l6 11h-12z" />
      ) : (
        <path d="M0 0v5l5 1.5l-10 3l10 3l-10 3l5 1.5v3" />
      )}
      <path className={styles.thin} d={ground(stiffness === undefined ? 12 : 20)} />
      <circle className={styles.hollow} r={3} />
    </g>
  );
}

/** Filled where it is rigid, and hollow where it shortens. */
export function ColumnSymbol(props: SymbolProps<ColumnSupport>): ReactElement {
  const { item, camera } = props;
  const { at, drop } = item;
  const [x, y] = toScreen(camera, at);
  const [width, height] = headSize(item).map((length) => Math.max(length / camera.pixel, 5));
  const corner = item.size ? 0 : width / 2;
  return (
    <>
      {drop && (
        <g className={styles.drop}>
          <RegionSymbol {...props} item={{ loop: dropLoop(at, drop) }} />
        </g>
      )}
      <rect
        className={item.axial === 'fixed' ? styles.solid : styles.hollow}
        x={x - width / 2}
        y={y - height / 2}
        width={width}
        height={height}
        rx={corner}
      />
    </>
  );
}

export function MassSymbol({ item, camera }: SymbolProps<PointMass>): ReactElement {
  return (
    <g transform={`translate(${toScreen(camera, item.at)})`}>
      <circle className={styles.hollow} r={6.5} />
      <path className={styles.solid} stroke="none" d="M0 0h6.5A6.5 6.5 0 0 0 0 -6.5zM0 0h-6.5A6.5 6.5 0 0 0 0 6.5z" />
    </g>
  );
}

export function ProbeSymbol({ item, camera }: SymbolProps<Point>): ReactElement {
  return (
    <g transform={`translate(${toScreen(camera, item)})`}>
      <circle r={4.5} />
      <path className={styles.thin} d="M-9 0h18M0 -9v18" />
    </g>
  );
}

/** Broken where it is elastic. */
export function WallSymbol({ item: { from, to, stiffness }, camera }: SymbolProps<LineSupport>): ReactElement {
  const ends = [toScreen(camera, from), toScreen(camera, to)];
  return (
    <path className={styles.wall} strokeDasharray={stiffness === undefined ? undefined : '7 2'} d={polyline(ends)} />
  );
}

export function RegionSymbol({ item: { loop }, camera }: SymbolProps<Region>): ReactElement {
  return <path className={`${styles.area} ${styles.dashed}`} d={loopPath(camera, loop)} />;
}

import type { ReactElement } from 'react';
import type { ColumnSupport, LineSupport, Point, PointMass, PointSupport, Region } from '../../../../model/types';
import { toScreen } from '../../camera';
import { loopPath, polyline } from '../../paths';
import { Caption, type SymbolProps, valueText } from './marks';
import styles from './placed.module.css';

const ground = (y: number): string => `M-9 ${y}h18M-5 ${y}l-3 4M0 ${y}l-3 4M5 ${y}l-3 4M9 ${y}l-3 4`;

/** A pin on a triangle, or on a spring. */
export function PointSupportSymbol({ item, camera, units }: SymbolProps<PointSupport>): ReactElement {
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
      {stiffness !== undefined && <Caption at={[0, 33]}>{valueText(stiffness, 'pointSpring', units)}</Caption>}
    </g>
  );
}

export function WallSymbol({ item, camera }: SymbolProps<LineSupport>): ReactElement {
  return <path className={styles.wall} d={polyline([toScreen(camera, item.from), toScreen(camera, item.to)])} />;
}

export function ColumnSymbol({ item, camera }: SymbolProps<ColumnSupport>): ReactElement {
  const [x, y] = toScreen(camera, item.at);
  const diameter = 2 * (item.radius ?? 0);
  const [width, height] = (item.size ?? [diameter, diameter]).map((length) => Math.max(length / camera.pixel, 5));
  const corner = item.size ? 0 : width / 2;
  return (
    <rect className={styles.solid} x={x - width / 2} y={y - height / 2} width={width} height={height} rx={corner} />
  );
}

export function MassSymbol({ item, camera, units }: SymbolProps<PointMass>): ReactElement {
  return (
    <g transform={`translate(${toScreen(camera, item.at)})`}>
      <circle className={styles.hollow} r={6.5} />
      <path className={styles.solid} stroke="none" d="M0 0h6.5A6.5 6.5 0 0 0 0 -6.5zM0 0h-6.5A6.5 6.5 0 0 0 0 6.5z" />
      <Caption at={[0, -17]}>{valueText(item.mass, 'mass', units)}</Caption>
    </g>
  );
}

export function RegionSymbol({ item, camera }: SymbolProps<Region>): ReactElement {
  return <path className={`${styles.area} ${styles.dashed}`} d={loopPath(camera, item.loop)} />;
}

/** Labelled to the side, since a probe is often put under a load. */
export function ProbeSymbol({ item, index, camera }: SymbolProps<Point>): ReactElement {
  return (
    <g transform={`translate(${toScreen(camera, item)})`}>
      <circle r={4.5} />
      <path className={styles.thin} d="M-9 0h18M0 -9v18" />
      <Caption at={[18, 9]}>{`P${index + 1}`}</Caption>
    </g>
  );
}

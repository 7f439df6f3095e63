import type { ReactElement } from 'react';
import type { Point } from '../../model/types';
import type { SupportKind } from '../edits/supports';
import { polyline } from './paths';
import styles from './sketch.module.css';
import { course, SUPPORT_SYMBOLS, symbolsAlong } from './support-symbols';

interface Props {
  kind: SupportKind;
  points: Point[];
  side: number;
  /** The edge zigzags too finely for symbols to follow, so they follow its general course. */
  jagged?: boolean;
}

export function SupportedEdge({ kind, points, side, jagged }: Props): ReactElement {
  const { edgeWidth, filled } = SUPPORT_SYMBOLS[kind];
  return (
    <>
      <path
        className={styles.symbols}
        data-filled={filled}
        d={symbolsAlong(kind, jagged ? course(points) : points, side)}
      />
      <path className={styles.edge} strokeWidth={edgeWidth} d={polyline(points)} />
    </>
  );
}

export function SupportIcon({ kind }: { kind: SupportKind }): ReactElement {
  const points: Point[] = [
    [3, 7],
    [23, 7],
  ];
  return (
    <svg width={22} height={18} viewBox="0 0 26 21" aria-hidden="true">
      <path className={styles.plate} d="M3 1h20v6H3z" />
      <SupportedEdge kind={kind} points={points} side={1} />
    </svg>
  );
}

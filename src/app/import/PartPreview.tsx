import { type ReactElement, useMemo } from 'react';
import { loopBounds } from '../../geometry/loops';
import { boxAround, boxesMeet, boxHolds, distance } from '../../geometry/plane';
import type { Part, Parts } from '../../io/drawings/parts';
import type { Point } from '../../model/types';
import styles from './import.module.css';
import { pictureOf } from './picture';

/** In the picture's units: the radius of a ring round a repair, and the margin that keeps one in view. */
const RING = 14;
const MARGIN = 24;
/** Against the part's diagonal: the picture grows this far to show what was left out. */
const SURROUNDINGS = 0.15;

function drawMarks(
  part: Part,
  { leftOut, repaired, doubt }: Parts,
): { box: string; plate: string; marks: Record<keyof typeof LABELS, string> } {
  const { min, max } = loopBounds(part.outline);
  const size = distance(min, max);
  const around = boxAround([min, max], SURROUNDINGS * size);
  const lines = leftOut.filter((line) => boxesMeet(boxAround(line), around, 0));
  const held = lines.flat().filter((at) => boxHolds(around, at));
  const { width, height, place, path, plate } = pictureOf(part, [...held, ...(doubt?.lines.flat() ?? [])]);
  const rings = (places: Point[]): string => {
    // One ring stands for all the places in it.
    const apart = new Map(places.map(place).map((at) => [`${at.map((value) => Math.round(value / (2 * RING)))}`, at]));
    const half = (sign: number): string => `a${RING} ${RING} 0 0 0 ${2 * RING * sign} 0`;
    return [...apart.values()].map(([x, y]) => `M${x - RING} ${y}${half(1)}${half(-1)}`).join('');
  };
  const marks = {
    leftOut: path(lines),
    repaired: rings(repaired.filter((at) => boxHolds(boxAround([min, max]), at, size / 100))),
    doubted: doubt ? path(doubt.lines) + rings([doubt.at]) : '',
  };
  return { box: `${-MARGIN} ${-MARGIN} ${width + 2 * MARGIN} ${height + 2 * MARGIN}`, plate, marks };
}

const LABELS = { leftOut: 'Left out', repaired: 'Repaired', doubted: 'In doubt' } as const;

/** The part, with what was left out, repaired or doubted in its place. */
export function PartPreview({ part, found }: { part: Part; found: Parts }): ReactElement {
  const { box, plate, marks } = useMemo(() => drawMarks(part, found), [part, found]);
  const kinds = (Object.keys(LABELS) as (keyof typeof LABELS)[]).filter((kind) => marks[kind]);
  return (
    <>
      <svg className={`${styles.picture} ${styles.preview}`} viewBox={box} role="img" aria-label="Preview of the part">
        <path className={styles.plate} d={plate} />
        {kinds.map((kind) => (
          <path key={kind} className={styles[kind]} d={marks[kind]} />
        ))}
      </svg>
      {kinds.length > 0 && (
        <ul className={styles.legend} aria-label="Marks">
          {kinds.map((kind) => (
            <li key={kind} className={styles[kind]}>
              {LABELS[kind]}
            </li>
          ))}
        </ul>
      )}
    </>
  );
}

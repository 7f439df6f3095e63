/** What the supports and the held holes carry. In an envelope each has a row for either side. */
import { zip } from 'es-toolkit';
import type { ReactElement, ReactNode } from 'react';
import { envelopeSide, SIDES } from '../../../engine/post/shown';
import { useAttention } from '../../placed/use-attention';
import type { Answer } from '../../store/results';
import { hover, select } from '../../store/selection';
import { Note } from '../../ui/layout';
import { ResultRow, ResultTable } from '../parts/ResultTable';
import styles from './reactions.module.css';
import { type Carried, carriedRows } from './supports';

const MOMENTS = { Mx: 'couple', My: 'couple' } as const;

/** For each carrier, its sides. */
function sidedRows(answer: Answer): Carried[][] {
  const sides = envelopeSide(answer.result, answer.picture.state) ? SIDES : SIDES.slice(0, 1);
  return zip(...sides.map((side) => carriedRows(answer, side)));
}

function SupportRows({ sides, turning }: { sides: Carried[]; turning: boolean }): ReactElement {
  const target = { kind: 'support', index: sides[0].support ?? 0 } as const;
  const { selected, hovered } = useAttention(target);
  const enveloped = sides.length > 1;
  const button = (
    <button type="button" aria-pressed={selected} onClick={() => select(target)}>
      {sides[0].name}
    </button>
  );
  return (
    <tbody data-lit={selected || hovered} onPointerEnter={() => hover(target)} onPointerLeave={() => hover(null)}>
      {enveloped && (
        <tr>
          <th scope="rowgroup" colSpan={turning ? 4 : 2}>
            {button}
          </th>
        </tr>
      )}
      {sides.map(({ force, moments: [Mx, My] }, side) => (
        <ResultRow
          key={SIDES[side]}
          name={enveloped ? <small>{SIDES[side]}</small> : button}
          cells={turning ? [force, Mx, My] : [force]}
        />
      ))}
    </tbody>
  );
}

/** A row for each column, wall and point support, which lights it up on the sketch. */
export function SupportTable({ answer }: { answer: Answer }): ReactNode {
  const rows = sidedRows(answer).filter(([{ support }]) => support !== undefined);
  if (rows.length === 0) return null;
  const turning = rows.some(([{ moments }]) => moments.length > 0);
  const subject = rows.length > 1 ? `${rows.length} supports` : 'Support';
  return (
    <>
      <div className={styles.supports}>
        <ResultTable label="Support reactions" subject={subject} columns={{ Force: 'force', ...(turning && MOMENTS) }}>
          {rows.map((sides) => (
            <SupportRows key={sides[0].support} sides={sides} turning={turning} />
          ))}
        </ResultTable>
      </div>
      {turning && <Note>Mx and My resist a slope of the column’s head along x and along y.</Note>}
    </>
  );
}

/** The moments that pry each held hole, as they would a bolt. */
export function HoleTable({ answer }: { answer: Answer }): ReactNode {
  const rows = sidedRows(answer)
    .filter(([{ support }]) => support === undefined)
    .flatMap((sides) => sides.map((row, k) => (sides.length > 1 ? { ...row, name: `${row.name}, ${SIDES[k]}` } : row)));
  if (rows.length === 0) return null;
  return (
    <>
      <div className={styles.supports}>
        <ResultTable label="Moments on the holes" subject="Held hole" columns={MOMENTS}>
          <tbody>
            {rows.map(({ name, moments }) => (
              <ResultRow key={name} name={name} cells={moments} />
            ))}
          </tbody>
        </ResultTable>
      </div>
      <Note>Mx and My pry a hole about its centre. They resist a slope along x and along y.</Note>
    </>
  );
}

import type { ReactElement } from 'react';
import type { Side } from '../../../engine/post/envelope';
import { envelopeSide, SIDES } from '../../../engine/post/shown';
import { useAttention } from '../../placed/use-attention';
import { usePreferences } from '../../store/preferences';
import type { Answer } from '../../store/results';
import { hover, select } from '../../store/selection';
import { Note } from '../../ui/layout';
import fields from '../fields/fields.module.css';
import { shownLoadings } from '../static/shown-loadings';
import styles from './reactions.module.css';
import { type Bound, formatBound, largestIn, momentScale, type SupportRow, supportRows, totalUnit } from './supports';

interface RowProps {
  row: SupportRow;
  sides: Side[];
  /** One for each column of numbers. */
  writers: ((bound: Bound) => string)[];
}

function Row({ row: { index, name, force, moments }, sides, writers }: RowProps): ReactElement {
  const target = { kind: 'support', index } as const;
  const { selected, hovered } = useAttention(target);
  const enveloped = sides.length > 1;
  const button = (
    <button type="button" aria-pressed={selected} onClick={() => select(target)}>
      {name}
    </button>
  );
  return (
    <tbody data-lit={selected || hovered} onPointerEnter={() => hover(target)} onPointerLeave={() => hover(null)}>
      {enveloped && (
        <tr>
          <th scope="rowgroup" colSpan={1 + writers.length}>
            {button}
          </th>
        </tr>
      )}
      {sides.map((side) => (
        <tr key={side}>
          <th scope="row">{enveloped ? <small>{side}</small> : button}</th>
          {writers.map((write, column) => {
            const bound = [force, ...moments].at(column)?.[side];
            return (
              <td key={['F', 'Mx', 'My'][column]} title={enveloped && bound ? `From ${bound.from}` : undefined}>
                {bound && write(bound)}
              </td>
            );
          })}
        </tr>
      ))}
    </tbody>
  );
}

/** A row for each column, wall and point support, which lights it up on the sketch. */
export function SupportTable({ answer }: { answer: Answer }): ReactElement | null {
  const system = usePreferences(({ units }) => units);
  const { model, result, picture } = answer;
  const rows = supportRows(model, shownLoadings(answer));
  if (rows.length === 0) return null;
  const sides = envelopeSide(result, picture.state) ? SIDES : SIDES.slice(0, 1);
  const [force, moment] = [totalUnit('force', system), totalUnit('moment', system)];
  const forces = largestIn(rows.map((row) => row.force));
  const moments = momentScale(rows, answer.surface.frame.size);
  const turning = rows.some((row) => row.moments.length > 0);
  const columns = [
    { title: 'Force', unit: force, scale: forces },
    ...(turning ? ['Mx', 'My'] : []).map((title) => ({ title, unit: moment, scale: moments })),
  ];
  const writers = columns.map(
    ({ unit, scale }) =>
      (bound: Bound): string =>
        formatBound(bound, result.error, unit, scale),
  );
  return (
    <>
      <div className={styles.supports}>
        <table className={fields.table} aria-label="Support reactions">
          <thead>
            <tr>
              <th scope="col">{rows.length > 1 ? `${rows.length} supports` : 'Support'}</th>
              {columns.map(({ title, unit }) => (
                <th key={title} scope="col">
                  {title}
                  <small>{unit.symbol}</small>
                </th>
              ))}
            </tr>
          </thead>
          {rows.map((row) => (
            <Row key={row.index} row={row} sides={sides} writers={writers} />
          ))}
        </table>
      </div>
      {turning && <Note>Mx and My resist a slope of the column’s head along x and along y.</Note>}
    </>
  );
}

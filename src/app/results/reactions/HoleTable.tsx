import type { ReactElement } from 'react';
import { envelopeSide, SIDES } from '../../../engine/post/shown';
import { usePreferences } from '../../store/preferences';
import type { Answer } from '../../store/results';
import { Note } from '../../ui/layout';
import fields from '../fields/fields.module.css';
import { shownLoadings } from '../static/shown-loadings';
import styles from './reactions.module.css';
import { formatBound, holeRows, momentScale, totalUnit } from './supports';

/** The moments that pry each held hole, as they would a bolt. */
export function HoleTable({ answer }: { answer: Answer }): ReactElement | null {
  const system = usePreferences(({ units }) => units);
  const { model, result, picture, surface } = answer;
  const rows = holeRows(model, shownLoadings(answer));
  if (rows.length === 0) return null;
  const sides = envelopeSide(result, picture.state) ? SIDES : SIDES.slice(0, 1);
  const [unit, scale] = [totalUnit('moment', system), momentScale(rows, surface.frame.size)];
  return (
    <>
      <div className={styles.supports}>
        <table className={fields.table} aria-label="Moments on the holes">
          <thead>
            <tr>
              <th scope="col">Held hole</th>
              {['Mx', 'My'].map((title) => (
                <th key={title} scope="col">
                  {title}
                  <small>{unit.symbol}</small>
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.flatMap(({ name, moments }) =>
              sides.map((side) => (
                <tr key={name + side}>
                  <th scope="row">{sides.length > 1 ? `${name}, ${side}` : name}</th>
                  {moments.map((range, axis) => (
                    <td key={'xy'[axis]} title={sides.length > 1 ? `From ${range[side].from}` : undefined}>
                      {formatBound(range[side], result.error, unit, scale)}
                    </td>
                  ))}
                </tr>
              )),
            )}
          </tbody>
        </table>
      </div>
      <Note>Mx and My pry a hole about its centre. They resist a slope along x and along y.</Note>
    </>
  );
}

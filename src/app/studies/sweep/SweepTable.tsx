import { type KeyboardEvent, type ReactElement, useMemo } from 'react';
import type { AnyModel } from '../../../model/beam-types';
import { withMinus, withUnitLabel } from '../../../model/format';
import type { Cell } from '../../../studies/sweep/view/view';
import { cellText, matchText, remarksOf, worstErrorText } from '../../../studies/sweep/view/wording';
import { Swatch } from '../../ui/chart/Swatch';
import shared from '../studies.module.css';
import { placeText, type Shown } from './curves';
import { picturePlaces, ShapePicture } from './ShapePicture';
import styles from './sweep.module.css';
import { useUnits } from './units';

const TONES = { failed: 'danger', unconverged: 'warning', solved: undefined, waiting: undefined };
const MOVES: Record<string, [rows: number, columns: number]> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
};

/** The table is one stop for Tab, and the arrow keys move within it. */
function moveFocus(event: KeyboardEvent<HTMLButtonElement>, row: number, column: number): void {
  const move = MOVES[event.key];
  if (!move) return;
  event.preventDefault();
  event.currentTarget
    .closest('tbody')
    ?.rows[row + move[0]]?.cells[column + 1 + move[1]]?.querySelector('button')
    ?.focus();
}

interface Props extends Shown {
  model: AnyModel;
  onOpen(cell: Cell): void;
}

export function SweepTable({ model, findings, view, curves, unit, title, onOpen }: Props): ReactElement {
  const pictured = curves.some(({ picture }) => picture);
  const places = useMemo(() => (pictured ? picturePlaces(model) : []), [model, pictured]);
  const units = useUnits();
  const [first, second] = findings.parameters;

  function content(cell: Cell, row: number, column: number): ReactElement {
    const { point, reading, poorMatch } = cell;
    const place = placeText(findings.parameters, point.values, units);
    return (
      <button
        type="button"
        tabIndex={row + column === 0 ? 0 : -1}
        title={[`Open the model at ${place}`, ...remarksOf(point)].join('\n')}
        data-tone={TONES[point.status] ?? (point.advice?.length ? 'warning' : undefined)}
        onKeyDown={(event) => moveFocus(event, row, column)}
        onClick={() => onOpen(cell)}
      >
        {point.status === 'unconverged' && <em>not converged</em>}
        {poorMatch !== undefined && <em data-tone="warning">MAC {matchText(poorMatch)}</em>}
        <span>{withMinus(cellText(cell, unit.size)) || '·'}</span>
        {view.order === 'shape' && <small>{reading && ` #${reading.at}`}</small>}
      </button>
    );
  }

  return (
    <div className={`${shared.table} ${styles.values}`}>
      <table aria-label={title}>
        <thead>
          {second && (
            <tr>
              <td />
              <th scope="colgroup" colSpan={curves.length}>
                {second.label}
              </th>
              <td />
            </tr>
          )}
          <tr>
            <th scope="col">{withUnitLabel(first.label, units.of(first.measure))}</th>
            {curves.map(({ label, look, picture }) => (
              <th key={look} scope="col">
                {picture && <ShapePicture shape={picture} places={places} />}
                <Swatch look={look} />
                {label}
              </th>
            ))}
            <th scope="col">Worst error</th>
          </tr>
        </thead>
        <tbody>
          {first.values.map((value, row) => (
            <tr key={value}>
              <th scope="row">{units.number(value, first.measure)}</th>
              {curves.map(({ look, cells }, column) => (
                <td key={look}>{content(cells[row], row, column)}</td>
              ))}
              <td>
                <small>{worstErrorText(curves.map(({ cells }) => cells[row]))}</small>
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

import { type ReactElement, useMemo } from 'react';
import { sectionField } from '../../../engine/mechanics/section';
import { toMatrix } from '../../../engine/mechanics/symmetric3';
import { formatNumber, formatScientific, withMinus } from '../../../model/format';
import type { Section, Symmetric3 } from '../../../model/types';
import { useUnit } from '../../store/preferences';
import { Note } from '../../ui/layout';
import { cleanMatrices } from './convert';
import styles from './sections.module.css';

export const MATRICES = {
  A: { meaning: 'stretching', quantity: 'membrane' },
  B: { meaning: 'coupling', quantity: 'force' },
  D: { meaning: 'bending', quantity: 'couple' },
} as const;

export type MatrixName = keyof typeof MATRICES;

function formatEntry(value: number): string {
  const text = Math.abs(value) >= 1e6 ? formatScientific(value, 4) : formatNumber(value, 4);
  return withMinus(text);
}

function Matrix({ name, entries }: { name: MatrixName; entries: Symmetric3 }): ReactElement {
  const { meaning, quantity } = MATRICES[name];
  const unit = useUnit(quantity);
  const values = toMatrix(entries);
  return (
    <table className={styles.matrix}>
      <caption>
        <b>{name}</b> {meaning}, {unit.symbol}
      </caption>
      <tbody>
        {[0, 3, 6].map((row) => (
          <tr key={row}>
            {[row, row + 1, row + 2].map((index) => (
              <td key={index} data-zero={values[index] === 0}>
                {formatEntry(values[index] / unit.size)}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function describeCoupling({ A, B, D }: Record<MatrixName, Symmetric3>): string {
  const skew = (matrix: Symmetric3): boolean => matrix[2] !== 0 || matrix[4] !== 0;
  const notes = [
    B.some((entry) => entry !== 0)
      ? 'B is not zero: bending stretches the mid-plane, so it matters how the edges are held in their plane.'
      : 'B is zero: bending and stretching are independent.',
    skew(A) && 'A₁₆ and A₂₆ make it shear when stretched.',
    skew(D) && 'D₁₆ and D₂₆ make it twist when bent.',
  ];
  return notes.filter(Boolean).join(' ');
}

/** Of a section that is the same all over, in the order x, y, xy. */
export function Matrices({ section }: { section: Section }): ReactElement {
  const matrices = useMemo(() => cleanMatrices(sectionField(section).at(0, 0)), [section]);
  return (
    <>
      {(['A', 'B', 'D'] as const).map((name) => (
        <Matrix key={name} name={name} entries={matrices[name]} />
      ))}
      <Note>{describeCoupling(matrices)}</Note>
    </>
  );
}

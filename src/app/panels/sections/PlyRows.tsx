import type { ReactElement } from 'react';
import type { PlyProfile } from '../../../engine/post/plies';
import { STRESS_SYMBOLS } from '../../../engine/tables/plies';
import { formatNumber, withMinus } from '../../../model/format';
import type { Unit } from '../../../model/units';
import { useUnit } from '../../store/preferences';
import { formatStress } from './ply-values';
import styles from './rows.module.css';

/** A row for each face of each ply, or for each sampled depth of a graded section. */
export function PlyRows({
  plies,
  components,
  unit,
}: {
  plies: PlyProfile[];
  components: number[];
  unit: Unit;
}): ReactElement {
  const depth = useUnit('thickness');
  const signed = (value: number): string => withMinus(formatNumber(value, 4));
  const numbered = plies.map((ply, index) => ({ ...ply, number: index + 1 }));
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it
    <div className={styles.rows} tabIndex={0}>
      <table>
        <thead>
          <tr>
            <th scope="col">{plies[0].graded ? `z, ${depth.symbol}` : 'Ply'}</th>
            {components.map((component) => (
              <th key={component} scope="col">
                {STRESS_SYMBOLS[component]}
              </th>
            ))}
          </tr>
        </thead>
        {numbered.map(({ number, angle, graded, levels }) => (
          <tbody key={number}>
            {levels.map((level, row) => (
              <tr key={level.z}>
                {graded ? (
                  <th scope="row">{signed(level.z / depth.size)}</th>
                ) : (
                  <th scope="row" aria-label={`Ply ${number}, ${row === 0 ? 'top' : 'bottom'} face`}>
                    {row === 0 && (
                      <>
                        {number} <small>{signed(angle)}°</small>
                      </>
                    )}
                  </th>
                )}
                {components.map((component) => (
                  <td key={component}>{formatStress(level, component, unit)}</td>
                ))}
              </tr>
            ))}
          </tbody>
        ))}
      </table>
    </div>
  );
}

import type { ReactElement } from 'react';
import { formatResult } from '../../../model/format';
import { useUnit } from '../../store/preferences';
import type { Answer } from '../../store/results';
import { Note } from '../../ui/layout';
import styles from '../fields/fields.module.css';
import { shownLoadings } from '../static/shown-loadings';

/** The load against the reactions, for each loading of an envelope. Its bounds themselves balance nothing. */
export function Equilibrium({ answer }: { answer: Answer }): ReactElement {
  const unit = useUnit('force');
  const loadings = shownLoadings(answer);
  const scale = Math.max(...loadings.map(({ load }) => Math.abs(load)));
  const write = (value: number): string => formatResult(value, answer.result.error, unit, scale);
  return (
    <>
      <table className={`${styles.table} ${styles.wrapped}`} aria-label="Equilibrium">
        <thead>
          <tr>
            <th scope="col">Equilibrium</th>
            {['Load', 'Reactions'].map((title) => (
              <th key={title} scope="col">
                {title}
                <small>{unit.symbol}</small>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {loadings.map(({ name, load, reaction }) => (
            <tr key={name}>
              <th scope="row">{name}</th>
              <td>{write(load)}</td>
              <td>{write(reaction)}</td>
            </tr>
          ))}
        </tbody>
      </table>
      <Note>Each maximum and minimum may come from another loading, so they do not add up to a load.</Note>
    </>
  );
}

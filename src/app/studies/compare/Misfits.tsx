import type { ReactNode } from 'react';
import type { MethodRuns } from '../../../studies/compare/compare';
import { Message } from '../../wording/Message';
import styles from './compare.module.css';

/** The methods that cannot solve the model, each with its reason. */
export function Misfits({ methods }: { methods: MethodRuns[] }): ReactNode {
  const misfits = methods.filter(({ obstacle }) => obstacle);
  if (misfits.length === 0) return null;
  return (
    <details className={styles.misfits} open={methods.length - misfits.length < 2}>
      <summary>{misfits.length === 1 ? 'One method does' : `${misfits.length} methods do`} not fit this model</summary>
      <dl>
        {misfits.map(({ name, title, obstacle }) => (
          <div key={name}>
            <dt>{title}</dt>
            <dd>
              <Message>{obstacle ?? ''}</Message>
            </dd>
          </div>
        ))}
      </dl>
    </details>
  );
}

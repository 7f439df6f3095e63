import type { ReactElement } from 'react';
import { envelopeSide } from '../../../engine/post/shown';
import { useUnit } from '../../store/preferences';
import type { Answer } from '../../store/results';
import { Note } from '../../ui/layout';
import { formatPlace, formatResult } from '../format';
import styles from '../results.module.css';
import { shownLoadings } from './shown-loadings';

/** The largest deflection of the loading on show. In an envelope it is that of the worst loading, up or down. */
export function Headline({ answer }: { answer: Answer }): ReactElement {
  const [length, deflection] = [useUnit('length'), useUnit('deflection')];
  const { result, picture, surface } = answer;
  const { name, maxDeflection, maxDeflectionAt } = shownLoadings(answer).reduce((worst, loading) =>
    Math.abs(loading.maxDeflection) > Math.abs(worst.maxDeflection) ? loading : worst,
  );
  const place = maxDeflectionAt && formatPlace(maxDeflectionAt, length, surface.frame.size);
  const enveloped = envelopeSide(result, picture.state);
  return (
    <div className={styles.headline}>
      <span>Largest deflection{enveloped && ' of any loading'}</span>
      <p>
        <b>{formatResult(maxDeflection, result.error, deflection)}</b> {deflection.symbol}
      </p>
      {maxDeflection !== 0 && <Note>{`at ${place} ${length.symbol}${enveloped ? `, from ${name}` : ''}`}</Note>}
    </div>
  );
}

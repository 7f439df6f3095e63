import { ChevronDown, GitCompareArrows, TriangleAlert } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { type Check, isLarge, REFERENCE_METHOD } from '../../engine/check';
import { checkNotes, checkPhrase, checkRows, signedDeviation } from '../../io/check-text';
import { formatError, withMinus } from '../../model/format';
import { useOutcome } from '../status/use-outcome';
import { Note, Readout } from '../ui/layout';
import { Message } from '../wording/Message';
import { AutoButton } from './AutoButton';
import styles from './methods.module.css';

function headline(check: Check): string {
  if (check.deviation === null) return 'Not checked against auto';
  const moments = check.momentDeviation ?? 0;
  if (isLarge(check) && !isLarge({ ...check, momentDeviation: null }))
    return `Moments ${formatError(moments)} from auto`;
  return `${checkRows(check)[0][0]} ${checkPhrase(check)}`;
}

function Details({ check, noun }: { check: Check; noun: string }): ReactElement {
  const each = (check.values ?? []).map(({ deviation }, index) => [
    `${noun} ${index + 1}`,
    withMinus(signedDeviation(deviation)),
  ]);
  return (
    <div className={styles.details}>
      <div>
        {(each.length > 0 ? each : checkRows(check)).map(([label, value]) => (
          <Readout key={label} label={label} value={value} />
        ))}
      </div>
      {checkNotes(check).map((note) => (
        <Note key={note}>
          <Message>{note}</Message>
        </Note>
      ))}
    </div>
  );
}

/** Stands above the numbers of a named method, and says how far they lie from those of `auto`. */
export function CheckCard(): ReactNode {
  const { answer, status, dimmed } = useOutcome();
  if (!answer || answer.result.method === REFERENCE_METHOD || status === 'failed') return null;
  const check = dimmed ? undefined : answer.check;
  if (!check) {
    return (
      <section className={styles.check} aria-label="Deviation from auto" aria-busy>
        <p className={styles.headline}>
          <GitCompareArrows /> {answer.preview ? 'Checked when you let go' : 'Checking against auto…'}
        </p>
      </section>
    );
  }
  const large = isLarge(check);
  const doubtful = large || check.deviation === null;
  return (
    <section className={styles.check} aria-label="Deviation from auto" data-doubtful={doubtful}>
      <details>
        <summary className={styles.headline}>
          {doubtful ? <TriangleAlert /> : <GitCompareArrows />}
          <span>{headline(check)}</span>
          <ChevronDown />
        </summary>
        <Details check={check} noun={answer.model.analysis?.type === 'backbone' ? 'Amplitude' : 'Mode'} />
      </details>
      {doubtful && (
        <div className={styles.details} role="alert">
          <p>
            {large
              ? 'Do not rely on these results. Refine the method’s options, or use auto.'
              : 'Nothing tells how accurate these results are.'}
          </p>
          {large && <AutoButton />}
        </div>
      )}
    </section>
  );
}

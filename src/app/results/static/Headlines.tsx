import type { ReactElement } from 'react';
import { passesLinear } from '../../../engine/advice/wording';
import { loadingFindings } from '../../../engine/analyses/static/tables';
import type { Loading } from '../../../engine/post/loadings';
import { envelopeSide } from '../../../engine/post/shown';
import type { Answer } from '../../store/results';
import { Headline } from '../parts/findings';
import styles from '../results.module.css';
import { shownLoadings } from './shown-loadings';

/** What linear theory gives is only for comparison, and needs no more digits than this. */
const COMPARED = 1e-3;

const sizeOf = (loading: Loading): number => Math.abs((loading.largeDeflection ?? loading).maxDeflection ?? 0);

/**
 * The largest deflection of the loading on show, and its stress too where large-deflection theory leads. In an envelope
 * they are those of the loading that deflects most, up or down.
 */
export function Headlines({ answer }: { answer: Answer }): ReactElement {
  const { result, picture } = answer;
  const loading = shownLoadings(answer).reduce((worst, own) => (sizeOf(own) > sizeOf(worst) ? own : worst));
  const { name, type, largeDeflection } = loading;
  const enveloped = envelopeSide(result, picture.state);
  const governs = type === 'combination' && name === result.governing;
  const remark = enveloped ? `from ${name}` : governs ? `under ${name}, which governs` : undefined;
  const [deflection, stress] = loadingFindings(loading, result).map((own) => ({
    ...own,
    beside: own.beside?.map((linear) => ({ ...linear, error: Math.max(linear.error ?? 0, COMPARED) })),
  }));
  // So it is during a drag, which does not wait for the large-deflection answer.
  const doubted = !largeDeflection && passesLinear(result);
  const label = `${deflection.label}${enveloped ? ' of any loading' : ''}${doubted ? ', by linear theory' : ''}`;
  return (
    <>
      <Headline answer={answer} finding={{ ...deflection, label, remark }} />
      {stress && <Headline answer={answer} finding={stress} />}
      {largeDeflection && (
        <p className={styles.divide}>
          The plate stretches, so these are by large-deflection theory. The picture and all below are linear.
        </p>
      )}
    </>
  );
}

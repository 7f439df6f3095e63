import type { ReactElement } from 'react';
import { passesLinear } from '../../../engine/advice/wording';
import { loadingFindings } from '../../../engine/analyses/static/tables';
import { envelopeSide, loadingAt } from '../../../engine/post/shown';
import type { LoadingResult } from '../../../engine/result';
import type { Finding } from '../../../engine/table';
import { formatPlace, formatResult } from '../../../model/format';
import { useUnit } from '../../store/preferences';
import type { Answer } from '../../store/results';
import { Note } from '../../ui/layout';
import styles from '../results.module.css';
import { shownLoadings } from './shown-loadings';

const sizeOf = (loading: LoadingResult): number => Math.abs((loading.largeDeflection ?? loading).maxDeflection);

function Figure({ figure, size, source }: { figure: Finding; size: number; source?: string }): ReactElement {
  const { label, dimension, value, error = null, at, remark, beside: [linear] = [] } = figure;
  const [length, unit] = [useUnit('length'), useUnit(dimension)];
  const where = [at && `at ${formatPlace([at[0], at[1]], length, size)} ${length.symbol}`, remark, source];
  return (
    <div className={styles.headline}>
      <span>{label}</span>
      <p>
        <b>{formatResult(Number(value), error, unit)}</b> {unit.symbol}
        {linear && (
          <small>{` linear: ${formatResult(Number(linear.value), Math.max(linear.error ?? 0, 1e-3), unit)}`}</small>
        )}
      </p>
      {value !== 0 && <Note>{where.filter(Boolean).join(', ')}</Note>}
    </div>
  );
}

/**
 * The largest deflection of the loading on show, and its stress too where large-deflection theory leads. In an envelope
 * they are those of the loading that deflects most, up or down.
 */
export function Headline({ answer }: { answer: Answer }): ReactElement {
  const { result, picture, surface } = answer;
  const loading = shownLoadings(answer).reduce((worst, own) => (sizeOf(own) > sizeOf(worst) ? own : worst));
  const { name } = loading;
  const enveloped = envelopeSide(result, picture.state);
  const governs = result.combinations?.some(
    (own) => own === loadingAt(result, picture.state) && name === result.governing,
  );
  const source = enveloped ? `from ${name}` : governs ? `under ${name}, which governs` : undefined;
  const [first, ...others] = loadingFindings(loading, result);
  // So it is during a drag, which does not wait for the large-deflection answer.
  const doubted = !loading.largeDeflection && passesLinear(result);
  const label = `Largest deflection${enveloped ? ' of any loading' : ''}${doubted ? ', by linear theory' : ''}`;
  const lead = { ...first, label };
  return (
    <>
      {[lead, ...others].map((figure) => (
        <Figure
          key={figure.dimension}
          figure={figure}
          size={surface.frame.size}
          source={figure === lead ? source : undefined}
        />
      ))}
      {loading.largeDeflection && (
        <p className={styles.divide}>
          The plate stretches, so these are by large-deflection theory. The picture and all below are linear.
        </p>
      )}
    </>
  );
}

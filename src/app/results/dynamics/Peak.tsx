import type { ReactElement, ReactNode } from 'react';
import { dynamicPeak } from '../../../engine/analyses/dynamics/peaks';
import { formatPlace, formatResult } from '../../../model/format';
import type { Point } from '../../../model/types';
import { useUnit } from '../../store/preferences';
import type { Answer } from '../../store/results';
import { Button } from '../../ui/Button';
import { Note } from '../../ui/layout';
import { addProbe } from '../fields/probe-edits';
import shared from '../results.module.css';
import styles from './dynamics.module.css';
import { formatWhen, UNBOUNDED } from './peak-words';

/** The peak is found among samples, which is a little less exact than the solution. */
export const SAMPLING_ERROR = 1e-3;

/** More lines than this cannot be told apart. The CSV has every probe. */
export const CHARTED_PROBES = 6;

interface Props {
  answer: Answer;
  title: string;
  peak: { w: number; at: Point } | null;
  /** Follows the place. */
  when?: string;
  /** The solver found it, and its estimate covers it. */
  exact?: boolean;
  children?: ReactNode;
}

export function Peak({ answer: { result, surface }, title, peak, when = '', exact, children }: Props): ReactElement {
  const [length, unit] = [useUnit('length'), useUnit('deflection')];
  const error = result.error === null || exact ? result.error : Math.max(result.error, SAMPLING_ERROR);
  return (
    <div className={shared.headline}>
      <span>{title}</span>
      <p>
        {peak?.w === Infinity ? (
          <b>{UNBOUNDED}</b>
        ) : (
          <>
            <b>{peak ? formatResult(peak.w, error, unit) : '–'}</b> {unit.symbol}
          </>
        )}
      </p>
      {peak && peak.w !== 0 && (
        <Note>{`at ${formatPlace(peak.at, length, surface.frame.size)} ${length.symbol}${when}`}</Note>
      )}
      {children}
    </div>
  );
}

/** The largest motion anywhere, over the whole analysis. `onShow` is told its time or frequency. */
export function TruePeak({
  answer,
  title,
  onShow,
}: Pick<Props, 'answer' | 'title'> & { onShow: ((when: number) => void) | null }): ReactNode {
  const { largestAnywhere } = answer.result;
  if (!largestAnywhere) return null;
  const peak = dynamicPeak(largestAnywhere);
  const when = `, at ${formatWhen(answer.result, peak)}`;
  return (
    <Peak answer={answer} title={title} peak={{ w: peak.value, at: largestAnywhere.at }} when={when} exact>
      {onShow && peak.value !== 0 && Number.isFinite(peak.value) && <PeakButton onClick={() => onShow(peak.when)} />}
    </Peak>
  );
}

export function PeakButton({ label = 'Go to the peak', onClick }: { label?: string; onClick(): void }): ReactElement {
  return (
    <div className={styles.actions}>
      <Button look="filled" onClick={onClick}>
        {label}
      </Button>
    </div>
  );
}

export function ProbeOffer({ chart, at }: { chart: string; at: Point | undefined }): ReactElement {
  return (
    <>
      <Note>The {chart} is drawn at the probes, and this plate has none.</Note>
      <Button look="filled" disabled={!at} onClick={() => at && addProbe(at)}>
        Add a probe where it moves most
      </Button>
    </>
  );
}

export function UnchartedProbes({ count }: { count: number }): ReactNode {
  return (
    count > CHARTED_PROBES && <Note>The chart has the first {CHARTED_PROBES} probes. Export the CSV for all.</Note>
  );
}

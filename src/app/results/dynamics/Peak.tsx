/** The peaks of a transient or a harmonic analysis. */
import type { ReactElement, ReactNode } from 'react';
import { dynamicPeak, probePeaks } from '../../../engine/analyses/dynamics/peaks';
import { motionFinding } from '../../../engine/analyses/dynamics/tables';
import type { AnyResult } from '../../../engine/analyses/tables';
import { isLaminated } from '../../../engine/mechanics/traits';
import type { Finding, State } from '../../../engine/table';
import { writeState } from '../../../io/table-text';
import type { Point } from '../../../model/types';
import type { Answer } from '../../store/results';
import { useView } from '../../store/view';
import { Button } from '../../ui/Button';
import { Note } from '../../ui/layout';
import { addProbe } from '../fields/probe-edits';
import { Headline, Readouts } from '../parts/findings';
import { useStyle } from '../parts/style';
import { useAsked } from '../parts/use-asked';
import styles from './dynamics.module.css';

/** The peak is found among samples, which is a little less exact than the solution. */
const SAMPLING_ERROR = 1e-3;

/** More lines than this cannot be told apart. The CSV has every probe. */
export const CHARTED_PROBES = 6;

/** The largest deflection of one state, which is a dash until the worker has found it. */
export function sampledPeak(
  { error }: AnyResult,
  label: string,
  peak: { w: number; at: Point } | null,
  state?: State,
): Finding {
  const accuracy = { error: error === null ? null : Math.max(error, SAMPLING_ERROR) };
  return { label, dimension: 'deflection', value: peak?.w ?? Number.NaN, at: peak?.at, state, ...accuracy };
}

interface Props {
  answer: Answer;
  /** Is told the time or frequency of the peak, where the view can show that very instant. */
  onShow?: ((when: number) => void) | null;
}

/** The largest motion anywhere, over the whole analysis. */
export function TruePeak({ answer, title, onShow }: Props & { title: string }): ReactNode {
  const { largestAnywhere } = answer.result;
  if (!largestAnywhere) return null;
  const peak = dynamicPeak(largestAnywhere);
  return (
    <Headline answer={answer} finding={{ ...motionFinding(answer.result, title, peak), at: largestAnywhere.at }}>
      {onShow && peak.value !== 0 && Number.isFinite(peak.value) && <PeakButton onClick={() => onShow(peak.when)} />}
    </Headline>
  );
}

const SEARCHING: Finding = {
  label: 'Largest von Mises stress',
  dimension: 'stress',
  value: Number.NaN,
  remark: 'Searching…',
};

/** The largest von Mises stress of the whole plate over the whole analysis, whatever is on show. */
export function StressPeak({ answer, onShow }: Props): ReactNode {
  const wanted = !isLaminated(answer.model);
  const { reply, current } = useAsked(answer, 'stressPeak', wanted ? [] : null);
  if (!wanted || (current && !reply)) return null;
  if (!current || !reply) return <Headline answer={answer} finding={SEARCHING} />;
  const show = (): void => {
    useView.setState({ field: `${reply.face}VonMises` });
    onShow?.(reply.when);
  };
  return (
    <Headline answer={answer} finding={reply}>
      {onShow && <PeakButton label="Go to this stress" onClick={show} />}
    </Headline>
  );
}

export function ProbePeaks({ result, most = CHARTED_PROBES }: { result: AnyResult; most?: number }): ReactElement {
  const style = useStyle();
  const findings = probePeaks(result).map((peak, probe) => {
    const own = motionFinding(result, '', peak);
    return { ...own, label: `Peak of ${style.probe(probe)}, ${writeState(own.state, style)}` };
  });
  return <Readouts findings={findings.slice(0, most)} />;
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

import type { ReactNode } from 'react';
import { peakScale } from '../../../engine/analyses/dynamics/peaks';
import { FIELDS } from '../../../engine/field-names';
import { risingSet } from '../../../model/dynamic-lists';
import { toDigits } from '../../../model/rounding';
import { toleranceOf } from '../../../model/tolerance';
import { LoadStarts } from '../../panels/loads/LoadStarts';
import { PlyStresses } from '../../panels/sections/PlyStresses';
import { currentModel } from '../../store/document';
import type { Answer } from '../../store/results';
import { useView } from '../../store/view';
import { Button } from '../../ui/Button';
import { Note } from '../../ui/layout';
import type { AnalysisView } from '../analysis-view';
import {
  PeakButton,
  ProbeOffer,
  ProbePeaks,
  StressPeak,
  sampledPeak,
  TruePeak,
  UnchartedProbes,
} from '../dynamics/Peak';
import { setAnalysis } from '../dynamics/settings';
import { formatTime } from '../dynamics/time-unit';
import { ExtremeList } from '../fields/ExtremeList';
import { FieldPicker } from '../fields/FieldPicker';
import { CONTOURED_FIELDS, offeredFields } from '../fields/offered-fields';
import { ProbeTable } from '../fields/ProbeTable';
import { Headline } from '../parts/findings';
import { useAsked } from '../parts/use-asked';
import { HistoryChart } from './HistoryChart';
import { goTo } from './playback';
import { NEW_TRANSIENT, TransientSettings } from './TransientSettings';

const timesOf = ({ model: { analysis } }: Answer): number[] => (analysis?.type === 'transient' ? analysis.times : []);

/** Extremes and tables take too long to follow an animation, and could not be read during one. */
function useStill(answer: Answer): boolean {
  return useView(({ playing }) => !playing) || timesOf(answer).length < 2;
}

const caption: AnalysisView['caption'] = (answer) => {
  const { symbol, label } = FIELDS[answer.picture.field];
  const times = timesOf(answer);
  return [symbol, `${label}, at ${formatTime(times[answer.picture.state], times)}`];
};

/** A sudden load sets the highest modes ringing, which matter to the forces long after they cease to move the plate. */
function RoughForces({ answer: { model, result } }: { answer: Answer }): ReactNode {
  const { converged, error } = result;
  if (converged || error === null || error > toleranceOf(model) || !model.probes?.length) return null;
  return (
    <Note>
      The deflections are accurate. The moments and shears are rougher and show fewer digits, as is usual after a sudden
      load. A ramp or more damping settles them.
    </Note>
  );
}

/** A step this close to the peak shows it well enough. */
const NEAR_PEAK = 0.98;

/** Adds the time to the list, unless it is there. */
function showTime(time: number): void {
  const { analysis } = currentModel();
  if (analysis?.type !== 'transient') return;
  const added = analysis.times.includes(time) ? time : toDigits(time, 6);
  if (analysis.times.includes(added)) {
    goTo(analysis.times.indexOf(added));
    return;
  }
  const times = risingSet([...analysis.times, added]);
  setAnalysis({ ...analysis, times });
  useView.setState({ playing: false, state: times.indexOf(added) });
}

/** Goes to the largest step, or to the very time of the peak if the steps miss it. */
function showPeak(answer: Answer, step: { state: number; w: number }, time: number): void {
  if (Math.abs(step.w) >= NEAR_PEAK * peakScale(answer.result)) goTo(step.state);
  else showTime(time);
}

function Results({ answer }: { answer: Answer }): ReactNode {
  const { model, result } = answer;
  const times = timesOf(answer);
  const { reply: peak, current } = useAsked(answer, 'transientPeak', []);
  const { field } = answer.picture;
  const strongest = useAsked(answer, 'strongestState', field === 'w' ? null : [field]).reply;
  const still = useStill(answer);
  if (times === NEW_TRANSIENT.times) return null;
  if (!model.loads?.length && !(model.analysis?.type === 'transient' && model.analysis.initial)) {
    return <LoadStarts>Add a load, or give an initial deflection or velocity, to set the plate moving.</LoadStarts>;
  }
  const shown = current ? peak : null;
  const when = shown ? { time: times[shown.state] } : undefined;
  return (
    <>
      <TruePeak
        answer={answer}
        title="Largest deflection"
        onShow={shown && ((time) => showPeak(answer, shown, time))}
      />
      {!result.largestAnywhere && (
        <Headline answer={answer} finding={sampledPeak(result, 'Largest deflection at any step', shown, when)}>
          {shown && shown.w !== 0 && <PeakButton onClick={() => goTo(shown.state)} />}
        </Headline>
      )}
      <StressPeak answer={answer} onShow={showTime} />
      {model.probes?.length ? (
        <>
          <HistoryChart answer={answer} />
          <div>
            <ProbePeaks result={result} />
          </div>
        </>
      ) : (
        <ProbeOffer chart="history" at={(result.largestAnywhere ?? shown)?.at} />
      )}
      <UnchartedProbes count={model.probes?.length ?? 0} />
      <RoughForces answer={answer} />
      <FieldPicker fields={offeredFields(model)} />
      {strongest !== null && (
        <Button look="filled" onClick={() => goTo(strongest)}>
          Go to the step of largest {FIELDS[field].symbol}
        </Button>
      )}
      {still ? <ExtremeList answer={answer} /> : <Note>Pause to read the values at one time.</Note>}
    </>
  );
}

function Details({ answer }: { answer: Answer }): ReactNode {
  return (
    useStill(answer) && (
      <>
        <ProbeTable answer={answer} fields={offeredFields(answer.model)} />
        <PlyStresses answer={answer} />
      </>
    )
  );
}

export const transientView: AnalysisView = {
  initial: NEW_TRANSIENT,
  usesLoads: true,
  fields: CONTOURED_FIELDS,
  oscillates: false,
  normalised: false,
  caption,
  Settings: TransientSettings,
  Results,
  Details,
};

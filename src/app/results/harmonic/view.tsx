import type { ReactNode } from 'react';
import { FIELDS } from '../../../engine/field-names';
import { ASSUMED_ERROR } from '../../../engine/post/accuracy';
import type { Finding } from '../../../engine/table';
import { formatNumber } from '../../../model/format';
import { toDigits } from '../../../model/rounding';
import { LoadStarts } from '../../panels/loads/LoadStarts';
import { useModel } from '../../store/document';
import type { Answer } from '../../store/results';
import { Note } from '../../ui/layout';
import { QuantityField } from '../../ui/QuantityField';
import type { AnalysisView } from '../analysis-view';
import {
  CHARTED_PROBES,
  ProbeOffer,
  ProbePeaks,
  StressPeak,
  sampledPeak,
  TruePeak,
  UnchartedProbes,
} from '../dynamics/Peak';
import { ExtremeList } from '../fields/ExtremeList';
import { FieldPicker } from '../fields/FieldPicker';
import { CONTOURED_FIELDS, offeredFields } from '../fields/offered-fields';
import { Headline, Readouts } from '../parts/findings';
import { useAsked } from '../parts/use-asked';
import { chartedResponse } from './charted-response';
import { HarmonicSettings, NEW_HARMONIC } from './HarmonicSettings';
import { formatLag, ResponseCharts } from './ResponseCharts';
import { showFrequency } from './sweeps';

const caption: AnalysisView['caption'] = ({ picture, result }) => {
  const { symbol, label } = FIELDS[picture.field];
  return [symbol, `${label}, at ${formatNumber(result.response?.[picture.state >> 1].frequency ?? 0, 5)} Hz`];
};

function Results({ answer }: { answer: Answer }): ReactNode {
  const { model, result, picture } = answer;
  const { analysis } = useModel();
  const { reply, current } = useAsked(answer, 'harmonicPeak', [picture.state]);
  const response = result.response?.[picture.state >> 1];
  if (analysis?.type !== 'harmonic' || !response) return null;
  if (model.analysis?.type === 'harmonic' && model.analysis.frequencies === NEW_HARMONIC.frequencies) return null;
  if (!model.loads?.length) return <LoadStarts>Add a load to shake the plate. Its value is the amplitude.</LoadStarts>;
  const peak = current && reply?.state === picture.state ? reply : null;
  const { frequency, probes } = response;
  const charted = chartedResponse(result).response[picture.state >> 1].probes;
  const amplitudes = charted.slice(0, CHARTED_PROBES).map(({ phase }, index): Finding => {
    const label = `P${index + 1}, ${Number.isNaN(phase) ? 'at rest' : `lagging ${formatLag(phase)}`}`;
    const accuracy = { error: result.error ?? ASSUMED_ERROR, scale: picture.peak };
    return { label, value: probes[index].amplitude, dimension: 'deflection', ...accuracy };
  });
  return (
    <>
      <TruePeak
        answer={answer}
        title="Peak over the range"
        onShow={(when) => showFrequency(analysis, toDigits(when, 7))}
      />
      <StressPeak answer={answer} />
      {probes.length > 0 ? <ResponseCharts answer={answer} /> : <ProbeOffer chart="frequency response" at={peak?.at} />}
      {probes.length > 0 && (
        <div>
          <ProbePeaks result={result} />
        </div>
      )}
      <UnchartedProbes count={probes.length} />
      <QuantityField
        label="Frequency on show"
        caption="Show"
        quantity="frequency"
        min={0}
        value={frequency}
        onCommit={(next) => showFrequency(analysis, next)}
      />
      <Headline
        answer={answer}
        finding={sampledPeak(result, `Largest amplitude at ${formatNumber(frequency, 5)} Hz`, peak)}
      />
      {probes.length > 0 && (
        <div>
          <Readouts findings={amplitudes} />
        </div>
      )}
      <FieldPicker fields={offeredFields(model)} />
      <Note>
        Colours and values are those of the instant of the largest deflection. A point that swings out of step reaches
        more at another instant.{picture.field !== 'w' && ' These have no error estimate.'}
      </Note>
      <ExtremeList answer={answer} />
    </>
  );
}

export const harmonicView: AnalysisView = {
  initial: NEW_HARMONIC,
  usesLoads: true,
  fields: CONTOURED_FIELDS,
  oscillates: true,
  normalised: false,
  caption,
  Settings: HarmonicSettings,
  Results,
};

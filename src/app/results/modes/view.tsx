import type { ReactElement } from 'react';
import type { Result } from '../../../engine/result';
import { formatResult } from '../../../model/format';
import { LIMITS } from '../../../model/limits';
import type { Unit } from '../../../model/units';
import { edit, useDocument } from '../../store/document';
import { useUnit } from '../../store/preferences';
import type { Answer } from '../../store/results';
import { Note } from '../../ui/layout';
import { QuantityField } from '../../ui/QuantityField';
import { massShares } from '../../viewer/shapes/effective-mass';
import { ShapeList, type ShapeRow } from '../../viewer/shapes/ShapeList';
import type { AnalysisView } from '../analysis-view';
import { StrikeGroup } from './StrikeGroup';

const DEFAULT_COUNT = 6;

/** A shared scale lines up the decimal points, unless it would starve a low mode of digits. */
export function formatFrequency(
  { modes = [], error }: Pick<Result, 'modes' | 'error'>,
  frequency: number,
  unit: Unit,
): string {
  return formatResult(frequency, error, unit, Math.min(modes.at(-1)?.frequency ?? 0, 30 * frequency));
}

function Settings(): ReactElement {
  const analysis = useDocument(({ model }) => model.analysis);
  return (
    <QuantityField
      label="Mode count"
      quantity="number"
      whole
      min={1}
      max={LIMITS.modes}
      value={(analysis?.type === 'modes' && analysis.count) || DEFAULT_COUNT}
      onCommit={(count) => edit((model) => Object.assign(model, { analysis: { type: 'modes', count } }))}
    />
  );
}

function Caption({ answer: { result, picture } }: { answer: Answer }): ReactElement {
  const unit = useUnit('frequency');
  const frequency = result.modes?.[picture.state].frequency ?? 0;
  return (
    <>
      <b>Mode {picture.state + 1}</b>{' '}
      <span>
        {frequency === 0 ? 'Rigid-body motion' : `${formatFrequency(result, frequency, unit)} ${unit.symbol}`}
      </span>
    </>
  );
}

function Results({ answer }: { answer: Answer }): ReactElement {
  const unit = useUnit('frequency');
  const { modes = [] } = answer.result;
  const masses = massShares(modes);
  const rows = modes.map(({ frequency }, state): ShapeRow => {
    const mass = masses.at(state);
    return {
      value: formatFrequency(answer.result, frequency, unit),
      unit: unit.symbol,
      detail: mass && <small>{`${mass.own} · Σ ${mass.cumulative}`}</small>,
      description: mass && `Effective mass ${mass.own}, cumulative ${mass.cumulative}`,
    };
  });
  return (
    <>
      <ShapeList answer={answer} noun="Mode" rows={rows} />
      {masses.length > 0 && (
        <Note>Under each frequency: the effective mass along z, and its sum (Σ) up to that mode.</Note>
      )}
      <StrikeGroup answer={answer} />
    </>
  );
}

export const modesView: AnalysisView = {
  label: 'Modes',
  initial: { type: 'modes', count: DEFAULT_COUNT },
  usesLoads: false,
  fields: ['w'],
  oscillates: true,
  normalised: true,
  Caption,
  Settings,
  Results,
};

import { cumsum } from 'd3-array';
import type { ReactElement } from 'react';
import { frequencies } from '../../../engine/analyses/modes/tables';
import { findingIn } from '../../../engine/table';
import { writeAmount, writeColumn } from '../../../io/table-text';
import { formatDecimals } from '../../../model/format';
import type { Answer } from '../../store/results';
import { Note } from '../../ui/layout';
import { ShapeList, type ShapeRow } from '../../viewer/shapes/ShapeList';
import type { AnalysisView } from '../analysis-view';
import { ModeCount } from '../parts/ModeCount';
import { useStyle } from '../parts/style';
import { StrikeGroup } from './StrikeGroup';

const percent = (share: number): string => `${formatDecimals(100 * Math.min(1, share), 1)} %`;

const caption: AnalysisView['caption'] = (answer, style) => {
  const { state } = answer.picture;
  const frequency = findingIn(frequencies(answer)[1], state);
  return [`Mode ${state + 1}`, frequency.value === 0 ? 'Rigid-body motion' : writeAmount(frequency, style)];
};

function Results({ answer }: { answer: Answer }): ReactElement {
  const { cells, unit } = writeColumn(frequencies(answer)[1], useStyle());
  const masses = (answer.result.modes ?? []).flatMap(({ effectiveMass }) => effectiveMass ?? []);
  const [weighed, sums] = [masses.length === cells.length, cumsum(masses)];
  const rows = cells.map((value, state): ShapeRow => {
    if (!weighed) return { value, unit };
    const [own, sum] = [masses[state], sums[state]].map(percent);
    const description = `Effective mass ${own}, cumulative ${sum}`;
    return { value, unit, detail: <small>{`${own} · Σ ${sum}`}</small>, description };
  });
  return (
    <>
      <ShapeList answer={answer} noun="Mode" rows={rows} />
      {weighed && <Note>Under each frequency: the effective mass along z, and its sum (Σ) up to that mode.</Note>}
      <StrikeGroup answer={answer} />
    </>
  );
}

export const modesView: AnalysisView = {
  initial: { type: 'modes', count: 6 },
  usesLoads: false,
  fields: ['w'],
  oscillates: true,
  normalised: true,
  caption,
  Settings: () => <ModeCount type="modes" />,
  Results,
};

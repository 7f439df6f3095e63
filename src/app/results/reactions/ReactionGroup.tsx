import { type ReactElement, useMemo } from 'react';
import type { Reactions } from '../../../engine/post/reaction-types';
import { formatMargin, formatResult } from '../../../model/format';
import type { Point } from '../../../model/types';
import { displayUnit, type UnitSystem } from '../../../model/units';
import { usePreferences } from '../../store/preferences';
import type { Answer } from '../../store/results';
import { Note, Readout } from '../../ui/layout';
import { Segmented } from '../../ui/Segmented';
import { formatField } from '../fields/format';
import { type Diagram, useDrawn, useOverlays } from '../overlay/overlays';
import { Group } from '../parts/Group';
import { useAsked } from '../parts/use-asked';
import { shownLoadings } from '../static/shown-loadings';
import { HoleTable } from './HoleTable';
import { diagramOf, largestOf, type ReactionKind, type ReactionRow, reactionRows, supportLabel } from './rows';
import { SupportTable } from './SupportTable';
import { formatBound, holeRows, largestIn, momentScale, type Range, supportRows, totalUnit } from './supports';
import { WithheldShares } from './WithheldShares';

const KINDS = [
  { value: 'none', label: 'Hidden' },
  { value: 'force', label: 'Forces' },
  { value: 'moment', label: 'Moments' },
] as const;

interface Line {
  label: string;
  text: string;
  symbol: string;
}

interface Presented {
  lines: Line[];
  all: ReactionRow[];
  diagram: Diagram;
}

function present(answer: Answer, reactions: Reactions, kind: ReactionKind, system: UnitSystem): Presented {
  const { model, result, surface } = answer;
  const unit = totalUnit(kind, system);
  const all = reactions.balanced ? reactionRows(model, reactions, kind) : [];
  const scale = kind === 'force' ? reactions.scale : all.reduce((sum, { value }) => sum + Math.abs(value ?? 0), 0);
  const error = kind === 'force' ? reactions.error : reactions.momentError;
  const write = (value: number | null, margin?: number): string =>
    formatField(value, margin ? margin / scale : error, unit, scale);
  const lines: Line[] = all.map(({ label, value, margin }) =>
    value === null
      ? { label, text: 'singular', symbol: '' }
      : { label, text: write(value, margin), symbol: unit.symbol },
  );
  const points: { at: Point; text: string }[] = [];
  if (kind === 'force') {
    const add = (label: string, text: string): number => lines.push({ label, text, symbol: unit.symbol });
    const corners = reactions.balanced ? reactions.corners : [];
    if (corners.length > 0)
      add(
        model.loads?.some(({ type }) => type === 'point') ? 'Concentrated forces' : 'Corner forces',
        write(corners.reduce((sum, { force }) => sum + force, 0)),
      );
    points.push(...corners.map(({ at, force }) => ({ at, text: `${write(force)} ${unit.symbol}` })));
    if (reactions.balanced && reactions.foundation !== null) add('Foundation', write(reactions.foundation));
  }
  const rows = all.flatMap((row) =>
    row.value === null ? [] : [{ ...row, text: `${write(row.value, row.margin)} ${unit.symbol}` }],
  );
  const diagram = diagramOf(reactions, kind, { rows, points }, surface.frame.centre);
  const supports = supportRows(model, shownLoadings(answer));
  const ranges = supports.map(({ force, moments }) => (kind === 'force' ? [force] : moments));
  const largest = kind === 'force' ? largestIn(ranges.flat()) : momentScale(supports, surface.frame.size);
  const label = (own: Range[], scale: number): string =>
    `${own.map(({ max }) => formatBound(max, result.error, unit, scale)).join(', ')} ${unit.symbol}`;
  supports.forEach((row, index) => {
    if (ranges[index].length > 0) diagram.labels.push(supportLabel(row, label(ranges[index], largest)));
  });
  const holes = kind === 'moment' ? holeRows(model, shownLoadings(answer)) : [];
  const prying = momentScale(holes, surface.frame.size);
  for (const { at, moments } of holes) diagram.labels.push(supportLabel({ at }, label(moments, prying)));
  return { lines, all, diagram };
}

/** What each edge, corner and support carries, and the switch for their diagram on the sketch. */
export function ReactionGroup({ answer }: { answer: Answer }): ReactElement {
  const chosen = useOverlays(({ reactionKind }) => reactionKind);
  const kind = chosen === 'moment' ? 'moment' : 'force';
  const system = usePreferences(({ units }) => units);
  const { reply, current } = useAsked(answer, 'reactions', [answer.picture.state]);
  const shown = useMemo(() => reply && present(answer, reply, kind, system), [answer, reply, kind, system]);
  useDrawn('diagram', shown && current && chosen !== 'none' ? shown.diagram : null);

  const { error } = answer.result;
  const [{ load, reaction }] = shownLoadings(answer);
  const force = displayUnit('force', system);
  const perLength = displayUnit(kind === 'force' ? 'lineForce' : 'moment', system);
  const peak = reply && chosen !== 'none' ? largestOf(reply.edges, kind) : 0;
  const sums =
    kind === 'force'
      ? Object.entries({ 'All reactions': reaction, 'Total load': load }).filter(([, value]) => Number.isFinite(value))
      : [];
  return (
    <Group title="Reactions" stale={reply !== null && !current}>
      <Segmented
        label="Reaction diagram"
        value={chosen}
        options={[...KINDS]}
        onChange={(reactionKind) => useOverlays.setState({ reactionKind })}
      />
      <SupportTable answer={answer} />
      {kind === 'moment' && <HoleTable answer={answer} />}
      <div>
        {shown?.lines.map(({ label, text, symbol }) => (
          <Readout key={label} label={label} value={text} unit={symbol} />
        ))}
        {sums.map(([label, value]) => {
          const text = formatResult(value, error, force, reply?.scale ?? load);
          return <Readout key={label} label={label} value={text} unit={force.symbol} />;
        })}
      </div>
      {reply?.balanced && kind === 'force' && reply.totals.length > 0 && reply.scale > 0 && (
        <Note>The edges’ shares are good to about {formatMargin(reply.error * reply.scale, force)}.</Note>
      )}
      {reply && !reply.balanced && <WithheldShares answer={answer} />}
      {kind === 'moment' && reply?.balanced && !reply.edges.some(({ holds }) => holds.moment) && (
        <Note>No edge resists rotation.</Note>
      )}
      {kind === 'moment' && Boolean(shown?.lines.length) && <Note>An edge’s moment is Mn summed along it.</Note>}
      {peak > 0 && (
        <Note>
          The diagram’s full height is about {formatResult(peak, 0.05, perLength)} {perLength.symbol}.{' '}
          {kind === 'force' ? 'Violet holds the plate up, and orange down.' : 'Violet sags, and orange hogs.'}
          {reply?.unbounded.length ? ' It stops short of singular points.' : ''}
        </Note>
      )}
      {shown?.all.some(({ edges }) => edges.length > 1) && (
        <Note>Some edges share one total, since only their sum can be relied on.</Note>
      )}
    </Group>
  );
}

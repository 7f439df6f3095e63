import { type ReactElement, useMemo } from 'react';
import { totalsOf } from '../../../engine/analyses/static/reactions';
import type { Finding } from '../../../engine/table';
import { edgeShares } from '../../../engine/tables/edges';
import { writeAmount } from '../../../io/table-text';
import { formatMargin } from '../../../model/format';
import type { Answer } from '../../store/results';
import { Note } from '../../ui/layout';
import { Segmented } from '../../ui/Segmented';
import { useDrawn, useOverlays } from '../overlay/overlays';
import { Readouts } from '../parts/findings';
import { Group } from '../parts/Group';
import { useStyle } from '../parts/style';
import { useAsked } from '../parts/use-asked';
import { shownLoadings } from '../static/shown-loadings';
import { HoleTable, SupportTable } from './CarriedTables';
import { diagramOf, edgeRows, largestOf } from './rows';
import { WithheldShares } from './WithheldShares';

const KINDS = [
  { value: 'none', label: 'Hidden' },
  { value: 'force', label: 'Forces' },
  { value: 'moment', label: 'Moments' },
] as const;

/** What each edge, corner and support carries, and the switch for their diagram on the sketch. */
export function ReactionGroup({ answer }: { answer: Answer }): ReactElement {
  const chosen = useOverlays(({ reactionKind }) => reactionKind);
  const kind = chosen === 'moment' ? 'moment' : 'force';
  const style = useStyle();
  const { reply, current } = useAsked(answer, 'reactions', [answer.picture.state]);
  const rows = useMemo(() => (reply ? edgeRows(answer.model, reply, kind) : []), [answer, reply, kind]);
  const diagram = useMemo(
    () => reply && diagramOf(answer, reply, kind, rows, style),
    [answer, reply, kind, rows, style],
  );
  useDrawn('diagram', current && chosen !== 'none' ? diagram : null);

  const others = reply ? edgeShares(answer.model, reply).slice(reply.totals.length) : [];
  const { load, reaction } = totalsOf(answer.result, shownLoadings(answer)[0]);
  const forces = [...others, reaction, load]
    .filter(({ value }) => Number.isFinite(value))
    .map((own): Finding => ({ ...own, dimension: 'force', scale: reply?.scale ?? own.scale }));
  const peak = reply && chosen !== 'none' ? largestOf(reply.edges, kind) : 0;
  const height = writeAmount({ value: peak, dimension: kind === 'force' ? 'lineForce' : 'moment', error: 0.05 }, style);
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
        <Readouts findings={kind === 'force' ? [...rows, ...forces] : rows} />
      </div>
      {reply?.balanced && kind === 'force' && reply.totals.length > 0 && reply.scale > 0 && (
        <Note>
          The edges’ shares are good to about {formatMargin(reply.error * reply.scale, style.unit('force', 0))}.
        </Note>
      )}
      {reply && !reply.balanced && <WithheldShares answer={answer} />}
      {kind === 'moment' && reply?.balanced && !reply.edges.some(({ holds }) => holds.moment) && (
        <Note>No edge resists rotation.</Note>
      )}
      {kind === 'moment' && rows.length > 0 && <Note>An edge’s moment is Mn summed along it.</Note>}
      {peak > 0 && (
        <Note>
          The diagram’s full height is about {height}.{' '}
          {kind === 'force' ? 'Violet holds the plate up, and orange down.' : 'Violet sags, and orange hogs.'}
          {reply?.unbounded.length ? ' It stops short of singular points.' : ''}
        </Note>
      )}
      {rows.some(({ edges }) => edges.length > 1) && (
        <Note>Some edges share one total, since only their sum can be relied on.</Note>
      )}
    </Group>
  );
}

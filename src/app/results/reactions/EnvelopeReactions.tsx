import { type ReactElement, useMemo } from 'react';
import { boundShares, totalsOf } from '../../../engine/analyses/static/reactions';
import { envelopeSide, SIDES } from '../../../engine/post/shown';
import { sizeOf } from '../../../engine/table';
import { edgeShares } from '../../../engine/tables/edges';
import { writeAmount } from '../../../io/table-text';
import { formatMargin } from '../../../model/format';
import type { Answer } from '../../store/results';
import { Note } from '../../ui/layout';
import { type Diagram, useDrawn, useOverlays } from '../overlay/overlays';
import { Group } from '../parts/Group';
import { ResultRow, ResultTable } from '../parts/ResultTable';
import { useStyle } from '../parts/style';
import { Toggle } from '../parts/Toggle';
import { useAsked } from '../parts/use-asked';
import { shownLoadings } from '../static/shown-loadings';
import { HoleTable, SupportTable } from './CarriedTables';
import { supportLabel } from './rows';
import { carriedRows } from './supports';
import { WithheldShares } from './WithheldShares';

const BOUNDS = { Max: 'force', Min: 'force' } as const;
const TOTALS = { Load: 'force', Reactions: 'force' } as const;

/** The greatest and least force on each support, edge and foundation over the loadings of the envelope. */
export function EnvelopeReactions({ answer }: { answer: Answer }): ReactElement {
  const { model, result, picture } = answer;
  const style = useStyle();
  const marked = useOverlays(({ reactionKind }) => reactionKind !== 'none');
  const { reply, current } = useAsked(answer, 'envelopeReactions', []);
  const side = envelopeSide(result, picture.state) ?? 'max';
  const diagram = useMemo((): Diagram => {
    const rows = carriedRows(answer, side).filter(({ support }) => support !== undefined);
    return { bands: [], labels: rows.map((row) => supportLabel(row, `${side} ${writeAmount(row.force, style)}`)) };
  }, [answer, side, style]);
  useDrawn('diagram', marked && diagram.labels.length > 0 ? diagram : null);

  const [all, loadings] = [reply ?? [], shownLoadings(answer)];
  const balanced = all.every((own) => own.balanced);
  const margin = sizeOf(all.map(({ error, scale }) => error * scale));
  const shares = balanced && current ? all.map((own) => edgeShares(model, own)) : [];
  const [highs, lows] = SIDES.map((own) => boundShares(loadings, 'force', shares, own));
  const mark = diagram.labels.length > 0 && (
    <Toggle
      label="Mark"
      checked={marked}
      onChange={(on) => useOverlays.setState({ reactionKind: on ? 'force' : 'none' })}
    />
  );
  return (
    <Group title="Reactions" actions={mark}>
      <SupportTable answer={answer} />
      {highs.length > 0 && (
        <ResultTable label="Edge and foundation reactions" subject="Carried by" columns={BOUNDS} wrapped>
          <tbody>
            {highs.map((high, row) => (
              <ResultRow key={high.label} name={high.label} cells={[high, lows[row]]} />
            ))}
          </tbody>
        </ResultTable>
      )}
      {highs.length > 0 && margin > 0 && (
        <Note>These are good to about {formatMargin(margin, style.unit('force', 0))}.</Note>
      )}
      <HoleTable answer={answer} />
      {!balanced && <WithheldShares answer={answer} />}
      <ResultTable label="Equilibrium" subject="Equilibrium" columns={TOTALS} wrapped>
        <tbody>
          {loadings.map((loading) => (
            <ResultRow key={loading.name} name={loading.name} cells={Object.values(totalsOf(result, loading))} />
          ))}
        </tbody>
      </ResultTable>
      <Note>Each maximum and minimum may come from another loading, so they do not add up to a load.</Note>
    </Group>
  );
}

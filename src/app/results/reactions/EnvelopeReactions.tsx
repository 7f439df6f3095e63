import { type ReactElement, useMemo } from 'react';
import { envelopeSide, SIDES } from '../../../engine/post/shown';
import { formatMargin } from '../../../model/format';
import { useUnit } from '../../store/preferences';
import type { Answer } from '../../store/results';
import { Note } from '../../ui/layout';
import styles from '../fields/fields.module.css';
import { formatField } from '../fields/format';
import { type Diagram, useDrawn, useOverlays } from '../overlay/overlays';
import { Group } from '../parts/Group';
import { Toggle } from '../parts/Toggle';
import { useAsked } from '../parts/use-asked';
import { shownLoadings } from '../static/shown-loadings';
import { Equilibrium } from './Equilibrium';
import { HoleTable } from './HoleTable';
import { nameEdges, supportLabel } from './rows';
import { SupportTable } from './SupportTable';
import { type Bound, formatBound, largestIn, rangeOf, supportRows } from './supports';
import { WithheldShares } from './WithheldShares';

/** The greatest and least force on each support, edge and foundation over the loadings of the envelope. */
export function EnvelopeReactions({ answer }: { answer: Answer }): ReactElement {
  const { model, result, picture } = answer;
  const { size, symbol } = useUnit('force');
  const marked = useOverlays(({ reactionKind }) => reactionKind !== 'none');
  const { reply, current } = useAsked(answer, 'envelopeReactions', []);
  const side = envelopeSide(result, picture.state) ?? 'max';
  const diagram = useMemo((): Diagram => {
    const rows = supportRows(answer.model, shownLoadings(answer));
    const scale = largestIn(rows.map(({ force }) => force));
    const write = (bound: Bound): string => formatBound(bound, answer.result.error, { size, symbol }, scale);
    return {
      bands: [],
      labels: rows.map((row) => supportLabel(row, `${side} ${write(row.force[side])} ${symbol}`)),
    };
  }, [answer, side, size, symbol]);
  useDrawn('diagram', marked && diagram.labels.length > 0 ? diagram : null);

  const all = reply ?? [];
  const balanced = all.every((own) => own.balanced);
  const scale = Math.max(0, ...all.map((own) => own.scale));
  const margin = Math.max(0, ...all.map((own) => own.error * own.scale));
  const shares = all.map(
    ({ totals, corners, foundation }): Record<string, number> => ({
      ...Object.fromEntries(totals.map(({ edges, force }) => [nameEdges(model, edges), force])),
      ...(corners.length > 0 && { 'Concentrated forces': corners.reduce((sum, { force }) => sum + force, 0) }),
      ...(foundation !== null && { Foundation: foundation }),
    }),
  );
  const labels = balanced && current ? [...new Set(shares.flatMap(Object.keys))] : [];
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
      {labels.length > 0 && (
        <table className={`${styles.table} ${styles.wrapped}`} aria-label="Edge and foundation reactions">
          <thead>
            <tr>
              <th scope="col">Carried by</th>
              {['Max', 'Min'].map((title) => (
                <th key={title} scope="col">
                  {title}
                  <small>{symbol}</small>
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {labels.map((label) => {
              const range = rangeOf(
                shownLoadings(answer),
                shares.map((share) => share[label] ?? 0),
              );
              return (
                <tr key={label}>
                  <th scope="row">{label}</th>
                  {SIDES.map((own) => (
                    <td key={own} title={`From ${range[own].from}`}>
                      {formatField(range[own].value, margin / scale || 0, { size, symbol }, scale)}
                    </td>
                  ))}
                </tr>
              );
            })}
          </tbody>
        </table>
      )}
      {labels.length > 0 && margin > 0 && (
        <Note>These are good to about {formatMargin(margin, { size, symbol })}.</Note>
      )}
      <HoleTable answer={answer} />
      {!balanced && <WithheldShares answer={answer} />}
      <Equilibrium answer={answer} />
    </Group>
  );
}

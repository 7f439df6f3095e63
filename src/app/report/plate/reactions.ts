/** The load against the reactions, and what each support, edge and foundation carries. */
import { envelopeStates } from '../../../engine/post/envelope';
import { type Loading, loadingsOf } from '../../../engine/post/loadings';
import { formatMargin, formatResult } from '../../../model/format';
import { displayUnit, type Unit, type UnitSystem } from '../../../model/units';
import type { CallOutput } from '../../../worker/calls/table';
import { formatField } from '../../results/fields/format';
import { nameEdges } from '../../results/reactions/rows';
import {
  type CarrierRow,
  formatBound,
  holeRows,
  momentScale,
  supportRows,
  totalUnit,
} from '../../results/reactions/supports';
import { shownLoadings } from '../../results/static/shown-loadings';
import { readableUnit } from '../../status/status-text';
import type { Answer } from '../../store/results';
import type { Finding, TextTable } from '../content';
import { balanceFindings, strongest } from '../findings';
import { largestOf } from '../value-table';
import { withUnit } from '../words';
import { supportName } from './inputs';

export type Reactions = CallOutput<'reactions'>;

/** That fit across a page. */
const LOADINGS_ACROSS = 6;

const labelOf = ({ name, type }: Loading): string =>
  type === 'all' ? 'All loads' : `${type === 'case' ? 'Case' : 'Combination'} ${name}`;
const forcesOf = ({ supports = [] }: Loading): number[] => supports.map(({ force }) => force);

function forceUnit({ result }: Answer, system: UnitSystem): Unit {
  return readableUnit(result.load ?? 0, displayUnit('force', system));
}

/** `columns` has, for each loading, the text of each row that it has a value for. */
function across(title: string, loadings: Loading[], columns: Map<string, string>[], note: string): TextTable[] {
  const labels = [...new Set(columns.flatMap((column) => [...column.keys()]))];
  const count = labels.length > 0 ? Math.ceil(loadings.length / LOADINGS_ACROSS) : 0;
  return Array.from({ length: count }, (_, part) => {
    const slice = <Item>(items: Item[]): Item[] => items.slice(part * LOADINGS_ACROSS, (part + 1) * LOADINGS_ACROSS);
    return {
      title: count > 1 ? `${title}, part ${part + 1}` : title,
      head: ['carried by', ...slice(loadings).map((own) => labelOf(own).replace(/^(Case|Combination) /, '$1\n'))],
      rows: labels.map((label) => [label, ...slice(columns).map((column) => column.get(label) ?? '–')]),
      note: part === count - 1 ? note : undefined,
    };
  });
}

function edgeShares({ model }: Answer, reactions: Reactions | undefined, unit: Unit): [string, string][] {
  if (!reactions?.balanced) return [];
  const { totals, corners, foundation, error, scale } = reactions;
  const shares = totals.map(({ edges, force }): [string, number] => [nameEdges(model, edges), force]);
  if (corners.length > 0)
    shares.push(['Concentrated at corners or loads', corners.reduce((sum, own) => sum + own.force, 0)]);
  if (foundation !== null) shares.push(['Foundation', foundation]);
  return shares.map(([label, force]) => [label, formatField(force, error, unit, scale)]);
}

function edgesNote({ model }: Answer, edges: Reactions[], unit: Unit): string {
  if (model.surface !== undefined) return 'The edges carry the rest. Their shares are not given for a shell.';
  if (edges.length === 0) return 'The edges and the foundation carry the rest.';
  if (edges.some(({ balanced }) => !balanced)) return 'Shares of edges that miss the load by over 3 % are not given.';
  const margin = largestOf(edges.map(({ error, scale, totals }) => (totals.length > 0 ? error * scale : 0)));
  return margin > 0 ? `The edges’ shares are good to about ${formatMargin(margin, unit)}.` : '';
}

/** `edges` has the reactions of each loading, or of none. */
export function reactionTables(answer: Answer, edges: Reactions[], system: UnitSystem): TextTable[] {
  const { model, result, surface } = answer;
  if (result.reaction === undefined || result.load === undefined) return [];
  const [force, couple] = [forceUnit(answer, system), totalUnit('moment', system)];
  const loadings = loadingsOf(result);
  const names = (model.supports ?? []).map(supportName);
  const scales = loadings.map((own, index) =>
    largestOf([own.load ?? 0, own.reaction ?? 0, ...forcesOf(own), own.load ? 0 : (edges[index]?.scale ?? 0)]),
  );
  const balance: TextTable = {
    title: 'Equilibrium',
    head: ['loading', ...['load', 'reactions', 'difference'].map((name) => `${name}\n${force.symbol}`)],
    rows: loadings.map((own, index) => {
      const { load = 0, reaction = 0 } = own;
      const values = [load, reaction, load - reaction];
      return [labelOf(own), ...values.map((value) => formatResult(value, result.error, force, scales[index]))];
    }),
    note: result.cases?.length ? '“All loads” is the sum of the cases, with no factors.' : undefined,
  };
  const forces = loadings.map((loading, index) => {
    const scale = largestOf(forcesOf(loading));
    const own = (loading.supports ?? []).map(({ force: value, error }, k): [string, string] => [
      names[k],
      formatBound({ value, error }, result.error, force, scale),
    ]);
    return new Map([...own, ...edgeShares(answer, edges[index], force)]);
  });
  const moments = loadings.map((_, state) => {
    const shown = shownLoadings({ result, picture: { state } });
    const columns = supportRows(model, shown).map((row) => ({ ...row, name: names[row.index] }));
    const cells = (rows: CarrierRow[]): [string, string][] => {
      const scale = momentScale(rows, surface.frame.size);
      return rows.flatMap(({ name, moments }) =>
        moments.map(({ max }, axis): [string, string] => [
          `${name}, M${'xy'[axis]}`,
          formatBound(max, result.error, couple, scale),
        ]),
      );
    };
    return new Map([columns, holeRows(model, shown)].flatMap(cells));
  });
  const turning = 'Mx and My resist a slope of a column’s head or a held hole along x and along y, about its centre.';
  return [
    balance,
    ...across(`Reactions, ${force.symbol}`, loadings, forces, edgesNote(answer, edges, force)),
    ...across(`Moments on columns and held holes, ${couple.symbol}`, loadings, moments, turning),
  ];
}

export function reactionFindings(answer: Answer, edges: Reactions[], system: UnitSystem): Finding[] {
  const { model, result } = answer;
  const unit = forceUnit(answer, system);
  const loadings = loadingsOf(result);
  const all = envelopeStates(result).flatMap((state) =>
    (loadings[state].supports ?? []).map(({ force, error }, index) => ({
      force,
      error,
      index,
      loading: loadings[state],
    })),
  );
  const scale = largestOf(all.map(({ force }) => force));
  const findings = Object.entries({ 'Largest force on a support': 1, 'Largest uplift at a support': -1 }).flatMap(
    ([name, sign]): Finding[] => {
      const best = strongest(all, ({ force }) => sign * force);
      const support = best && model.supports?.[best.index];
      if (!best || !support) return [];
      const text = formatBound({ value: best.force, error: best.error }, result.error, unit, scale);
      const under = best.loading.type === 'all' ? '' : `, under ${best.loading.name}`;
      const none = text === '0' || sign * best.force < 0;
      return none ? [] : [[name, withUnit(text, unit), supportName(support, best.index) + under]];
    },
  );
  if (result.cases?.length) return findings;
  return [...findings, ...balanceFindings(result, unit, result.load ? 0 : Math.max(scale, edges[0]?.scale ?? 0))];
}

/** What each support and held hole carries under each loading. */
import { greatest, maxIndex, minIndex } from 'd3-array';
import { uniqBy } from 'es-toolkit';
import { type AnyModel, isBeam } from '../../../model/beam-types';
import { ITEMS, typeOf } from '../../../model/items';
import type { Support } from '../../../model/types';
import type { Dimension } from '../../../model/units';
import { envelopeStates, type Side } from '../../post/envelope';
import { heldHoles } from '../../post/held-holes';
import { type Loading, loadingName, loadingsOf } from '../../post/loadings';
import { planOf } from '../../post/plan';
import type { SupportResult } from '../../result';
import { exceedsError, type Finding, type Listing, sizeOf, type Table, tabulate } from '../../table';
import type { AnyResult, Run } from '../tables';

export interface Carrier extends SupportResult {
  /** In the CSV. */
  key: string;
  label: string;
  type: string;
  at: number[];
}

/** What a row of a table of loadings holds in one of them. `error` is relative to `scale`. */
export interface Share {
  label: string;
  value: number;
  error: number | null;
  scale: number;
}

export const supportMark = (index: number): string => `S${index + 1}`;

export function supportName(support: Support, index: number): string {
  return `${supportMark(index)} ${ITEMS[typeOf('support', support)].name.toLowerCase()}`;
}

export function carriersOf(model: AnyModel, loading: Loading): Carrier[] {
  const { supports = [] } = loading;
  if (isBeam(model))
    return supports.map((own, end) => ({
      ...own,
      key: `end ${end + 1}`,
      label: end ? 'Right end' : 'Left end',
      type: 'end',
      at: [end * model.length],
    }));
  const placed = (model.supports ?? []).slice(0, supports.length).map((support, index) => ({
    ...supports[index],
    key: `support ${index + 1}`,
    label: supportName(support, index),
    type: support.type,
    at: support.type === 'line' ? support.from.map((from, axis) => (from + support.to[axis]) / 2) : support.at,
  }));
  const holes = heldHoles(model, loading).map((own) => ({
    ...own,
    key: `hole ${own.hole}`,
    label: `Hole ${own.hole}`,
    type: 'hole',
  }));
  return [...placed, ...holes];
}

/** A column for each loading, and a row for whatever has a share in any. */
export function acrossLoadings(subject: string, loadings: Loading[], dimension: Dimension, shares: Share[][]): Table {
  const labels = [...new Set(shares.flat().map(({ label }) => label))];
  const columns = loadings.flatMap((loading, state) => {
    const rows = labels.map((label): Partial<Share> => shares[state].find((share) => share.label === label) ?? {});
    return tabulate(rows, { [loadingName(loading)]: [dimension, 'value', { error: 'error', scale: 'scale' }] });
  });
  return [{ header: subject, cells: labels }, ...columns];
}

/** One side of the envelope of each share, with the loading that gives it. What a loading lacks is 0 in it. */
export function boundShares(loadings: Loading[], dimension: Dimension, shares: Share[][], side: Side): Finding[] {
  return uniqBy(shares.flat(), ({ label }) => label).map((first) => {
    const each = shares.map((own) => own.find(({ label }) => label === first.label) ?? { ...first, value: 0 });
    const state = Math.max(
      0,
      (side === 'max' ? maxIndex : minIndex)(each, ({ value }) => value),
    );
    return { ...each[state], dimension, state: loadings.length > 1 ? { loading: loadings[state].name } : {} };
  });
}

/** Loads that cancel leave only rounding, so the forces that carry them count too. */
function forceScale({ load, reaction, supports = [] }: Loading): number {
  return sizeOf([load, reaction, ...supports.map(({ force }) => force)]);
}

/** The load of a loading, and the sum of its reactions. One that the method does not give is NaN. */
export function totalsOf({ error }: AnyResult, loading: Loading): Record<'load' | 'reaction', Finding> {
  const total = { dimension: 'force', error, scale: forceScale(loading) } as const;
  return {
    load: { ...total, label: 'Total load', value: loading.load ?? Number.NaN },
    reaction: { ...total, label: 'All reactions', value: loading.reaction ?? Number.NaN },
  };
}

export function forceShares({ model, result }: Run, loading: Loading): Share[] {
  const carriers = carriersOf(model, loading);
  const scale = sizeOf(carriers.map(({ force }) => force)) || forceScale(loading);
  const shares = carriers.map(({ label, force, error }) => ({
    label,
    value: force,
    error: error === undefined ? result.error : error / scale || 0,
    scale,
  }));
  if (!isBeam(model) || !model.foundation || carriers.length === 0) return shares;
  const rest = carriers.reduce((left, { force }) => left - force, loading.reaction ?? Number.NaN);
  return [...shares, { label: 'Foundation', value: rest, error: result.error, scale }];
}

export function momentShares({ model, result }: Run, loading: Loading): Share[] {
  if (isBeam(model)) return [];
  const carriers = carriersOf(model, loading);
  // Where symmetry leaves the moments as round-off, that must not pass for their scale.
  const least = 0.01 * planOf(model).size * sizeOf(carriers.map(({ force }) => force));
  const scale = sizeOf([least, ...carriers.flatMap(({ moments = [] }) => moments)]);
  return carriers.flatMap(({ label, moments = [] }) =>
    moments.map((value, axis) => ({ label: `${label}, M${'xy'[axis]}`, value, error: result.error, scale })),
  );
}

/** A `brief` list leaves the equilibrium of a single loading to the summary. */
export function reactionLists(run: Run, brief: boolean): Listing[] {
  const loadings = loadingsOf(run.result);
  const [forces, moments] = [forceShares, momentShares].map((of) => loadings.map((loading) => of(run, loading)));
  const margin = sizeOf(loadings.flatMap(({ supports = [] }) => supports.map(({ error }) => error)));
  const accuracy = { error: run.result.error, scale: forceScale };
  const several = loadings.length > 1;
  const equilibrium = tabulate(run.result.load !== undefined && (several || !brief) ? loadings : [], {
    loading: loadingName,
    load: ['force', 'load', accuracy],
    reactions: ['force', 'reaction', accuracy],
    difference: ['force', ({ load = Number.NaN, reaction = Number.NaN }) => load - reaction, accuracy],
  });
  return [
    {
      title: 'Equilibrium',
      table: equilibrium,
      note: several ? '“All loads” is the sum of the cases, with no factors.' : '',
    },
    {
      title: 'Reactions',
      table: acrossLoadings('carried by', loadings, 'force', forces),
      note: margin > 0 ? 'The supports’ forces are good to about {}.' : undefined,
      margins: [{ value: margin, dimension: 'force' }],
    },
    {
      title: 'Moments on columns and held holes',
      table: acrossLoadings('carried by', loadings, 'couple', moments),
      note: 'Mx and My resist a slope of a column’s head or a held hole along x and along y, about its centre.',
    },
  ];
}

export function reactionFindings(run: Run): Finding[] {
  const { result } = run;
  const loadings = loadingsOf(result);
  const all = ('theory' in result ? envelopeStates(result) : []).flatMap((state) => {
    const { name, type, supports = [] } = loadings[state];
    const shares = forceShares(run, loadings[state]).slice(0, supports.length);
    return shares.map((share) => ({ ...share, state: type === 'all' ? {} : { loading: name } }));
  });
  const findings = Object.entries({ 'Largest force on a support': 1, 'Largest uplift at a support': -1 }).flatMap(
    ([label, sign]): Finding[] => {
      const best = greatest(all, ({ value }) => sign * value);
      return best && exceedsError({ ...best, value: sign * best.value })
        ? [{ ...best, label, dimension: 'force', remark: best.label }]
        : [];
    },
  );
  if (loadings.length > 1 || result.load === undefined) return findings;
  const { load, reaction } = totalsOf(result, loadings[0]);
  const beside = result.reaction === undefined ? [] : [{ ...reaction, label: 'the reactions come to' }];
  return [...findings, { ...load, beside }];
}

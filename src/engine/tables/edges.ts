/** What each edge, the corners and the foundation carry. */
import { sumBy } from 'es-toolkit';
import type { EdgeReference } from '../../geometry/domain-types';
import type { Model } from '../../model/types';
import { acrossLoadings, type Share } from '../analyses/static/reactions';
import { loadingsOf } from '../post/loadings';
import type { Reactions } from '../post/reaction-types';
import type { Solution } from '../solution';
import { type Listing, sizeOf } from '../table';

/** All of `edges` lie on one loop. */
export function nameEdges({ outline, holes = [] }: Model, edges: EdgeReference[]): string {
  const { loop } = edges[0];
  const own = [outline, ...holes][loop];
  if (own?.type !== 'path' || edges.length === own.edges.length) return loop === 0 ? 'Outline' : `Hole ${loop}`;
  const numbers = edges.map(({ edge }) => edge + 1).join(' + ');
  const plural = edges.length > 1 ? 's' : '';
  return loop === 0 ? `Edge${plural} ${numbers}` : `Hole ${loop}, edge${plural} ${numbers}`;
}

/** None where they miss the load by too much. */
export function edgeShares(model: Model, { balanced, totals, corners, foundation, error, scale }: Reactions): Share[] {
  const shares = totals.map(({ edges, force }) => ({ label: nameEdges(model, edges), value: force }));
  const label = model.loads?.some(({ type }) => type === 'point') ? 'Concentrated forces' : 'Corner forces';
  if (corners.length > 0) shares.push({ label, value: sumBy(corners, ({ force }) => force) });
  if (foundation !== null) shares.push({ label: 'Foundation', value: foundation });
  return balanced ? shares.map((share) => ({ ...share, error, scale })) : [];
}

/** `edges` has the reactions of each loading. */
export function edgesListing({ model, result }: Pick<Solution, 'model' | 'result'>, edges: Reactions[]): Listing {
  const shares = edges.map((own) => edgeShares(model, own));
  const value = sizeOf(
    edges.map(({ balanced, error, scale, totals }) => (balanced && totals.length > 0 ? error * scale : 0)),
  );
  return {
    title: 'Reactions by edge',
    table: acrossLoadings('carried by', loadingsOf(result).slice(0, edges.length), 'force', shares),
    note: value > 0 ? 'The edges’ shares are good to about {}.' : undefined,
    margins: [{ value, dimension: 'force' }],
  };
}

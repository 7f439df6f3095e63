/**
 * A simple edge holds the tilt along it, so at every corner it holds both slopes, and a polygon never tends to its curve
 * (Babuška and Pitkäranta 1990). A real support does not: it lets the plate shear within a thickness of the corner.
 */
import { unitTangent } from '../../geometry/curves';
import { loopCurves } from '../../geometry/loops';
import { turn } from '../../geometry/plane';
import type { Loop, Model } from '../../model/types';
import { hasShearStiffness } from '../problem/requirements';
import type { Defaulted } from './defaulted';

/** So many corners between simple edges, each turning by an angle in this range of radians, are a curve drawn as facets. */
const FACETS = { count: 8, least: 1e-4, most: (29.9 * Math.PI) / 180 };

/** The edges that start at such a corner. */
function facetCorners(loop: Loop): number[] {
  if (loop.type !== 'path' || loop.edges.length < 3) return [];
  const curves = loopCurves(loop);
  return loop.edges.flatMap(({ support }, edge) => {
    const before = (edge || curves.length) - 1;
    if (support !== 'simple' || loop.edges[before].support !== 'simple') return [];
    const angle = Math.abs(turn(unitTangent(curves[before], 1), unitTangent(curves[edge], 0)));
    return angle > FACETS.least && angle < FACETS.most ? [edge] : [];
  });
}

function softened(loop: Loop, corners: number[]): Loop {
  if (loop.type !== 'path') return loop;
  const beside = new Set(corners.flatMap((edge) => [edge, (edge || loop.edges.length) - 1]));
  return { ...loop, edges: loop.edges.map((edge, e) => (beside.has(e) ? { ...edge, support: 'simple-soft' } : edge)) };
}

export function withSoftFacets(model: Model): Defaulted {
  const unchanged = { model, assumptions: [] };
  if (model.theory === 'kirchhoff' || model.surface !== undefined || !hasShearStiffness(model)) return unchanged;
  const loops = [model.outline, ...(model.holes ?? [])];
  const corners = loops.map(facetCorners);
  if (corners.flat().length < FACETS.count) return unchanged;
  const [outline, ...holes] = loops.map((loop, k) => softened(loop, corners[k]));
  const chosen = model.theory === 'mindlin' ? [] : ['Mindlin theory, chosen because a simple edge is drawn as facets.'];
  return {
    model: { ...model, outline, ...(model.holes && { holes }), theory: 'mindlin' },
    assumptions: [
      ...chosen,
      'Simple edges drawn as facets are free to tilt, since their corners would clamp the plate.',
    ],
  };
}

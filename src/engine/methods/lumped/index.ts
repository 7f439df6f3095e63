/** Lumped triangular elements for large deflection (Buragohain and Patodi 1978). */
import { minus, turn } from '../../../geometry/plane';
import type { Model, Point } from '../../../model/types';
import { edgeCondition } from '../../mechanics/edge-conditions';
import { sectionField } from '../../mechanics/section';
import type { Method } from '../../method';

/** In radians. A vertex that was typed onto a straight edge may bend it inward this much. */
const STRAIGHT = 1e-6;

function isConvex(vertices: Point[]): boolean {
  const sides = vertices.map((from, k) => minus(vertices[(k + 1) % vertices.length], from));
  const turns = sides.map((side, k) => turn(side, sides[(k + 1) % sides.length]));
  return turns.every((angle) => angle > -STRAIGHT) || turns.every((angle) => angle < STRAIGHT);
}

function whyNot(model: Model): string | null {
  const { outline } = model;
  if (outline.type !== 'path' || outline.edges.some(({ curve }) => curve)) return 'It needs straight edges.';
  if (!isConvex(outline.edges.map(({ from }) => from))) return 'It needs a convex outline.';
  const conditions = outline.edges.map(edgeCondition);
  if (conditions.some(({ translation }) => translation !== Infinity)) return 'Every edge must be simple or clamped.';
  if (model.analysis?.type === 'large-deflection' && conditions.some(({ inPlane }) => inPlane !== 'fixed'))
    return 'Every edge must be fixed in its plane.';
  return sectionField(model.section).coupled
    ? 'It needs a section in which bending does not stretch the mid-plane.'
    : null;
}

export const lumped: Method = {
  name: 'lumped',
  title: 'Lumped triangles',
  source: 'Buragohain and Patodi 1978',
  options: {
    divisions: {
      type: 'integer',
      label: 'Divisions',
      help: 'Elements along each edge, and from each corner to the centre.',
      default: 6,
      min: 1,
      max: 64,
    },
    steps: {
      type: 'integer',
      label: 'Load steps',
      help: 'Increments up to the largest load factor, in a large-deflection analysis.',
      default: 4,
      min: 1,
      max: 100,
    },
  },
  refinement: { option: 'divisions', values: [2, 4, 6, 12, 24] },
  scope: () => ({
    theories: ['kirchhoff'],
    analyses: ['static', 'large-deflection'],
    takes: ['pressures', 'load cases', 'point masses'],
    whyNot,
  }),
  load: async () => (await import('./solver')).solveLumped,
};

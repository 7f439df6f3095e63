/** The curves along which `abs`, `min` or `max` make a field turn sharply. The mesh follows them, as polynomials cannot. */
import { leastIndex } from 'd3-array';
import type { Crease, Curve, Frame } from '../../geometry/domain-types';
import { fromUnit } from '../../geometry/loops';
import { arrange, NodeSet } from '../../geometry/planar/arrangement';
import { outlineFrame } from '../../geometry/planar/rings';
import { creaseStrand } from '../../geometry/planar/strands';
import { besides, zeroCurves } from '../../geometry/zero-curves';
import { smoothBranches } from '../../model/expression';
import type { Field, PlateModel, Point } from '../../model/types';
import type { Term } from './terms/term';

export interface FieldCrease extends Crease {
  field: Field;
}

/** A field with more is left to the quadrature and to refinement. */
const MOST_CURVES = 100;

function creasesOf(field: Field, frame: Frame): Curve[] {
  const found = smoothBranches(field);
  if (!found) return [];
  const { whole, branches, switches } = found;
  const curves = switches.flatMap((level) => zeroCurves((at) => level(...fromUnit(frame, at))));
  if (curves.length > MOST_CURVES) return [];
  const branchAt = (at: Point): number | undefined => {
    const [x, y] = fromUnit(frame, at);
    return leastIndex(branches, (branch) => Math.abs(branch(x, y) - whole(x, y)));
  };
  // Another branch may hide a switch, and that can change only where two of the curves meet.
  const nodes = new NodeSet();
  const strands = curves.map((curve, k) => creaseStrand({ curve }, k, nodes, []));
  return arrange(strands, nodes).flatMap(({ curve }) => {
    const [left, right] = besides(curve, 0.5);
    return branchAt(left) === branchAt(right) ? [] : curve;
  });
}

export function findCreases({ outline, regions = [] }: PlateModel, terms: Term[]): FieldCrease[] {
  const known = new Map<Field, Curve[]>();
  return terms.flatMap(({ expressions = [], area, path }) =>
    expressions.flatMap((field) => {
      if (typeof field === 'number') return [];
      const curves = known.get(field) ?? creasesOf(field, outlineFrame(outline));
      known.set(field, curves);
      const within = (area ?? regions.find((_, k) => path === `regions.${k}.section`))?.loop;
      return curves.map((curve) => ({ field, curve, within }));
    }),
  );
}

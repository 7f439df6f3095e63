/**
 * Where two pieces of edge meet. A regular corner carries the jump in Mnt as a force. At a singular one the reactions
 * are unbounded and may not even be integrable, but their resultant is finite: it is the shear through an arc around it
 * and the load inside that arc.
 */

import { sumBy } from 'es-toolkit';
import { distance, dot, minus, mix, turn } from '../../geometry/plane';
import type { Point } from '../../model/types';
import { pressureAt } from '../problem/terms/forces';
import type { SingularPoint } from '../solution';
import { foundationAt, type Loaded, type PanelledEdge, RULE, transverseForces } from './edge-panels';
import { between } from './plan';

const ARC_PARTS = 24;

export interface Joint {
  at: Point;
  before: PanelledEdge;
  after: PanelledEdge;
  /** Set where the shears are unbounded. */
  singular?: SingularPoint;
}

export interface JointForce {
  /** What the joint carries beyond the panels beside it. */
  force: number;
  /** Whether that is a true concentrated force, and not what quadrature missed. */
  concentrated: boolean;
}

export const isRigid = ({ condition }: PanelledEdge): boolean => condition.translation === Infinity;

/** The spread load at each point, less what a foundation takes of it. */
function netPressures({ solution, state, loads }: Loaded, places: Point[]): number[] {
  const points = Float64Array.from(places.flat());
  const [sections, w] = [solution.sections(points), state.deflection(points)];
  return places.map(
    (at, i) => pressureAt(loads, at, sections[i].mass) - (foundationAt(solution.model, at).winkler ?? 0) * w[i],
  );
}

/** All that bears on the sector which runs anticlockwise from `start` to `end`. */
function onSector(loaded: Loaded, centre: Point, start: Point, end: Point): number {
  const [first, last] = [minus(start, centre), minus(end, centre)];
  const sweep = (turn(first, last) + 2 * Math.PI) % (2 * Math.PI);
  const radius = (distance(start, centre) + distance(end, centre)) / 2;
  const from = Math.atan2(first[1], first[0]);
  // The parts crowd towards the edges, where a Mindlin plate has its boundary layer.
  const border = (part: number): number => (sweep * (1 - Math.cos((Math.PI * part) / ARC_PARTS))) / 2;
  const nodes = Array.from({ length: ARC_PARTS }, (_, part) =>
    RULE.map(({ t, weight }) => {
      const angle = mix(border(part), border(part + 1), t);
      const outward: Point = [Math.cos(from + angle), Math.sin(from + angle)];
      const side = angle < sweep / 2 ? 1 : -1;
      const inward: Point = [-side * outward[1], side * outward[0]];
      return { outward, inward, length: weight * radius * (border(part + 1) - border(part)) };
    }),
  ).flat();
  const places = nodes.map(({ outward }): Point => [centre[0] + radius * outward[0], centre[1] + radius * outward[1]]);
  const shears = transverseForces(
    loaded,
    places,
    nodes.map(({ inward }) => inward),
  );
  // Each piece of the arc spans a thin triangle, whose load acts at its centroid.
  const pressures = netPressures(
    loaded,
    places.map((place) => between(centre, place, 2 / 3)),
  );
  return sumBy(nodes, ({ outward, length }, i) => length * (dot(shears[i], outward) + (pressures[i] * radius) / 2));
}

/** For a joint with a rigid support on at least one side. At a singular one it may empty the panels beside it. */
export function jointForce(loaded: Loaded, { at, before, after, singular }: Joint): JointForce {
  const [last, first] = [before.panels[before.panels.length - 1], after.panels[0]];
  const [near, end] = before.stations.slice(-2);
  const [start, next] = after.stations;
  if (!singular) return { force: end.twist - start.twist, concentrated: true };
  const zone = onSector(loaded, at, next.at, near.at) + near.twist - next.twist + last.applied + first.applied;
  for (const panel of [last, first]) if (!Number.isFinite(panel.force)) panel.force = 0;
  return { force: zone - last.force - first.force, concentrated: false };
}

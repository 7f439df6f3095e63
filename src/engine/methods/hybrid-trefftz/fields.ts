/** The inner fields of the elements as a state of the plate, and what is drawn of the mesh. */
import { fromUnit, toUnit } from '../../../geometry/loops';
import { distance } from '../../../geometry/plane';
import type { Model, Point } from '../../../model/types';
import { addScaled } from '../../../numerics/vectors';
import { plateSections } from '../../mechanics/plate-sections';
import type { Overlay, PlateFields, SingularPoint } from '../../solution';
import { type PointwiseShape, plateFields } from '../common/pointwise';
import { cellLocator, nodesOf, polygonOf, TOUCHING } from './cells';
import { boundaryJoints, obtuseJoints, singularNodes } from './corners';
import type { Layout } from './layout';
import { newValues, type Values } from './polar';
import type { Hub } from './rings';

export type Field = (at: Point) => Values;

/** Inside a core the face's values go on as a plane, which is the motion of a rigid head. */
export function outsideCore(field: Field, { centre, core }: Hub): Field {
  return (at) => {
    const reach = distance(at, centre);
    if (!core || reach >= core.radius) return field(at);
    const angle = Math.atan2(at[1] - centre[1], at[0] - centre[0]);
    const face: Point = [centre[0] + core.radius * Math.cos(angle), centre[1] + core.radius * Math.sin(angle)];
    const values = field(face);
    values[0] += values[1] * (at[0] - face[0]) + values[2] * (at[1] - face[1]);
    return values;
  };
}

/** The mean over the elements of one section that touch the point. At a node the deflection is the frame's. */
export function shapes(
  model: Model,
  layout: Layout,
): (fields: Field[], nodal: (node: number) => number) => PointwiseShape {
  const { cells, points, problem } = layout;
  const { frame } = problem.domain;
  const locate = cellLocator(layout);
  const sections = plateSections(model);
  const nodes = cells.map((cell) => nodesOf(layout, cell));
  const rigidityAt = (cell: number, x: number, y: number): number =>
    problem.zone(cells[cell].areas).section.at(x, y).D[0];
  return (fields, nodal) => {
    const mean = (touching: number[], at: Point): Values =>
      touching.reduce((sum, cell) => addScaled(sum, 1 / touching.length, fields[cell](at)), newValues());
    return {
      deflection(x, y) {
        const at = toUnit(frame, [x, y]);
        const touching = locate(at);
        const node = nodes[touching[0]].find((own) => distance(points[own], at) <= TOUCHING);
        return node === undefined ? mean(touching, at)[0] : nodal(node);
      },
      resultants(x, y) {
        const at = toUnit(frame, [x, y]);
        const touching = locate(at);
        const alike =
          touching.length > 1 ? touching.filter((cell) => rigidityAt(cell, x, y) === sections.at(x, y).D[0]) : [];
        const [, , , Mx, My, Mxy, Qx, Qy] = mean(alike.length > 0 ? alike : touching, at);
        const [area, volume] = [frame.size ** 2, frame.size ** 3];
        return { Mx: Mx / area, My: My / area, Mxy: Mxy / area, Qx: Qx / volume, Qy: Qy / volume };
      },
    };
  };
}

/** Point forces, point supports away from corners, and the corners and ends at which supports make theory singular. */
function singularPoints({ loads = [], supports = [] }: Model, { problem }: Layout): SingularPoint[] {
  const { frame } = problem.domain;
  const radius = 1e-5 * frame.size;
  const joints = boundaryJoints(problem);
  const isCorner = (at: Point): boolean => joints.some((joint) => distance(fromUnit(frame, joint.at), at) <= radius);
  return [
    ...[...loads, ...supports].flatMap((own) => (own.type === 'point' && !isCorner(own.at) ? [own.at] : [])),
    ...[...singularNodes(problem), ...obtuseJoints(problem).map(({ node }) => node)].map((node) =>
      fromUnit(frame, problem.domain.nodes[node].at),
    ),
  ].map((at) => ({ at, radius, moments: 'unbounded', shears: 'unbounded', forces: 'regular' }));
}

export function fieldsOf(model: Model, layout: Layout): PlateFields {
  const columns = layout.cells.flatMap(({ feature }) => (feature?.column === undefined ? [] : [feature]));
  return {
    ...plateFields(model),
    singularPoints: singularPoints(model, layout),
    rigid: (points) =>
      Array.from({ length: points.length / 2 }, (_, k) =>
        columns.some(
          ({ centre, coreRadius }) => distance([points[2 * k], points[2 * k + 1]], centre) < coreRadius * (1 - 1e-4),
        ),
      ),
  };
}

export function overlayOf(layout: Layout): Overlay {
  const { cells, points, problem } = layout;
  const inModel = (own: Point[]): Float64Array =>
    Float64Array.from(own.flatMap((at) => fromUnit(problem.domain.frame, at)));
  const strokes = cells.flatMap((cell) =>
    polygonOf(layout, cell).flatMap((at, k, polygon) => [at, polygon[(k + 1) % polygon.length]]),
  );
  const nodes = new Set(cells.flatMap((cell) => nodesOf(layout, cell)));
  return { strokes: inModel(strokes), nodes: inModel([...nodes].map((node) => points[node])) };
}

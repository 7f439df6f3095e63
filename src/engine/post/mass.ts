/** The mass of a model: m = ∫ ρh √(1 + |∇z|²) dA over the plan, plus its point masses. */
import { sumBy } from 'es-toolkit';
import { Line, sliceCurve } from '../../geometry/curves';
import { buildDomain } from '../../geometry/domain';
import { fromUnit, netArea } from '../../geometry/loops';
import { meshDomain } from '../../geometry/mesh';
import { cross, minus, mix } from '../../geometry/plane';
import { type AnyModel, isBeam } from '../../model/beam-types';
import { compileField } from '../../model/expression';
import { unlessRefused } from '../../model/failure';
import type { PlateModel, Point } from '../../model/types';
import { gaussLegendre } from '../../numerics/quadrature';
import { withPlainColumns } from '../intent';
import { surfaceField } from '../intent/surface';
import { plateSections } from '../mechanics/plate-sections';

/** Gauss points each way. The first rule only tells the error of the second. */
const RULES = [3, 4];
const ELEMENTS_ACROSS = 6;
/** Against the plate's size, for the slope of a shell. */
const STEP = 1e-6;
const LEAST_ERROR = 1e-8;

export interface Mass {
  /** In kg, with the point masses. */
  value: number;
  /** Relative. */
  error: number;
}

/** By each rule, on triangles that follow the regions. Each is a fan from its centre to its exact sides. */
function integrals(model: PlateModel): number[] {
  const { outline, holes = [], regions = [] } = model;
  const areas = regions.map(({ loop }, i) => ({ loop, path: `regions.${i}.loop` }));
  const domain = buildDomain({ outline, holes, edgeKey: () => '', points: [], lines: [], areas });
  const { frame, segments } = domain;
  const mesh = meshDomain(domain, { size: Math.sqrt(domain.area) / ELEMENTS_ACROSS });
  const vertex = (i: number): Point => [mesh.vertices[2 * i], mesh.vertices[2 * i + 1]];
  const sides = new Map(
    mesh.segmentEdges.flatMap(({ from, to, segment, t0, t1 }) => [
      [`${from} ${to}`, sliceCurve(segments[segment].curve, t0, t1)],
      [`${to} ${from}`, sliceCurve(segments[segment].curve, t1, t0)],
    ]),
  );
  const [sections, z, h] = [plateSections(model), compileField(surfaceField(model) ?? 0), STEP * frame.size];
  const stretch = (x: number, y: number): number =>
    Math.hypot(1, (z(x + h, y) - z(x - h, y)) / (2 * h), (z(x, y + h) - z(x, y - h)) / (2 * h));

  return RULES.map(gaussLegendre).map(({ points, weights }) => {
    let mass = 0;
    mesh.triangleAreas.forEach((inside, triangle) => {
      const { section } = sections.inside(inside);
      const corners = [...mesh.triangles.subarray(3 * triangle, 3 * triangle + 3)];
      const centre = [0, 1].map((axis) => sumBy(corners, (i) => vertex(i)[axis]) / 3) as Point;
      corners.forEach((from, k) => {
        const to = corners[(k + 1) % 3];
        const side = sides.get(`${from} ${to}`) ?? new Line(vertex(from), vertex(to));
        points.forEach((t, i) => {
          const rim = side.point(t);
          const swept = weights[i] * cross(minus(rim, centre), side.velocity(t));
          points.forEach((s, j) => {
            const at = fromUnit(frame, [mix(centre[0], rim[0], s), mix(centre[1], rim[1], s)]);
            mass += swept * weights[j] * s * stretch(...at) * (section.at(...at).mass || Number.NaN);
          });
        });
      });
    });
    return mass * frame.size ** 2;
  });
}

function plateMass(model: PlateModel): Mass {
  const carried = sumBy(model.masses ?? [], ({ mass }) => mass);
  const [own, ...others] = plateSections(model).fields;
  if (others.length === 0 && own.uniform && model.surface === undefined)
    return { value: (own.at(0, 0).mass || Number.NaN) * netArea(model.outline, model.holes) + carried, error: 0 };
  const [coarse, fine] = integrals(model).map((mass) => mass + carried);
  return { value: fine, error: Math.max(Math.abs(coarse / fine - 1), LEAST_ERROR) };
}

/** Undefined if any part has no density or no thickness. */
export function massOf(model: AnyModel): Mass | undefined {
  // A thickness may have no value at a point that the solver never sampled.
  return unlessRefused(() => {
    const mass = isBeam(model)
      ? { value: (model.massPerLength ?? 0) * model.length, error: 0 }
      : plateMass(withPlainColumns(model));
    return mass.value > 0 ? mass : undefined;
  }, undefined);
}

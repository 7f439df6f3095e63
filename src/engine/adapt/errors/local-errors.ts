/** Pointwise errors in one element, as they follow from the energy that it misses. The constants are empirical. */
import type { Point } from '../../../model/types';
import { keptWith } from '../../../numerics/memoise';
import { largestMagnitude } from '../../../numerics/vectors';
import type { HpFields } from '../../fem/fields/hp-fields';
import { TOP_DEGREES } from '../../fem/fields/recovery';
import { GRADING_RATIO } from '../../fem/mesh/ladders';
import { determinant, positionAt } from '../../fem/mesh/shape';
import { edgeLayerWidth, meanRigidity } from '../../mechanics/section';
import { looseHorn } from '../../problem/horns';
import { fromModel } from '../../problem/problem';
import { aspectOf } from '../../problem/topology';
import { type FieldErrors, SINGULAR_REACH, type SingularPoint } from '../../solution';
import { canHaveBendingLayers } from '../plan/layers';
import { type Demand, NEW_LAYER } from '../plan/refine';
import { type CellError, type Indicators, missingEnergy } from './indicators';
import { findScales } from './scales';

/** In the units of each quantity. */
export interface LocalErrors {
  deflection: number;
  moment: number;
  shear: number;
  force: number;
}

/** √(D/S) in edge-layer widths. */
const SHEARING = 1.7;

/** Triangles up to this many times as long as they are wide count as well shaped. */
const STOUT = 3;

/** The shear of a thin plate is a derivative of its moments, whose errors are steepest across a narrow triangle. */
export function narrowness({ problem, mesh }: HpFields, element: number): number {
  if (problem.mindlin) return 1;
  const { topology } = mesh.plan;
  return Math.max(1, aspectOf(topology, topology.triangles[mesh.elements[element].triangle]) / STOUT);
}

/** A horn has next to no stiffness at its tip, so there the energy hardly limits the error of the deflection. */
function endsLooseHorn({ problem, mesh }: HpFields, element: number): boolean {
  const { topology } = mesh.plan;
  const { triangle, nodes } = mesh.elements[element];
  const { curved, vertices } = topology.triangles[triangle];
  return curved && vertices.some((tip) => nodes.some(({ id }) => id === tip) && looseHorn(problem, topology, tip));
}

/** From the highest modes of the deflection itself. */
function missingDeflection(fields: HpFields, cell: CellError, element: number, solution: number): number {
  const { topSquares } = fields.profiles()[solution];
  const at = element * TOP_DEGREES;
  const missing = missingEnergy(cell, topSquares[at], topSquares[at + 1], topSquares[at + 2]);
  return fields.mesh.elements[element].degree * Math.sqrt(missing);
}

/** What the errors of an element have in common in all solutions. */
interface Gauge {
  rigidity: number;
  stiffness: number;
  area: number;
  longest: number;
  /** The error of the deflection for each unit of that of the curvature. */
  sag: number;
  /** The square of the longest side over twice the area. */
  aspect: number;
  layered: boolean;
}

const gaugeOf = keptWith((fields: HpFields, element: number): Gauge => {
  const { problem, mesh, zones } = fields;
  const { degree, edges, jacobian, origin } = mesh.elements[element];
  const { centre } = problem.domain.frame;
  const section = zones[element].section.at(centre[0] + origin[0], centre[1] + origin[1]);
  const lengths = edges.map((edge) => mesh.edges[edge].length);
  const longest = Math.max(lengths[0], lengths[1], lengths[2]);
  const area =
    Math.max(Math.abs(determinant(jacobian)), 0.2 * longest * Math.min(lengths[0], lengths[1], lengths[2])) / 2;
  const bent = area / (endsLooseHorn(fields, element) ? 1 : degree ** 2);
  // The same energy may be one of shear strain, which adds up along the element's length.
  const sheared = problem.mindlin ? (SHEARING * edgeLayerWidth(section) * longest) / degree : 0;
  return {
    rigidity: meanRigidity(section),
    stiffness: Math.max(section.A[0], section.A[3]),
    area,
    longest,
    sag: bent + sheared,
    aspect: longest ** 2 / Math.abs(determinant(jacobian)),
    layered: canHaveBendingLayers(problem, mesh.plan.tension),
  };
});

/** Makes the estimate for a thin plate about as often too high as that of its energy is. */
const THIN_SHARE = 0.75;

/** Likewise in the tip of a thick plate, whose missing energy is mostly that of rotations, which do not move it. */
const THICK_SHARE = 0.5;

function deflectionError(
  fields: HpFields,
  cell: CellError,
  element: number,
  solution: number,
  curvature: number,
): number {
  const { sag, aspect, layered } = gaugeOf(fields, element);
  const bent = curvature * sag;
  if (fields.problem.mindlin && !layered) return cell.thick ? THICK_SHARE * bent : bent;
  const own = missingDeflection(fields, cell, element, solution);
  // Where tension or a foundation carries the plate, its curvature is mostly jumps of slope, which do not move it.
  if (layered) return Math.min(bent, own);
  // A slender element may bend along its length or only across it, and the deflection's own modes tell which.
  return THIN_SHARE * Math.min(Math.max(bent, own), bent * aspect);
}

export function localErrors(fields: HpFields, cell: CellError, element: number, solution: number): LocalErrors {
  const { degree } = fields.mesh.elements[element];
  const { rigidity, stiffness, area, longest } = gaugeOf(fields, element);
  const { topEnergies, stretching, count } = fields.recovered;
  const at = (element * count + solution) * TOP_DEGREES;
  const energy = missingEnergy(cell, topEnergies[at], topEnergies[at + 1], topEnergies[at + 2]);
  const stretched =
    stretching.length > 0 ? missingEnergy(cell, stretching[at], stretching[at + 1], stretching[at + 2]) : 0;
  const curvature = Math.sqrt(energy / (rigidity * area));
  const moment = 0.1 * rigidity * curvature * degree;
  return {
    deflection: deflectionError(fields, cell, element, solution, curvature),
    moment,
    force: 0.1 * degree * Math.sqrt((stretched * stiffness) / area),
    shear: (0.4 * moment * degree ** 2) / longest,
  };
}

/** How each local error falls with the size of a tip: as its power μ plus this. */
const POWERS: LocalErrors = { deflection: 1, moment: -1, force: -1, shear: -2 };

/** The most of a local error that is taken to outlast one more degree. */
const SLOWEST_GAIN = 0.45;

export const steps = (reduction: number, gain: number): number => Math.ceil(Math.log(reduction) / -Math.log(gain));

/** What cuts a cell's local error of one kind by `reduction`. */
export function demandFor(cell: CellError, kind: keyof LocalErrors, reduction: number): Demand {
  if (cell.exponent === null) {
    // Each derivative costs a little of what a degree gains.
    const gain = Math.min(SLOWEST_GAIN, Math.sqrt(cell.decay) * (1 + (1 - POWERS[kind]) / (2 * cell.degree)));
    // The smooth part of the solution fills the lowest modes and flatters their decay, so the first step is taken to be slow.
    const flattery = kind === 'deflection' && cell.degree <= TOP_DEGREES + 1 ? SLOWEST_GAIN / gain : 1;
    return { cell, degrees: steps(reduction * flattery, gain), layers: 0 };
  }
  // A thick plate deflects by shear, which is one derivative less than bending.
  const power = cell.thick && kind === 'deflection' ? 0 : POWERS[kind];
  const gain = GRADING_RATIO ** Math.max(cell.exponent + power, 0.5);
  // What is left of the tip around the new one has an error of its own.
  const degrees = steps(reduction * Math.sqrt(NEW_LAYER.share(cell.exponent)), Math.sqrt(NEW_LAYER.decay));
  return { cell, degrees: Math.max(degrees, 0), layers: Math.min(4, steps(reduction, gain)) };
}

/** Resultants are worst at the corners of an element, about this many times their local error. */
const WORST_POINT = { moment: 5, shear: 24 };

/** The largest relative errors of a solution's resultants outside the layers around singular points. */
export function fieldErrors(
  fields: HpFields,
  { cellOf }: Indicators,
  singularPoints: SingularPoint[],
  solution: number,
): FieldErrors {
  const reach = SINGULAR_REACH * fields.problem.domain.frame.size;
  const unbounded = singularPoints
    .filter(({ moments }) => moments === 'unbounded')
    .map(({ at }) => fromModel(fields.problem, at));
  const discs = fields.problem.loads.flatMap(({ point, spread }) =>
    point && spread ? [fromModel(fields.problem, point)] : [],
  );
  const scales = findScales(fields, solution, [], Math.abs(fields.state(solution).peak().w));
  const errors = { moments: 0, shears: 0, clearShears: 0 };
  cellOf.forEach((cell, element) => {
    const [x, y] = positionAt(fields.mesh.elements[element], 1 / 3, 1 / 3);
    const isNear = (at: Point): boolean => Math.hypot(at[0] - x, at[1] - y) < reach;
    if (cell.vertex >= 0 || unbounded.some(isNear)) return;
    const { moment, shear } = localErrors(fields, cell, element, solution);
    errors.moments = Math.max(errors.moments, (WORST_POINT.moment * moment) / scales.moment);
    for (const key of discs.some(isNear) ? ['shears' as const] : (['shears', 'clearShears'] as const))
      errors[key] = Math.max(errors[key], (WORST_POINT.shear * shear) / scales.shear);
  });
  return errors;
}

/** Times the tolerance. These are aimed at and not checked, so that a stress raiser with no probe on it still looks right. */
const FIELD_AIMS = { moment: 50, shear: 800 };

/** What brings the resultants to those aims on curved edges, where the deflection hardly feels their errors. */
export function fieldDemands(fields: HpFields, { cells }: Indicators, solution: number): Demand[] {
  const { topology, layers } = fields.mesh.plan;
  const curved = cells.filter(({ vertex, triangle }) => {
    const { curved, vertices } = topology.triangles[triangle];
    return vertex < 0 && curved && !vertices.some((corner) => layers[corner]?.length > 0);
  });
  if (curved.length === 0) return [];
  const scales = findScales(fields, solution, [], Math.abs(fields.state(solution).peak().w));
  return curved.flatMap((cell) => {
    const errors = cell.elements.map((element) => localErrors(fields, cell, element, solution));
    return (['moment', 'shear'] as const).flatMap((kind) => {
      const reduction =
        (WORST_POINT[kind] * largestMagnitude(errors.map((error) => error[kind]))) /
        (scales[kind] * FIELD_AIMS[kind] * fields.problem.tolerance);
      return reduction > 1 ? [demandFor(cell, kind, Math.min(reduction, 30))] : [];
    });
  });
}

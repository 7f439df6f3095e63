/** The stiffness, mass and loads by which a model's results are made non-dimensional. */

import { maxIndex } from 'd3-array';
import { sum, sumBy } from 'es-toolkit';
import { loopEdges } from '../../../engine/mechanics/edge-conditions';
import { sectionField } from '../../../engine/mechanics/section';
import { planOf } from '../../../engine/post/plan';
import { loopCurves } from '../../../geometry/loops';
import { type BeamModel, isBeam } from '../../../model/beam-types';
import { compileField, constantValue } from '../../../model/expression';
import { acts, magnitudesOf } from '../../../model/items';
import { actsInPlane } from '../../../model/load-cases';
import type { EdgeLoad, Field, PlateModel, Point } from '../../../model/types';
import type { Dimension } from '../../../model/units';
import type { Reference } from '../findings';
import type { Variant } from '../parameters/parameter';
import { soleMaterial } from '../parameters/section';
import { boxOf } from '../reshape/reshape';

const GRID = 12;
const ZOOMS = 8;
const ALONG_EDGE = 256;

/** Where a function is greatest, by ever finer grids. `onto` brings a point to the plate or the beam. */
function summit(
  value: (x: number, y: number) => number,
  centre: Point,
  size: Point,
  onto: (point: Point) => Point,
): Point {
  let best = centre;
  for (let zoom = 0, share = 1; zoom < ZOOMS; zoom++, share *= 2 / GRID) {
    const around = best;
    const grid = Array.from({ length: (GRID + 1) ** 2 }, (_, i) => {
      const steps = [i % (GRID + 1), Math.floor(i / (GRID + 1))];
      return onto(around.map((own, axis) => own + share * size[axis] * (steps[axis] / GRID - 0.5)) as Point);
    });
    const values = grid.map((point) => value(...point));
    best = grid[Math.max(0, maxIndex(values))];
  }
  return best;
}

type Search = (value: (x: number, y: number) => number) => Point;

function searchOver(model: PlateModel | BeamModel): Search {
  if (isBeam(model)) {
    const { length } = model;
    return (value) => summit(value, [length / 2, 0], [length, 0], ([x]) => [Math.min(Math.max(x, 0), length), 0]);
  }
  const { centre, size } = boxOf(model.outline);
  return (value) => summit(value, centre, size, planOf(model).nearest);
}

/** The value of a field for which `weigh` is greatest. */
function peak(field: Field, search: Search, weigh: (value: number) => number = Math.abs): number {
  const at = compileField(field);
  return constantValue(field) ?? at(...search((x, y) => weigh(at(x, y))));
}

/** Each is defined only if all the transverse loads are of its dimension: forces, or spread over the face or the span. */
function transverseLoads(model: PlateModel | BeamModel, search: Search): Pick<Reference, 'q' | 'P'> {
  const loads = (model.loads ?? []).filter((load) => acts(load, 'load'));
  const magnitudes = loads.flatMap((load) => magnitudesOf(load, model));
  const areAll = (wanted: Dimension): boolean => magnitudes.every(({ quantity }) => quantity === wanted);
  const values = magnitudes.map(({ value }) => value as Field);
  if (areAll('force')) return { P: sum(values as number[]) || undefined };
  if (!areAll(isBeam(model) ? 'lineForce' : 'pressure')) return {};
  const uniform = values.every((value) => constantValue(value) !== null);
  if (loads.some((load) => 'over' in load && load.over) && (loads.length > 1 || !uniform)) return {};
  const parts = values.map((value) => compileField(value));
  const total = (x: number, y: number): number => sumBy(parts, (part) => part(x, y));
  return { q: total(...(uniform ? ([0, 0] as Point) : search((x, y) => Math.abs(total(x, y))))) || undefined };
}

function edgePeak(model: PlateModel, loads: EdgeLoad[]): number {
  return [model.outline, ...(model.holes ?? [])].reduce((most, loop) => {
    const peaks = loopCurves(loop).flatMap((curve, i) => {
      const own = loads.filter(({ edge }) => edge === loopEdges(loop)[i].id);
      if (own.length === 0) return [];
      const points = Array.from({ length: ALONG_EDGE + 1 }, (_, step) => curve.point(step / ALONG_EDGE));
      const sums = (key: 'normal' | 'tangential'): number[] => {
        const parts = own.map((load) => compileField(load[key] ?? 0));
        return points.map((point) => sumBy(parts, (part) => part(...point)));
      };
      return Math.max(...sums('normal').map((force) => -force), ...sums('tangential').map(Math.abs));
    });
    return Math.max(most, ...peaks);
  }, 0);
}

/** Prestress and edge loads together have no one size, and a load elsewhere is no force per length. */
function membraneLoad(model: PlateModel, search: Search): number | undefined {
  const { Nx = 0, Ny = 0, Nxy = 0 } = model.prestress ?? {};
  const inPlane = (model.loads ?? []).filter(actsInPlane);
  const onEdges = inPlane.filter((load) => 'edge' in load);
  if (onEdges.length < inPlane.length) return undefined;
  if (onEdges.length > 0) return Nx || Ny || Nxy ? undefined : edgePeak(model, onEdges) || undefined;
  const compressions = [Nx, Ny].map((field) => -peak(field, search, (value) => -value));
  return Math.max(...compressions, Math.abs(peak(Nxy, search))) || undefined;
}

function sectionReference({ section }: PlateModel, search: Search): Omit<Reference, 'a'> {
  const thickest = section.type === 'solid' ? { ...section, thickness: peak(section.thickness, search) } : section;
  const { D, mass, thickness } = sectionField(thickest).at(0, 0);
  const near = (first: number, second: number): boolean => Math.abs(first - second) <= 1e-9 * D[0];
  const material = soleMaterial(section);
  const fibres = material && 'E1' in material ? material : undefined;
  const isotropic = !fibres && near(D[0], D[3]) && near(D[0], D[1] + 2 * D[5]) && near(D[2], 0) && near(D[4], 0);
  const matrix = section.type === 'cntrc' && 'E' in section.matrix ? section.matrix : undefined;
  return {
    h: thickness ?? undefined,
    D: D[0],
    D22: isotropic ? undefined : D[3],
    mass: mass || undefined,
    E2: fibres?.E2,
    D0: fibres && (fibres.E2 * (thickness ?? 0) ** 3) / (12 * (1 - (fibres.nu12 ** 2 * fibres.E2) / fibres.E1)),
    matrixE: matrix?.E,
    matrixDensity: matrix?.density,
  };
}

export function referenceOf({ model, sides: { a, b } }: Variant): Reference {
  const search = searchOver(model);
  const loads = transverseLoads(model, search);
  if (!isBeam(model)) return { a, b, ...sectionReference(model, search), ...loads, N: membraneLoad(model, search) };
  return {
    a,
    D: model.EI,
    mass: model.massPerLength,
    ...loads,
    N: Math.max(0, -(model.prestress?.N ?? 0)) || undefined,
  };
}

/** Finds the narrow features of the model's expressions, which the quadrature points of a coarse mesh could miss. */

import { compileField, constantValue } from '../../../../model/expression';
import { PlateError } from '../../../../model/failure';
import { PRESTRESS_PARTS } from '../../../../model/prestress';
import type { Field, PlateModel, Point } from '../../../../model/types';
import { largestMagnitude } from '../../../../numerics/vectors';
import { isLoaded } from '../../../mechanics/requirements';
import type { Problem } from '../problem';

export interface SizeSource {
  at: Point;
  size: number;
}

/** Samples along each side of the plate's box. A feature much narrower than their spacing can still be missed. */
const GRID = 160;

/** Triangles may be this many times the length over which a field changes. */
const SIZE_PER_FEATURE = 7;
const MOST_SOURCES = 300;

function areaFields(model: PlateModel): Field[] {
  const sections = [model.section, ...(model.regions ?? []).map(({ section }) => section)];
  const initial = model.analysis?.type === 'transient' ? Object.values(model.analysis.initial ?? {}) : [];
  return [
    ...sections.flatMap((section) => (section?.type === 'solid' ? [section.thickness] : [])),
    ...(isLoaded(model) ? (model.loads ?? []) : []).flatMap((load) => (load.type === 'pressure' ? [load.value] : [])),
    ...PRESTRESS_PARTS.map((part) => model.prestress?.[part] ?? 0),
    ...initial,
  ].filter((field) => field !== undefined && constantValue(field) === null);
}

const coordinate = (index: number): number => (index - 1.5) / (GRID - 4) - 0.5;

function sampleGrid({ domain: { frame } }: Problem, field: Field): Float64Array {
  const evaluate = compileField(field);
  return Float64Array.from({ length: GRID * GRID }, (_, k) => {
    try {
      return evaluate(
        frame.centre[0] + frame.size * coordinate(k % GRID),
        frame.centre[1] + frame.size * coordinate(Math.floor(k / GRID)),
      );
    } catch (error) {
      // Most likely off the plate, where a field need not exist.
      if (error instanceof PlateError) return Number.NaN;
      throw error;
    }
  });
}

/** In unit coordinates, and only those below `size`. A feature of length ℓ has fourth differences of (spacing / ℓ)⁴. */
export function fieldSources(problem: Problem, size: number): SizeSource[] {
  const found: SizeSource[] = [];
  for (const field of areaFields(problem.model)) {
    const f = sampleGrid(problem, field);
    const reach = SIZE_PER_FEATURE / (GRID - 4);
    const largest = largestMagnitude(f);
    const fourth = (k: number, step: number): number =>
      Math.abs(f[k - 2 * step] - 4 * f[k - step] + 6 * f[k] - 4 * f[k + step] + f[k + 2 * step]);
    for (let j = 2; j < GRID - 2; j++) {
      for (let i = 2; i < GRID - 2; i++) {
        const roughness = Math.max(fourth(j * GRID + i, 1), fourth(j * GRID + i, GRID)) / largest;
        if (roughness > (reach / size) ** 4)
          found.push({ at: [coordinate(i), coordinate(j)], size: reach / roughness ** 0.25 });
      }
    }
  }
  const kept: SizeSource[] = [];
  for (const source of found.sort((a, b) => a.size - b.size)) {
    const covered = kept.some(({ at }) => Math.hypot(at[0] - source.at[0], at[1] - source.at[1]) < 0.7 * source.size);
    if (!covered && kept.push(source) === MOST_SOURCES) break;
  }
  return kept;
}

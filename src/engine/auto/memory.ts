/** What a pass adds to the resident memory of the process, in doubles. The constants are fitted to measured peaks. */

import { loadCases } from '../../model/load-cases';
import { triangleModes } from '../../numerics/polynomials';
import type { Symbolic } from '../../numerics/sparse';
import type { Goal } from '../adapt/goal';
import { KEPT_MATRICES } from '../fem/assembly/element-matrices';
import type { Elements } from '../fem/assembly/system';
import { FIELD_SPACES, functionCount, STRAINS } from '../fem/element/field-table';
import type { FineMesh } from '../fem/mesh/fine-mesh';
import { type Problem, solves } from '../problem/problem';

/** 1.8 GB, which leaves room within 2 GB for the program itself. */
export const MEMORY_BUDGET = 2.25e8;

/** The objects of an element and of each quadrature point of a curved one, with what the collector has yet to free. */
const OBJECTS = { element: 800, site: 100 };

/** For each column of an element: lists and loads, a Lanczos basis of any size, and the vectors and fields of each mode or load case. */
const VECTORS = { always: 10, lanczos: 25, solution: 5 };

/** What only a pass can tell, and is a guide to the next. */
export interface Density {
  /** The size of the factor, over its `unfilledSize`. */
  fill: number;
  /** The share of the elements that have matrices of their own. */
  distinct: number;
}

/** Of an even, irregular mesh of many thousand elements. Graded ones fill in less. */
const DENSE: Density = { fill: 1.3, distinct: 1 };

/** The entries of the factor, but for the fill: the rows of each interior, and the square of each boundary. */
function unfilledSize({ fields }: Problem, { elements }: FineMesh): number {
  return elements.reduce((size, { degree }) => {
    const columns = functionCount(fields, degree);
    const interior = fields.reduce((sum, field) => sum + FIELD_SPACES[field].interior(degree), 0);
    return size + interior * columns + (columns - interior) ** 2;
  }, 0);
}

export function densityOf({ problem, mesh, twins }: Elements, { factorSize }: Symbolic): Density {
  return { fill: factorSize / unfilledSize(problem, mesh), distinct: new Set(twins).size / twins.length };
}

export function memoryNeeded(
  { problem, goal }: { problem: Problem; goal: Goal },
  mesh: FineMesh,
  { fill, distinct } = DENSE,
): number {
  const { fields, needs, sections } = problem;
  const nonlinear = needs.forces === 'follow';
  const spectral = needs.mass || needs.forces !== 'stiffen';
  const varies = sections.fields.some(({ uniform }) => !uniform);
  const components = STRAINS.reduce((sum, own) => sum + (solves(problem, own.field) ? own.components : 0), 0);
  const solutions = Math.max(goal.modes, loadCases(problem.model).length);
  const vectors = VECTORS.always + (spectral ? VECTORS.lanczos : 0) + VECTORS.solution * solutions;
  // A nonlinear analysis may hold a second factor beside that of its tangent.
  let [needed, optional] = [(nonlinear ? 2 : 1) * fill * unfilledSize(problem, mesh), 0];
  for (const { degree, curved } of mesh.elements) {
    const [columns, modes, sampled] = [functionCount(fields, degree), triangleModes(degree - 1), curved || varies];
    const strains = distinct * (components * modes * columns + (sampled ? (3 * modes) ** 2 : 0));
    needed += OBJECTS.element + vectors * columns;
    if (needs.mass) needed += distinct * (columns - 3 * degree) ** 2;
    if (needs.forces !== 'stiffen') needed += 2 * triangleModes(degree) ** 2;
    if (nonlinear) needed += columns ** 2;
    if (sampled || nonlinear) needed += strains + OBJECTS.site * (degree + 2) ** 2;
    else optional += strains;
    optional += (spectral ? distinct : Math.min(distinct, 1 - distinct)) * columns ** 2;
  }
  return needed + Math.min(optional, KEPT_MATRICES);
}

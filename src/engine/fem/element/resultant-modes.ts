/** The resultants of one element as polynomials: M = Dκ + Bε, N = Aε + Bκ, and Q = Sγ or, in a thin plate, div M. */
import { type Block, part, read, stored } from '../../../numerics/block';
import { multiply, multiplyTransposedLeft } from '../../../numerics/dense';
import { heap } from '../../../numerics/heap';
import type { Vector3 } from '../../mechanics/symmetric3';
import { STRAINS, type StrainRows } from './field-table';
import { middleSite, piolaTransposed } from './lifting';
import { sectionFactors } from './section-factors';
import type { ElementView, Site } from './view';

/** Mx, My, Mxy, Qx, Qy, Nx, Ny, Nxy */
export const WIDTH = 8;

/** out[to …] += scale · Mᵀ values[from …], for a square matrix M. */
function addTransposed(
  matrix: number[],
  scale: number,
  values: Float64Array,
  from: number,
  out: Float64Array,
  to: number,
): void {
  const n = matrix.length === 9 ? 3 : 2;
  for (let i = 0; i < n; i++) for (let j = 0; j < n; j++) out[to + j] += scale * matrix[n * i + j] * values[from + i];
}

/** Turns one row of strains into resultants. `moments` takes the bending strains to M. */
function toResultants(
  site: Site,
  rows: StrainRows,
  moments: number[] | null,
  strains: Float64Array,
  at: number,
  out: Float64Array,
): void {
  const factors = sectionFactors(site.section);
  const scale = 1 / Math.sqrt(Math.abs(site.determinant));
  addTransposed(moments ?? factors.bending, moments ? 1 : scale, strains, at, out, at);
  if (rows.shear >= 0) addTransposed(factors.shear, scale, strains, at + 3, out, at + 3);
  if (rows.membrane < 0) return;
  addTransposed(factors.membrane, scale, strains, at + 5, out, at + 5);
  addTransposed(factors.coupling, 1, out, at, out, at + 5);
}

/** The strain rows as a row of `WIDTH` for each mode. */
function strainModes(rows: StrainRows, values: Float64Array): Float64Array {
  const strains = new Float64Array(rows.modes * WIDTH);
  for (const { name, components, resultant: column } of STRAINS) {
    const row = rows[name];
    for (let k = 0; row >= 0 && k < components * rows.modes; k++)
      strains[Math.floor(k / components) * WIDTH + column + (k % components)] = values[row + k];
  }
  return strains;
}

const storeRows = (values: Float64Array): Block => stored(values, values.length / WIDTH);

/** The modes up to degree p of values at the quadrature points, each already times the root of its weight. */
function project({ reference: { weightedModes, points } }: ElementView, samples: Float64Array): Float64Array {
  return heap.scope(() => read(multiplyTransposedLeft(part(weightedModes, 0, 0, points.inside), storeRows(samples))));
}

/** The first rows of `operator` · modes, where the operator has a column for each mode up to degree p. */
function applyTable(operator: Block, rows: number, modes: Float64Array): Float64Array {
  return heap.scope(() => read(multiply(part(operator, 0, 0, rows, modes.length / WIDTH), storeRows(modes))));
}

function divergence(site: Site, byXi: Float64Array, byEta: Float64Array, at: number, out: Float64Array): void {
  const byX = (k: number): number => site.xiX * byXi[at + k] + site.etaX * byEta[at + k];
  const byY = (k: number): number => site.xiY * byXi[at + k] + site.etaY * byEta[at + k];
  out[at + 3] = byX(0) + byY(2);
  out[at + 4] = byX(2) + byY(1);
}

/** The values at the quadrature points, each times the root of its weight. */
export function sampleModes(view: ElementView, modes: Float64Array): Float64Array {
  return applyTable(view.reference.weightedModes, view.reference.points.inside, modes);
}

/** The resultants of a uniform element as modes, and those of any other as `sampleModes` would give them. */
function resultantsOf(view: ElementView, rows: StrainRows, strainModes: Float64Array): Float64Array {
  const { sites, shape } = view;
  const strains = shape ? sampleModes(view, strainModes) : strainModes;
  const resultants = new Float64Array(strains.length);
  for (let q = 0; q * WIDTH < strains.length; q++) {
    const moments = shape && piolaTransposed(sites[q].jacobian, middleSite(view));
    toResultants(sites[shape ? q : 0], rows, moments, strains, q * WIDTH, resultants);
  }
  return resultants;
}

/** The membrane forces at the quadrature points of an element, whose strains are as `recover` leaves them. */
export function forcesAtSites(view: ElementView, rows: StrainRows, strains: Float64Array): Vector3[] {
  const resultants = resultantsOf(view, rows, strainModes(rows, strains));
  const samples = view.shape ? resultants : sampleModes(view, resultants);
  const { inside, weights } = view.reference.points;
  return Array.from({ length: inside }, (_, q): Vector3 => {
    const [at, scale] = [q * WIDTH + 5, 1 / Math.sqrt(weights[q])];
    return [scale * samples[at], scale * samples[at + 1], scale * samples[at + 2]];
  });
}

/** A row of `WIDTH` for each Dubiner mode. */
export function resultantModes(view: ElementView, rows: StrainRows, strains: Float64Array): Float64Array {
  const { sites, shape, reference } = view;
  const resultants = resultantsOf(view, rows, strainModes(rows, strains));
  if (rows.bending >= 0 && rows.shear < 0) {
    const polynomial = shape ? project(view, resultants) : resultants;
    const derivatives = reference.derivatives.map((operator) => applyTable(operator, rows.modes, polynomial));
    const [byXi, byEta] = shape ? derivatives.map((derivative) => sampleModes(view, derivative)) : derivatives;
    for (let q = 0; q * WIDTH < resultants.length; q++)
      divergence(sites[shape ? q : 0], byXi, byEta, q * WIDTH, resultants);
  }
  return shape ? project(view, resultants) : resultants;
}

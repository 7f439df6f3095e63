/** The resultants of one element as polynomials: M = Dκ + Bε, N = Aε + Bκ, and Q = Sγ or, in a thin plate, div M. */
import { multiply, multiplyTransposedLeft } from '../../../../numerics/dense';
import { heap } from '../../../../numerics/heap';
import { middleSite, piolaTransposed } from '../element/lifting';
import { sectionFactors } from '../element/section-factors';
import type { StrainRows } from '../element/strains';
import type { ElementView, Site } from '../element/view';
import type { Recovered } from './recovery';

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

function strainModes(
  { modes, start, count, rows }: Recovered,
  element: number,
  first: number,
  solution: number,
): Float64Array {
  const own = rows[element];
  const strains = new Float64Array(own.modes * WIDTH);
  for (const [row, components, column] of [
    [0, 3, 0],
    [own.shear, 2, 3],
    [own.membrane, 3, 5],
  ]) {
    for (let k = 0; row >= 0 && k < components * own.modes; k++) {
      strains[Math.floor(k / components) * WIDTH + column + (k % components)] =
        modes[start[element] + (first + row + k) * count + solution];
    }
  }
  return strains;
}

/** The modes up to degree p of values at the quadrature points, each already times the root of its weight. */
function project({ reference: { weightedModes, value, points } }: ElementView, samples: Float64Array): Float64Array {
  return heap.scope(() => {
    const out = heap.alloc(value.rows * WIDTH);
    multiplyTransposedLeft(
      value.rows,
      WIDTH,
      points.inside,
      1,
      weightedModes,
      value.rows,
      heap.store(samples),
      WIDTH,
      out,
      WIDTH,
    );
    return heap.f64.slice(out, out + value.rows * WIDTH);
  });
}

/** `operator` · modes, where the operator has a column for each mode up to degree p. */
function applyTable(view: ElementView, operator: number, rows: number, modes: Float64Array): Float64Array {
  return heap.scope(() => {
    const out = heap.alloc(rows * WIDTH);
    multiply(
      rows,
      WIDTH,
      modes.length / WIDTH,
      1,
      operator,
      view.reference.value.rows,
      heap.store(modes),
      WIDTH,
      out,
      WIDTH,
    );
    return heap.f64.slice(out, out + rows * WIDTH);
  });
}

function divergence(site: Site, byXi: Float64Array, byEta: Float64Array, at: number, out: Float64Array): void {
  const byX = (k: number): number => site.xiX * byXi[at + k] + site.etaX * byEta[at + k];
  const byY = (k: number): number => site.xiY * byXi[at + k] + site.etaY * byEta[at + k];
  out[at + 3] = byX(0) + byY(2);
  out[at + 4] = byX(2) + byY(1);
}

/** A row of `WIDTH` for each Dubiner mode. */
export function resultantModes(
  view: ElementView,
  recovered: Recovered,
  element: number,
  solution: number,
): Float64Array {
  const { sites, reference } = view;
  const rows = recovered.rows[element];
  const strains = strainModes(recovered, element, reference.value.rows, solution);
  const derivatives = (modes: Float64Array): Float64Array[] =>
    reference.derivatives.map((operator) => applyTable(view, operator, rows.modes, modes));
  if (!view.shape) {
    const modes = new Float64Array(strains.length);
    for (let at = 0; at < modes.length; at += WIDTH) toResultants(sites[0], rows, null, strains, at, modes);
    if (rows.shear >= 0) return modes;
    const [byXi, byEta] = derivatives(modes);
    for (let at = 0; at < modes.length; at += WIDTH) divergence(sites[0], byXi, byEta, at, modes);
    return modes;
  }
  const sample = (modes: Float64Array): Float64Array => applyTable(view, reference.weightedModes, sites.length, modes);
  const [strainSamples, samples, middle] = [sample(strains), new Float64Array(sites.length * WIDTH), middleSite(view)];
  sites.forEach((site, q) => {
    toResultants(site, rows, piolaTransposed(site.jacobian, middle), strainSamples, q * WIDTH, samples);
  });
  if (rows.shear < 0) {
    const [byXi, byEta] = derivatives(project(view, samples)).map(sample);
    for (let q = 0; q < sites.length; q++) divergence(sites[q], byXi, byEta, q * WIDTH, samples);
  }
  return project(view, samples);
}

/**
 * Tables of the reference triangle for one degree p, kept in the heap. Every function is held by its coefficients in
 * Dubiner's orthonormal basis ("modes"), so straight elements are combinations of these tables with no quadrature.
 */
import { multiply, multiplyTransposedLeft } from '../../../numerics/dense';
import { heap } from '../../../numerics/heap';
import { lazy, memoise } from '../../../numerics/memoise';
import { dubiner, orthonormalLegendre, triangleModes } from '../../../numerics/polynomials';
import { collapsedGauss, gaussLegendre } from '../../../numerics/quadrature';
import { edgePoint, shapeFunctions } from './shape-functions';
import { shearBasis } from './shear-basis';

/** Quadrature points: those inside, then those of each edge in turn. */
export interface SamplePoints {
  count: number;
  inside: number;
  perEdge: number;
  xi: Float64Array;
  eta: Float64Array;
  weights: Float64Array;
}

/** Functions whose components are tabulated, a column for each function. */
export interface Operand {
  functions: number;
  /** The number of rows in each of `modes`. */
  rows: number;
  modes: number[];
  /** The same tables at the sample points. They lie one after another in the heap. */
  samples(): number[];
}

/** Vector fields θ̂. Their samples are θ̂ξ, θ̂η and then θ̂ξ,ξ  θ̂η,η  θ̂ξ,η + θ̂η,ξ. */
export interface VectorOperand extends Operand {
  /** The modes of those three derivatives, then ∫ψ θ̂ξ and ∫ψ θ̂η along each edge. */
  lifting: number[];
}

export interface ReferenceElement {
  degree: number;
  points: SamplePoints;
  /** √weight · ψ at the sample points, for the modes up to degree p. */
  weightedModes: number;
  /** Take the modes of a polynomial to those of its derivatives by ξ and by η. */
  derivatives: number[];
  value: Operand;
  gradient: VectorOperand;
  shear(): VectorOperand;
  /** ∫ψ Lₖ along each edge, for the p Legendre polynomials of the rotation across it. */
  rotation: number[];
}

function samplePoints(degree: number): SamplePoints {
  const [area, line] = [collapsedGauss(degree + 2), gaussLegendre(degree + 2)];
  const onEdges = [0, 1, 2].flatMap((edge) => Array.from(line.points, (s) => edgePoint(edge, s)));
  return {
    count: area.xi.length + onEdges.length,
    inside: area.xi.length,
    perEdge: line.points.length,
    xi: Float64Array.from([...area.xi, ...onEdges.map(([xi]) => xi)]),
    eta: Float64Array.from([...area.eta, ...onEdges.map(([, eta]) => eta)]),
    weights: Float64Array.from([...area.weights, ...line.weights, ...line.weights, ...line.weights]),
  };
}

/** Keeps a table that `fill` adds into. Entries that are round-off become the exact zeros they stand for. */
function table(rows: number, columns: number, fill: (out: number) => void): number {
  return heap.scope(() => {
    const out = heap.alloc(rows * columns);
    fill(out);
    const entries = heap.f64.subarray(out, out + rows * columns);
    let largest = 0;
    for (let k = 0; k < entries.length; k++) largest = Math.max(largest, Math.abs(entries[k]));
    for (let k = 0; k < entries.length; k++) if (Math.abs(entries[k]) < 1e-14 * largest) entries[k] = 0;
    return heap.keep(entries);
  });
}

function buildReference(degree: number): ReferenceElement {
  const points = samplePoints(degree);
  const { count, inside, perEdge } = points;
  const [full, lower] = [triangleModes(degree), triangleModes(degree - 1)];
  const [psi, psiByXi, psiByEta, shapes] = [0, 1, 2, 3].map(() => new Float64Array(count * full));
  for (let q = 0; q < count; q++) {
    dubiner(degree, points.xi[q], points.eta[q], psi, q * full, psiByXi, psiByEta);
    shapes.set(shapeFunctions(degree, points.xi[q], points.eta[q]), q * full);
  }
  const modesAtPoints = heap.keep(psi);
  const tests = heap.keep(psi.map((value, k) => value * points.weights[Math.floor(k / full)]));
  const edgeRow = (edge: number): number => (inside + edge * perEdge) * full;

  const moments = (rows: number, samples: Float64Array): number =>
    table(rows, full, (out) =>
      multiplyTransposedLeft(rows, full, inside, 1, tests, full, heap.store(samples), full, out, full),
    );
  const byXi = moments(lower, psiByXi);
  const byEta = moments(lower, psiByEta);
  const traces = [0, 1, 2].map((edge) =>
    table(lower, full, (out) =>
      multiplyTransposedLeft(
        lower,
        lower,
        perEdge,
        1,
        tests + edgeRow(edge),
        full,
        modesAtPoints + edgeRow(edge),
        full,
        out,
        full,
      ),
    ),
  );
  const legendre = Array.from(gaussLegendre(perEdge).points, (s) => [...orthonormalLegendre(degree - 1, s)]).flat();
  const rotation = [0, 1, 2].map((edge) =>
    table(lower, degree, (out) =>
      multiplyTransposedLeft(
        lower,
        degree,
        perEdge,
        1,
        tests + edgeRow(edge),
        full,
        heap.store(legendre),
        degree,
        out,
        degree,
      ),
    ),
  );

  /** Σ operator · modes, for modes of `rows` rows. */
  const applied = (rows: number, functions: number, ...terms: [operator: number, modes: number][]): number =>
    table(lower, functions, (out) => {
      for (const [operator, modes] of terms)
        multiply(lower, functions, rows, 1, operator, full, modes, functions, out, functions);
    });
  const sampled = (rows: number, functions: number, tables: number[]): number[] => {
    const size = count * functions;
    const first = table(tables.length * count, functions, (out) => {
      tables.forEach((modes, k) => {
        multiply(count, functions, rows, 1, modesAtPoints, full, modes, functions, out + k * size, functions);
      });
    });
    return tables.map((_, k) => first + k * size);
  };
  const vectors = (functions: number, [alongXi, alongEta]: number[]): VectorOperand => {
    const derivatives = [
      applied(lower, functions, [byXi, alongXi]),
      applied(lower, functions, [byEta, alongEta]),
      applied(lower, functions, [byEta, alongXi], [byXi, alongEta]),
    ];
    const onEdges = traces.flatMap((trace) =>
      [alongXi, alongEta].map((modes) => applied(lower, functions, [trace, modes])),
    );
    return {
      functions,
      rows: lower,
      modes: [alongXi, alongEta],
      samples: lazy(() => sampled(lower, functions, [alongXi, alongEta, ...derivatives])),
      lifting: [...derivatives, ...onEdges],
    };
  };

  const values = moments(full, shapes);
  const valueSamples = [heap.keep(shapes)];
  return {
    degree,
    points,
    weightedModes: heap.keep(psi.map((value, k) => value * Math.sqrt(points.weights[Math.floor(k / full)]))),
    derivatives: [byXi, byEta],
    value: { functions: full, rows: full, modes: [values], samples: () => valueSamples },
    gradient: vectors(full, [applied(full, full, [byXi, values]), applied(full, full, [byEta, values])]),
    shear: lazy(() => vectors(2 * lower, shearBasis(degree, rotation).map(heap.keep))),
    rotation,
  };
}

export const referenceElement = memoise(buildReference);

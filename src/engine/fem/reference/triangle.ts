/**
 * Tables of the reference triangle for one degree p, kept in the heap. Every function is held by its coefficients in
 * Dubiner's orthonormal basis ("modes"), so straight elements are combinations of these tables with no quadrature.
 */
import { allocate, type Block, blockAt, part, read, stored } from '../../../numerics/block';
import { multiply, multiplyTransposedLeft } from '../../../numerics/dense';
import { heap } from '../../../numerics/heap';
import { lazy, memoise } from '../../../numerics/memoise';
import { dubiner, orthonormalLegendre, triangleModes } from '../../../numerics/polynomials';
import { collapsedGauss, gaussLegendre } from '../../../numerics/quadrature';
import { largestMagnitude } from '../../../numerics/vectors';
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
  modes: Block[];
  /** The same tables at the sample points. They lie one after another in the heap. */
  samples(): Block[];
}

/** Vector fields θ̂. Their samples are θ̂ξ, θ̂η and then θ̂ξ,ξ  θ̂η,η  θ̂ξ,η + θ̂η,ξ. */
export interface VectorOperand extends Operand {
  /** The modes of those three derivatives, then ∫ψ θ̂ξ and ∫ψ θ̂η along each edge. */
  lifting: Block[];
}

export interface ReferenceElement {
  degree: number;
  points: SamplePoints;
  /** √weight · ψ at the sample points, for the modes up to degree p. */
  weightedModes: Block;
  /** Take the modes of a polynomial to those of its derivatives by ξ and by η. */
  derivatives: Block[];
  value: Operand;
  gradient: VectorOperand;
  shear(): VectorOperand;
  /** ∫ψ Lₖ along each edge, for the p Legendre polynomials of the rotation across it. */
  rotation: Block[];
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

const kept = (values: Float64Array, rows: number): Block => blockAt(heap.keep(values), rows, values.length / rows);

/** Keeps the table that `make` gives. Entries that are round-off become the exact zeros they stand for. */
function table(make: () => Block): Block {
  return heap.scope(() => {
    const made = make();
    const entries = read(made);
    const noise = 1e-14 * largestMagnitude(entries);
    for (let k = 0; k < entries.length; k++) if (Math.abs(entries[k]) < noise) entries[k] = 0;
    return kept(entries, made.rows);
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
  const weighted = (weights: Float64Array): Block => {
    const values = psi.map((value, k) => value * weights[Math.floor(k / full)]);
    return kept(values, count);
  };
  const [modesAtPoints, tests] = [kept(psi, count), weighted(points.weights)];
  const onEdge = (block: Block, edge: number): Block => part(block, inside + edge * perEdge, 0, perEdge, lower);

  const moments = (rows: number, samples: Float64Array): Block =>
    table(() => multiplyTransposedLeft(part(tests, 0, 0, inside, rows), stored(samples, inside, full)));
  const [byXi, byEta] = [moments(lower, psiByXi), moments(lower, psiByEta)];
  const alongEdges = (samples: (edge: number) => Block): Block[] =>
    [0, 1, 2].map((edge) => table(() => multiplyTransposedLeft(onEdge(tests, edge), samples(edge))));
  const traces = alongEdges((edge) => onEdge(modesAtPoints, edge));
  const legendre = Array.from(gaussLegendre(perEdge).points, (s) => [...orthonormalLegendre(degree - 1, s)]).flat();
  const rotation = alongEdges(() => stored(legendre, perEdge));

  /** Σ operator · modes */
  const applied = (...terms: [operator: Block, modes: Block][]): Block =>
    table(() =>
      terms.reduce(
        (sum, [operator, modes]) => multiply(part(operator, 0, 0, lower, modes.rows), modes, sum),
        allocate(lower, terms[0][1].columns),
      ),
    );
  const sampled = (tables: Block[]): Block[] => {
    const split = (all: Block): Block[] => tables.map((_, k) => part(all, k * count, 0, count));
    const sample = (): Block => {
      const all = allocate(tables.length * count, tables[0].columns);
      for (const [k, out] of split(all).entries()) multiply(part(modesAtPoints, 0, 0, count, lower), tables[k], out);
      return all;
    };
    return split(table(sample));
  };
  const vectors = (modes: Block[]): VectorOperand => {
    const [alongXi, alongEta] = modes;
    const derivatives = [
      applied([byXi, alongXi]),
      applied([byEta, alongEta]),
      applied([byEta, alongXi], [byXi, alongEta]),
    ];
    return {
      functions: alongXi.columns,
      rows: lower,
      modes,
      samples: lazy(() => sampled([...modes, ...derivatives])),
      lifting: [...derivatives, ...traces.flatMap((trace) => modes.map((own) => applied([trace, own])))],
    };
  };

  const values = moments(full, shapes);
  const valueSamples = [kept(shapes, count)];
  return {
    degree,
    points,
    weightedModes: weighted(points.weights.map(Math.sqrt)),
    derivatives: [byXi, byEta],
    value: { functions: full, rows: full, modes: [values], samples: () => valueSamples },
    gradient: vectors([applied([byXi, values]), applied([byEta, values])]),
    shear: lazy(() => vectors(shearBasis(degree, rotation).map((modes) => kept(modes, lower)))),
    rotation,
  };
}

export const referenceElement = memoise(buildReference);

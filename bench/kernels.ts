// Times the dense kernels, the sparse factorisation and the eigensolvers: npx tsx bench/kernels.ts
import * as dense from '../src/numerics/dense';
import { lowestEigenpairs } from '../src/numerics/eigen/lanczos';
import { randomStream } from '../src/numerics/eigen/random';
import { symmetricEigen } from '../src/numerics/eigen/symmetric';
import { heap } from '../src/numerics/heap';
import { factorise, orderPattern } from '../src/numerics/sparse';
import { matrixOf, randomBlock, triangleMesh } from '../tests/numerics/element-problems';

type Row = Record<string, number>;

const random = randomStream(1);

/** The best time in milliseconds, which other work on the machine disturbs least. */
function time(work: () => unknown, repeats = 1): number {
  let best = Infinity;
  const deadline = performance.now() + 150;
  for (let run = 0; run < 2 || performance.now() < deadline; run++) {
    const start = performance.now();
    for (let k = 0; k < repeats; k++) heap.scope(work);
    best = Math.min(best, (performance.now() - start) / repeats);
  }
  return best;
}

function denseRow(n: number): Row {
  const block = randomBlock(n, n, random);
  const [a, b, c] = [block, block, block].map(heap.store);
  const rate = (share: number, work: () => unknown): number =>
    (share * n ** 3) / time(work, Math.ceil(1e6 / n ** 3)) / 1e6;
  return {
    order: n,
    'AB GFLOP/s': rate(2, () => dense.multiply(n, n, n, 1, a, n, b, n, c, n)),
    AᵀB: rate(2, () => dense.multiplyTransposedLeft(n, n, n, 1, a, n, b, n, c, n)),
    ABᵀ: rate(2, () => dense.multiplyTransposedRight(n, n, n, 1, a, n, b, n, c, n)),
    gram: rate(1, () => dense.gram(n, n, 1, a, n, c, n)),
    cholesky: rate(1 / 3, () => dense.cholesky(n, heap.store(block), n)),
    'eigen ms': time(() => symmetricEigen(n, block)),
  };
}

/** The unknowns of thin-plate triangles, with a graph Laplacian for stiffness so that the spectrum is a membrane's. */
function sparseRow(cells: number, degree: number): Row {
  const { pattern, centres } = triangleMesh(cells, 1, 2 * degree - 1, ((degree - 1) * (degree - 2)) / 2);
  const order = pattern.start[1];
  const laplacian = Float64Array.from({ length: order * order }, (_, k) => (k % (order + 1) === 0 ? order - 1 : -1));
  const massBlock = randomBlock(((degree + 1) * (degree + 2)) / 2, order, random);
  const stiffness = matrixOf(pattern, () => laplacian);
  const mass = matrixOf(pattern, () => massBlock);
  const symbolic = orderPattern(pattern, centres);
  const shift = -1 / cells ** 2;
  const terms = [
    { matrix: stiffness, scale: 1 },
    { matrix: mass, scale: -shift },
  ];
  const load = Float64Array.from({ length: pattern.size }, random);
  const factorTime = time(() => factorise(symbolic, terms));
  return {
    unknowns: pattern.size,
    elements: stiffness.orders.length,
    'analyse ms': time(() => orderPattern(pattern, centres)),
    'factor ms': factorTime,
    'GFLOP/s': symbolic.operations / factorTime / 1e6,
    MB: (symbolic.factorSize + symbolic.stackSize) / 2 ** 17,
    'solve ms': heap.scope(() => {
      const factor = factorise(symbolic, terms);
      return time(() => factor.solve(load));
    }),
    '10 modes ms': time(() =>
      lowestEigenpairs({ symbolic, stiffness, mass, count: 10, shift, tolerance: 1e-6, confirm: true }),
    ),
  };
}

function print(rows: Row[]): void {
  const names = Object.keys(rows[0]);
  const format = (value: number): string => (value >= 100 ? value.toFixed(0) : String(Number(value.toPrecision(3))));
  for (const line of [names, ...rows.map((row) => Object.values(row).map(format))]) {
    console.log(line.map((cell, k) => cell.padStart(Math.max(9, names[k].length + 2))).join(''));
  }
  console.log();
}

print([15, 45, 120, 250, 600].map((n) => heap.scope(() => denseRow(n))));
// --large adds a mesh of 400,000 unknowns.
const meshes = [[3, 5], [7, 5], [10, 8], [32, 5], ...(process.argv.includes('--large') ? [[80, 7]] : [])];
print(meshes.map(([cells, degree]) => heap.scope(() => sparseRow(cells, degree))));

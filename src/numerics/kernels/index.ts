import { binary } from './build/binary';
import { whyNoKernels } from './support';

/** The exports of `assembly/index.ts`, where each is described. Addresses and strides count doubles. */
interface Kernels {
  memory: WebAssembly.Memory;
  addScaled(n: number, alpha: number, x: number, y: number): void;
  addSquaresByRun(runs: number, width: number, count: number, a: number, out: number): void;
  scale(n: number, alpha: number, x: number): void;
  dot(n: number, x: number, y: number): number;
  combine(
    rows: number,
    columns: number,
    count: number,
    sources: number,
    weights: number,
    ldw: number,
    lds: number,
    out: number,
    ldo: number,
  ): void;
  transpose(rows: number, columns: number, a: number, lda: number, out: number, ldo: number): void;
  fillRandom(n: number, x: number, seed: number): void;
  mirror(n: number, a: number, lda: number): void;
  product(
    m: number,
    n: number,
    k: number,
    alpha: number,
    a: number,
    aRow: number,
    aStep: number,
    b: number,
    bStep: number,
    bColumn: number,
    c: number,
    ldc: number,
    upper: boolean,
  ): void;
  choleskyUpper(n: number, a: number, lda: number, work: number): number;
  solveLower(n: number, columns: number, l: number, ldl: number, b: number, ldb: number): void;
  solveLowerTransposed(n: number, columns: number, l: number, ldl: number, b: number, ldb: number): void;
  factorFronts(
    layout: number,
    termCount: number,
    terms: number,
    scales: number,
    bands: number,
    scratch: number,
    stack: number,
    signs: number,
    work: number,
    definite: boolean,
  ): number;
  solveForward(layout: number, bands: number, bundle: number): void;
  solveBackward(layout: number, bands: number, bundle: number): void;
  multiplyBundle(layout: number, blocks: number, orders: number, x: number, y: number, work: number): void;
  multiplyVector(
    elementCount: number,
    start: number,
    unknowns: number,
    blocks: number,
    orders: number,
    x: number,
    y: number,
    work: number,
  ): void;
  fillLane(layout: number, vector: number, lane: number): void;
  readLane(layout: number, lane: number, scale: number, vector: number): void;
  diagonalise(n: number, a: number, columns: number, z: number, values: number, work: number): number;
  setRoom(address: number, doubles: number): void;
  compress(size: number, elementCount: number, start: number, unknowns: number): number;
  buildFronts(graph: number, stage: number): number;
  numberUnknowns(
    graph: number,
    tree: number,
    indices: number,
    positions: number,
    count: number,
    unknowns: number,
  ): void;
}

/** What `factorFronts` calls for a block that is not stored. Its caller sets it. */
export const host: { makeBlock?: (term: number, element: number) => number } = {};

function instantiate(): Kernels {
  const obstacle = whyNoKernels();
  if (obstacle) throw new Error(obstacle);
  const text = atob(binary);
  const code = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) code[i] = text.charCodeAt(i);
  const imports = { host: { makeBlock: (term: number, element: number) => host.makeBlock?.(term, element) } };
  return new WebAssembly.Instance(new WebAssembly.Module(code), imports).exports as unknown as Kernels;
}

export const kernels: Kernels = instantiate();

// The kernels' memory: their scratch space, then a zone for permanent tables, then an arena that is
// allocated and released like a stack. Addresses are indices in doubles. Untouched pages cost nothing.
import { kernels } from './kernels';

const MEGABYTE = 2 ** 20 / 8;
const PAGE = 2 ** 16 / 8;
const PERMANENT_START = MEGABYTE;
const ARENA_START = PERMANENT_START + 192 * MEGABYTE;
/** Byte addresses stay below 2³¹. */
const LIMIT = 2040 * MEGABYTE;
/** Growing can set off a full garbage collection, so it is done seldom. */
const HEADROOM = 64 * MEGABYTE;

export class OutOfMemoryError extends Error {
  override name = 'OutOfMemoryError';

  constructor(doubles: number) {
    super(`The solver needs at least ${Math.ceil(doubles / MEGABYTE)} MB of memory, which is more than it can have.`);
  }
}

let f64 = new Float64Array(kernels.memory.buffer);
let i32 = new Int32Array(kernels.memory.buffer);
let permanentTop = PERMANENT_START;
let top = ARENA_START;

function reach(end: number): void {
  if (end <= f64.length) return;
  if (!(end <= LIMIT)) throw new OutOfMemoryError(end - ARENA_START);
  const wanted = Math.min(LIMIT, end + Math.max(HEADROOM, (end - ARENA_START) / 4));
  try {
    kernels.memory.grow(Math.ceil((wanted - f64.length) / PAGE));
  } catch {
    throw new OutOfMemoryError(end);
  }
  f64 = new Float64Array(kernels.memory.buffer);
  i32 = new Int32Array(kernels.memory.buffer);
}

function roundUpToEven(count: number): number {
  return count < 1e9 ? (Math.ceil(count) + 1) & ~1 : count;
}

/** Growth empties every view of the heap, so one that is about to be stored is copied out first. */
function safeFromGrowth(values: ArrayLike<number>): ArrayLike<number> {
  const atRisk = top + values.length + 1 > f64.length && ArrayBuffer.isView(values) && values.buffer === f64.buffer;
  return atRisk ? Float64Array.from(values) : values;
}

function allocRaw(count: number): number {
  const address = top;
  const end = address + roundUpToEven(count);
  reach(end);
  top = end;
  return address;
}

export const heap = {
  /** Read it again after any allocation, which may replace it. */
  get f64(): Float64Array {
    return f64;
  },

  /** The same memory as integers: address a is index 2a. */
  get i32(): Int32Array {
    return i32;
  },

  /** Room for `count` doubles, 16-byte aligned and not zeroed. */
  allocRaw,

  /** Room for `count` doubles, 16-byte aligned and zeroed. */
  alloc(count: number): number {
    const address = allocRaw(count);
    f64.fill(0, address, address + count);
    return address;
  },

  store(values: ArrayLike<number>): number {
    const source = safeFromGrowth(values);
    const address = allocRaw(source.length);
    f64.set(source, address);
    return address;
  },

  storeIntegers(values: ArrayLike<number>): number {
    const source = safeFromGrowth(values);
    const address = allocRaw(source.length / 2);
    i32.set(source, 2 * address);
    return address;
  },

  /** Stores a table that outlives every release. */
  keep(values: ArrayLike<number>): number {
    const address = permanentTop;
    const end = address + roundUpToEven(values.length);
    if (end > ARENA_START) throw new OutOfMemoryError(end - PERMANENT_START);
    f64.set(values, address);
    permanentTop = end;
    return address;
  },

  mark(): number {
    return top;
  },

  /** Frees everything allocated since `mark` was taken. */
  release(mark: number): void {
    top = mark;
  },

  /** Runs `work` and frees what it allocated, even if it throws. */
  scope<T>(work: () => T): T {
    const mark = top;
    try {
      return work();
    } finally {
      top = mark;
    }
  },
};

reach(ARENA_START);

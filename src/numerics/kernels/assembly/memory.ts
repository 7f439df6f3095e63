// Exported kernels take addresses and strides in doubles; everything else here works in bytes.
// The first megabyte is scratch space for the kernels, and the heap hands out the rest.

/** 256 × 4 doubles. */
export const PACKED_RIGHT: usize = 4096;
/** 128 × 256 doubles. */
export const PACKED_LEFT: usize = 16384;

@inline export function bytes(doubles: i32): usize {
  return (<usize>doubles) << 3;
}

@inline export function integerAt(list: usize, index: i32): i32 {
  return load<i32>(list + ((<usize>index) << 2));
}

@inline export function setInteger(list: usize, index: i32, value: i32): void {
  store<i32>(list + ((<usize>index) << 2), value);
}

@inline export function doubleAt(list: usize, index: i32): f64 {
  return load<f64>(list + bytes(index));
}

@inline export function setDouble(list: usize, index: i32, value: f64): void {
  store<f64>(list + bytes(index), value);
}

@inline export function increase(address: usize, value: f64): void {
  store<f64>(address, load<f64>(address) + value);
}

@inline export function plusProduct(sum: v128, a: v128, b: v128): v128 {
  return f64x2.add(sum, f64x2.mul(a, b));
}

@inline export function minusProduct(sum: v128, a: v128, b: v128): v128 {
  return f64x2.sub(sum, f64x2.mul(a, b));
}

@inline export function laneSum(pair: v128): f64 {
  return f64x2.extract_lane(pair, 0) + f64x2.extract_lane(pair, 1);
}

/** A loop, because memory.fill leaves WebAssembly and costs more than a short run does. */
@inline export function clearRun(n: i32, x: usize): void {
  for (const end = x + bytes(n & ~1); x < end; x += 16) v128.store(x, f64x2.splat(0));
  if (n & 1) store<f64>(x, 0);
}

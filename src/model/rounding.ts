/** Rounding that gives a number, for geometry, defaults and SVG paths. `format.ts` writes numbers for people. */

export function toDigits(value: number, digits: number): number {
  return Number(value.toPrecision(digits));
}

export function toDecimals(value: number, decimals: number): number {
  return Number(value.toFixed(decimals)) + 0;
}

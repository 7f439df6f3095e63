export const LEAST_TOLERANCE = 1e-12;

/** The relative error that `auto` aims at. The default of a shell is looser, as its elements are of low order. */
export function toleranceOf({ tolerance, surface }: { tolerance?: number; surface?: unknown }): number {
  return tolerance ?? (surface === undefined ? 1e-4 : 1e-2);
}

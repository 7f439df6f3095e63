import type { Point } from '../model/types';
import type { Result } from './result';

/** Points in the model's coordinates, as x0, y0, x1, y1, … */
export type Points = Float64Array;

export const RESULTANTS = ['Mx', 'My', 'Mxy', 'Qx', 'Qy', 'Nx', 'Ny', 'Nxy'] as const;
export type Resultant = (typeof RESULTANTS)[number];

/** One value for each point, in SI units. */
export type Resultants = Record<Resultant, Float64Array>;

/**
 * One deformed shape of the plate, which can be evaluated anywhere on it. A point just off the plate takes the value
 * at the nearest edge. Pass the same array to every state of a solution, and its points are located only once.
 */
export interface PlateState {
  deflection(points: Points): Float64Array;
  resultants(points: Points): Resultants;
}

/** A place where plate theory itself gives no finite value, so that a computed one means nothing. */
export interface SingularPoint {
  at: Point;
  /** Shears are unbounded at every singular point; this tells whether the moments are too. */
  moments: boolean;
}

/** The method's mesh, grid or nodes, for drawing over the sketch. */
export interface Overlay {
  /** Straight strokes, two points each. */
  strokes: Points;
  nodes: Points;
}

/** A result together with the fields behind it. */
export interface Solution {
  result: Result;
  /** One state for a static analysis. One for each mode, scaled so that its largest deflection is +1. */
  states: PlateState[];
  singularPoints: SingularPoint[];
  overlay(): Overlay;
}

export interface Progress {
  /** How many discretisations have been solved. */
  pass: number;
  unknowns: number;
  /** The error estimate so far; `null` before there is one. */
  error: number | null;
}

export interface SolveOptions {
  onProgress?: (progress: Progress) => void;
  /** Aborting rejects the solve with the signal's reason, at the end of the pass under way. */
  signal?: AbortSignal;
  /** One quick, coarse pass with no error estimate, for following a drag. */
  preview?: boolean;
}

import type { Model, Point } from '../model/types';
import type { Gauge, Instant } from './gauge';
import type { SectionProperties } from './mechanics/section';
import type { Result } from './result';
import type { Session } from './session';

/** Points in the model's coordinates, as x0, y0, x1, y1, … */
export type Points = Float64Array;

export const RESULTANTS = ['Mx', 'My', 'Mxy', 'Qx', 'Qy', 'Nx', 'Ny', 'Nxy'] as const;
export type Resultant = (typeof RESULTANTS)[number];

/** One value for each point, in SI units. */
export type Resultants = Record<Resultant, Float64Array>;

/** The displacements of the mid-plane along x and y, in m. */
export type InPlane = Record<'u' | 'v', Float64Array>;

export const byAxis = (of: (axis: keyof InPlane) => Float64Array): InPlane => ({ u: of('u'), v: of('v') });

export const evenlyMoved = (points: Points, value: number): InPlane =>
  byAxis(() => new Float64Array(points.length / 2).fill(value));

/**
 * One deformed shape of the plate, which can be evaluated anywhere on it. A point just off the plate takes the value
 * at the nearest edge. Pass the same array to every state of a solution, and its points are located only once.
 */
export interface PlateState {
  deflection(points: Points): Float64Array;
  /** NaN where the plate stretches and the method cannot tell how far. */
  inPlane(points: Points): InPlane;
  resultants(points: Points): Resultants;
  /** The deflection of largest magnitude, and where it lies. */
  peak(): { w: number; at: Point };
}

/** What plate theory says of a resultant at a singular point, where a computed value would converge slowly or never. */
export type Limit = 'unbounded' | 'zero' | 'regular';

/** The share of the plate's size around a singular point that an error estimate for the whole field leaves out. */
export const SINGULAR_REACH = 0.03;

/** A corner, a point force or the like. */
export interface SingularPoint {
  at: Point;
  /** A point this close counts as the singular point itself. */
  radius: number;
  moments: Limit;
  shears: Limit;
  forces: Limit;
}

/** The method's mesh, grid or nodes, for drawing over the sketch. */
export interface Overlay {
  /** Straight strokes, two points each. */
  strokes: Points;
  nodes: Points;
}

/** What turns a state's resultants into stresses, and says where they mean nothing. */
export interface PlateFields {
  singularPoints: SingularPoint[];
  /** The section at each point. On the border of a region it is that of the side whose resultants are given. */
  sections(points: Points): SectionProperties[];
  /** Whether each point lies under the rigid head of a column, where the plate has no moments of its own. */
  rigid?(points: Points): boolean[];
}

/** How far the resultants at a point may be out, in their own units. */
export interface PointError {
  moment: number;
  shear: number;
  force: number;
}

/** A linear motion as a sum of fixed shapes, which can be searched at every time or frequency and not only those listed. */
export interface Motion {
  shapes: PlateState[];
  /** What does not move: the forces of a prestress. */
  steady: PlateState;
  /**
   * Of a gauge on the shapes. `truncation` is how its value changes without the last two fifths of them. `pointErrors`
   * are the worst of that instant and of those that the mesh was made for.
   */
  strongest(gauge: Gauge): Instant & Pick<Solution, 'pointErrors'> & { state: PlateState; truncation: number };
}

/** A result together with the fields behind it. */
export interface FieldErrors {
  moments: number;
  shears: number;
  /** Of the shears clear of the discs of spread loads, whose own errors do not reach the edges. */
  clearShears?: number;
}

export interface Solution extends PlateFields {
  model: Model;
  result: Result;
  /**
   * - static: all the loads together, then each load case, then each combination
   * - modes, buckling: each mode, scaled so that its largest deflection is +1; the membrane state if none buckles
   * - large deflection, transient: each step or time
   * - harmonic: two for each frequency, A and B, of the motion A cos Ωt + B sin Ωt under the loads times cos Ωt
   */
  states: PlateState[];
  /** By the index of its state, the solution behind each loading's `largeDeflection`, which has that one state. */
  largeDeflections?: Map<number, Solution>;
  /** The shape at the instant of `result.largestAnywhere`, unless that is unbounded. */
  largestState?: PlateState;
  /** Of a transient or a harmonic analysis by `auto`, unless its motion is unbounded. */
  motion?: Motion;
  /** The flat plate under its prestress and in-plane loads, where it has any. */
  membraneState?: PlateState;
  /** Of a mode as `states` scales it, in kg. */
  modalMass?(mode: number): number;
  overlay(): Overlay;
  /** Roughly the relative error of a state's resultants away from probes and singular points, where a method can tell. */
  fieldErrors?(state?: number): FieldErrors;
  /** The same at each of some points, however near a singular point. */
  pointErrors?(state: number, points: Points): PointError[];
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
  /** The time, by `performance.now()`, at which a large-deflection solve by `auto` stops with what it has. */
  deadline?: number;
  /** Lets `auto` start from what the last solve with this session left. */
  session?: Session;
}

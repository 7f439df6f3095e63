/** The plain data that passes between the page and the worker. */

import type { FieldName } from '../engine/field-names';
import type { BeamSolved } from '../engine/post/beam-samples';
import type { Result } from '../engine/result';
import type { Frame } from '../geometry/domain-types';
import type { BeamModel } from '../model/beam-types';
import type { Failure } from '../model/failure';
import type { Model } from '../model/types';

/** The plan as triangles, in the unit coordinates of `frame`, where single precision is enough. */
export interface Surface {
  frame: Frame;
  points: Float32Array;
  triangles: Uint32Array;
  /** The vertices of each loop, in order. */
  boundaries: Uint32Array[];
  /** At each vertex; zero where the section has none. */
  thickness: Float32Array;
  /** For a shell, three numbers a vertex: z, centred on zero, and its slopes. */
  depths?: Float32Array;
}

export interface PictureChoice {
  /** An index into the solution's states, such as the mode. */
  state: number;
  field: FieldName;
}

/** One field on one deformed shape, at the vertices of the surface. */
export interface Picture extends PictureChoice {
  /** Three numbers a vertex: w over its largest magnitude, and the slopes of that along unit x and y. */
  shape: Float32Array;
  /** Where points swing out of step: `shape` a quarter cycle later, on the same scale. */
  quadrature?: Float32Array;
  /** The magnitude of w, in metres, that `shape` gives as 1. */
  peak: number;
  /** The field in SI, with no gaps. */
  values: Float32Array;
  /** The values that the colours span. */
  range: [low: number, high: number];
  /** Whether values beside a singular point lie outside `range`. */
  clipped: boolean;
}

/** One shape on a coarse surface, with its largest magnitude 1. */
export interface Thumbnail {
  surface: Surface;
  values: Float32Array;
}

export interface SolveRequest {
  model: Model;
  preview: boolean;
  /** Comes with the reply, which saves a round trip on every step of a drag. */
  picture: PictureChoice;
}

export interface Solved {
  result: Result;
  surface: Surface;
  picture: Picture;
}

/** `internal` is a fault of the program and not of the model. */
export type SolveFailure = Omit<Failure, 'code'> & { code: Failure['code'] | 'internal' };

export type SolveReply = { solved: Solved } | { failure: SolveFailure } | { aborted: true };

export interface BeamRequest {
  beam: BeamModel;
  preview: boolean;
}

export type AnyRequest = SolveRequest | BeamRequest;
export type AnyReply = SolveReply | { solvedBeam: BeamSolved };

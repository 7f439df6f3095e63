/** The plain data that passes between the page and the worker for a beam. */
import type { BeamResult, BeamValues, MomentPeak } from '../engine/beam/solution';
import type { BeamModel } from '../model/beam-types';
import type { SolveReply, SolveRequest } from './protocol';

export interface BeamRequest {
  beam: BeamModel;
  preview: boolean;
}

export type BeamField = keyof BeamValues<number>;

export interface BeamSolved {
  result: BeamResult;
  /** Rising, with a pair of places astride each point load. */
  places: Float64Array;
  /** Every state at `places`. They are small, so scrubbing and playing need no round trip. */
  shapes: BeamValues<Float64Array>[];
  /** The largest magnitude of each field over all shapes. */
  peaks: BeamValues<number>;
  /** Whether `places` includes the extremes of every shape. */
  hasExtremes: boolean;
  /** Of a transient or a harmonic analysis: the greatest and the least, wherever they fall between the shapes. */
  moments?: MomentPeak[];
  /** Of a named method's grid, as fractions of the length. */
  nodes?: number[];
}

export type AnyRequest = SolveRequest | BeamRequest;
export type AnyReply = SolveReply | { solvedBeam: BeamSolved };

/** The plain data that passes between the page and the worker for a beam. */
import type { BeamSolved } from '../engine/post/beam-samples';
import type { BeamModel } from '../model/beam-types';
import type { SolveReply, SolveRequest } from './protocol';

export interface BeamRequest {
  beam: BeamModel;
  preview: boolean;
}

export type AnyRequest = SolveRequest | BeamRequest;
export type AnyReply = SolveReply | { solvedBeam: BeamSolved };

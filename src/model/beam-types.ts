/** A model of a beam, version 1. Points have one coordinate, and fields are expressions in `x`. */
import type { EdgeSupport, Field, Foundation, MethodChoice, Analysis as PlateAnalysis, PlateModel } from './types';

export type BeamPoint = [x: number];

export type BeamLoad = { time?: number | string } & (
  | { type: 'pressure'; value: Field }
  | { type: 'point'; at: BeamPoint; value: number }
  | { type: 'self-weight'; gravity?: number }
);

/** Of a forced response. With no damping the curve would never close. */
export const LEAST_DAMPING = 1e-4;

/** The steady nonlinear motion under the loads times cos Ωt, between two frequencies in Hz. */
export interface ForcedResponseAnalysis {
  type: 'forced-response';
  from: number;
  to: number;
  damping: number;
}

export type BeamAnalysis = PlateAnalysis | { type: 'backbone'; amplitudes: number[] } | ForcedResponseAnalysis;

export interface BeamModel {
  /** Where an editor finds the JSON Schema. PlateLab keeps it, and never follows it. */
  $schema?: string;
  version: 1;
  kind: 'beam';
  name?: string;
  length: number;
  EI: number;
  massPerLength?: number;
  EA?: number;
  ends: [EdgeSupport, EdgeSupport];
  foundation?: Foundation;
  prestress?: { N?: number };
  loads?: BeamLoad[];
  analysis?: BeamAnalysis;
  method?: MethodChoice;
  tolerance?: number;
  probes?: BeamPoint[];
}

export type AnyModel = PlateModel | BeamModel;

export function isBeam(model: AnyModel): model is BeamModel {
  return model.kind === 'beam';
}

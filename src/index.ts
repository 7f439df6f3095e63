export type { BeamProbeResult, BeamResult, BeamSolution, BeamState, BeamValues } from './engine/beam/solution';
export type { EdgeValues } from './engine/methods/dq-trefftz/solver';
export { readCut, readExtremes, readPoint, readProbes } from './engine/post/inspection';
export { readPlies } from './engine/post/probed-plies';
export { edgeReactions } from './engine/post/reactions';
export { findRunPeak, type RunPeak } from './engine/post/run-peaks';
export { inspect } from './engine/post/survey';
export type {
  Advice,
  FaceStress,
  LargeDeflectionResult,
  ModeResult,
  PolynomialResult,
  ProbeResult,
  Result,
} from './engine/result';
export { Session } from './engine/session';
export type { PlateState, Points, Progress, Resultants, Solution, SolveOptions } from './engine/solution';
export { solve } from './engine/solve';
export type { Cell, Column, Table } from './engine/table';
export { TABLE_NAMES, type TableName, type TableOptions, tableOf } from './engine/tables';
export { writeCsv } from './io/csv/write';
export { analyse, analyseBeam, analyseWithEdgeValues } from './library';
export {
  type AnyModel,
  type BeamAnalysis,
  type BeamLoad,
  type BeamModel,
  type BeamPoint,
  isBeam,
} from './model/beam-types';
export { type Failure, type FailureCode, PlateError } from './model/failure';
export { parseAnyModel as parseModel } from './model/parse';
export type * from './model/types';

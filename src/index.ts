export type { FaceStress, ModeResult, ProbeResult, Result } from './engine/result';
export type { PlateState, Points, Progress, Resultants, Solution, SolveOptions } from './engine/solution';
export { analyse, solve } from './engine/solve';
export { type Failure, type FailureCode, PlateError } from './model/failure';
export { parseModel } from './model/parse';
export type * from './model/types';

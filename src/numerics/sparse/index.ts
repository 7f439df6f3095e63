export { applyMatrix, blockOf, type ElementMatrix, type ElementPattern, withStifferDiagonal } from './element-matrix';
export {
  type Addend,
  countNegativePivots,
  type Factor,
  factorise,
  NotPositiveDefiniteError,
} from './factor';
export { orderPattern, type Symbolic } from './symbolic';

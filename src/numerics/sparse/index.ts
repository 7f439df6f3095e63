export { applyMatrix, blockOf, type ElementMatrix, type ElementPattern } from './element-matrix';
export {
  countNegativePivots,
  type Factor,
  factorise,
  NotPositiveDefiniteError,
  type Term,
} from './factor';
export { orderPattern, type Symbolic } from './symbolic';

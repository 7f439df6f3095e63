export { applyMatrix, blockOf, type ElementMatrix, type ElementPattern } from './element-matrix';
export {
  type Addend,
  countNegativePivots,
  type Factor,
  factorise,
  NotPositiveDefiniteError,
} from './factor';
export { orderPattern, type Symbolic } from './symbolic';

export { fullStrip, narrowStrip, product } from './product';
export { choleskyUpper, solveLower, solveLowerTransposed } from './triangular';
export { addScaled, combine, dot, mirror, scale, transpose } from './vector';

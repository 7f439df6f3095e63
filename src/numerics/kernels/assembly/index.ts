export { product } from './product';
export { choleskyUpper, solveLower, solveLowerTransposed } from './triangular';
export { addScaled, addSquaresByRun, combine, dot, fillRandom, mirror, scale, transpose } from './vector';
export { fillLane, multiplyBundle, multiplyVector, readLane, solveBackward, solveForward } from './bundle';
export { factorFronts } from './frontal';
export { diagonalise } from './spectrum';

// Exported only so that they stay functions of their own: the engine optimises a function between calls,
// never during one, and allocates registers better in a small one.
export { backwardFront, forwardFront } from './bundle';
export { addBlock, clearUpper, extendAdd, pairColumns } from './frontal';
export { fullStrip, narrowStrip } from './product';
export { reflectRows, rotateRows, subtractRankTwo, sweep, symmetricProduct } from './spectrum';

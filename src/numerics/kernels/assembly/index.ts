export { product } from './product';
export { choleskyUpper, solveLower, solveLowerTransposed } from './triangular';
export { addScaled, addSquaresByRun, combine, dot, fillRandom, mirror, scale, transpose } from './vector';
export { fillLane, multiplyBundle, multiplyVector, readLane, solveBackward, solveForward } from './bundle';
export { factorFronts } from './frontal';
export { diagonalise } from './spectrum';
export { setRoom } from './ordering/lists';
export { compress } from './ordering/graph';
export { buildFronts } from './ordering/fronts';
export { numberUnknowns } from './ordering/numbering';

// Exported only so that they stay functions of their own: the engine optimises a function between calls,
// never during one, and allocates registers better in a small one.
export { backwardFront, forwardFront, packBands } from './bundle';
export { addBlock, clearUpper, extendAdd, pairColumns } from './frontal';
export { flatStrip, fullStrip, narrowStrip } from './product';
export { reflectRows, rotateRows, subtractRankTwo, sweep, symmetricProduct } from './spectrum';
export { groupUnknowns, linkNodes } from './ordering/graph';
export { findHome } from './ordering/fronts';
export { listIndices, numberNodes } from './ordering/numbering';

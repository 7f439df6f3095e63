import { combinePolynomials, differentiate } from '../../src/engine/methods/common/polynomial';

export const laplacian = (polynomial) =>
  combinePolynomials([differentiate(polynomial, 2, 0), differentiate(polynomial, 0, 2)], [1, 1]);

import { solve } from '../../src/engine/solve';

export const STEEL = { E: 210e9, nu: 0.3, density: 7850 };

export const solid = (thickness = 0.01, material = STEEL) => ({ type: 'solid', material, thickness });

export const rigidity = (thickness = 0.01, { E, nu } = STEEL) => (E * thickness ** 3) / (12 * (1 - nu * nu));

/** `supports` is one for every edge, or a list; edges are named e0, e1, … */
export function polygon(points, supports = 'free') {
  const supportOf = (i) => (Array.isArray(supports) ? supports[i] : supports);
  return { type: 'path', edges: points.map((from, i) => ({ from, id: `e${i}`, support: supportOf(i) })) };
}

/** Edges run bottom, right, top, left. */
export function rectangle(a, b, supports = 'free') {
  return polygon(
    [
      [0, 0],
      [a, 0],
      [a, b],
      [0, b],
    ],
    supports,
  );
}

export const withHold = (loop, inPlane) => ({ ...loop, edges: loop.edges.map((edge) => ({ ...edge, inPlane })) });

export const circle = (radius, support = 'free', center = [0, 0]) => ({ type: 'circle', center, radius, support });

export const plate = (outline, rest = {}) => ({ version: 1, outline, section: solid(), ...rest });

export const pressure = (value) => ({ type: 'pressure', value });

export async function frequencies(model, count, tolerance = 1e-4) {
  const result = await solve({ ...model, analysis: { type: 'modes', count }, tolerance });
  return { ...result, omegas: result.modes.map(({ omega }) => omega) };
}

export const relativeError = (got, exact) => Math.abs(got / exact - 1);

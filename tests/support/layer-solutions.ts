/** Closed forms for plates that tension or a foundation carries. Loads are 1. */

/** I₁(x)/I₀(x), by its continued fraction. */
export function besselRatio(x) {
  let ratio = 0;
  for (let n = Math.ceil(40 + 8 * Math.sqrt(x)); n > 0; n--) ratio = 1 / ((2 * n) / x + ratio);
  return ratio;
}

/** A clamped disc of radius 1 in tension T, whose layer is under 1/20 wide: the deflection at the centre and Mr at the edge. */
export function tautDisc(D, T) {
  const rate = Math.sqrt(T / D);
  const ratio = besselRatio(rate);
  return {
    w: 1 / (4 * T) - 1 / (2 * T * rate * ratio),
    M: (D / T) * (1 - rate / (2 * ratio)),
    underForce: (Math.log(rate / 2) + 0.5772156649015329 - 1 / (rate * ratio)) / (2 * Math.PI * T),
  };
}

/** A clamped Mindlin strip of width 1 in tension T. */
export function tautStrip(D, S, T) {
  const rate = Math.sqrt(T / (D * (1 + T / S)));
  return {
    w: ((S / T) * (1 / 8 - Math.tanh(rate / 4) / (2 * rate)) + 1 / 8) / (S + T),
    M: (D / T) * (1 - rate / (2 * Math.tanh(rate / 2))),
  };
}

const times = ([a, b], [c, d]) => [a * c - b * d, a * d + b * c];

/**
 * The unit square, simple at x = 0 and 1 and clamped at y = 0 and 1, under sin πx (Lévy): the deflection at the centre
 * and My at the middle of a clamped edge.
 */
export function levy(D, { Nx = 0, Ny = 0, k = 0 }) {
  const a2 = Math.PI ** 2;
  const [mean, product] = [a2 + Ny / (2 * D), a2 ** 2 + (Nx * a2 + k) / D];
  // The derivatives 0 to 2 of exp(−λy) + exp(−λ(1 − y)), for a complex λ.
  const even = ([re, im], y) => {
    const decayed = (s) => [Math.exp(-re * s) * Math.cos(im * s), -Math.exp(-re * s) * Math.sin(im * s)];
    const [near, far] = [decayed(y), decayed(1 - y)];
    const sum = [near[0] + far[0], near[1] + far[1]];
    return [sum, times([re, im], [far[0] - near[0], far[1] - near[1]]), times(times([re, im], [re, im]), sum)];
  };
  const fast = mean + Math.sqrt(mean ** 2 - product);
  const complex = [1, -1].map((sign) => Math.sqrt((Math.sqrt(product) + sign * mean) / 2));
  const basis = (y) =>
    mean ** 2 > product
      ? [fast, product / fast].map((square) => even([Math.sqrt(square), 0], y).map(([re]) => re))
      : [0, 1].map((part) => even(complex, y).map((value) => value[part]));
  const [[f, g], [fMiddle, gMiddle]] = [basis(0), basis(0.5)];
  const level = 1 / (D * product);
  const scale = level / (f[1] * g[0] - f[0] * g[1]);
  const [A, B] = [scale * g[1], -scale * f[1]];
  return { w: level + A * fMiddle[0] + B * gMiddle[0], M: -D * (A * f[2] + B * g[2]) };
}

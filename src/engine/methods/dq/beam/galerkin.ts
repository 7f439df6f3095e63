/** Tomasiello's comparison: projection on the exact modes of the bare beam, with simple or clamped ends. */
import { solveDense } from '../../../../numerics/lu';
import { product, tabulate } from '../../../../numerics/matrix';
import { gaussLegendre } from '../../../../numerics/quadrature';
import { type EndKind, indices, VANISHING } from '../treatments';
import { type Curve, FINE_RULE, type Span } from './span';

/** Derivative `order` of four solutions of w⁗ = λ⁴w. Decaying exponentials keep the digits that sinh and cosh lose. */
function solutions(root: number, x: number, order: number): number[] {
  const angle = root * x + (order * Math.PI) / 2;
  const values = [Math.sin(angle), Math.cos(angle), (-1) ** order * Math.exp(-root * x), Math.exp(root * (x - 1))];
  return values.map((value) => value * root ** order);
}

/** The solution that meets every condition but the second of the far end. */
function trial([near]: EndKind[], root: number): Curve {
  const rows = [solutions(root, 0, 0), solutions(root, 0, VANISHING[near][1]), solutions(root, 1, 0)];
  const { data } = solveDense(
    tabulate(3, 3, (i, j) => rows[i][j + 1]),
    tabulate(3, 1, (i) => -rows[i][0]),
  );
  const shares = [1, ...data];
  return (x, order) => solutions(root, x, order).reduce((sum, value, k) => sum + shares[k] * value, 0);
}

function bareMode(ends: EndKind[], index: number): Curve {
  const miss = (root: number): number => trial(ends, root)(1, VANISHING[ends[1]][1]);
  let root = Math.PI * (index + 1 + ends.filter((end) => end === 'clamped').length / 4);
  for (let iteration = 0; iteration < 6; iteration++)
    root -= (2e-5 * miss(root)) / (miss(root + 1e-5) - miss(root - 1e-5));
  return trial(ends, root);
}

export function galerkinSpan(ends: EndKind[], terms: number): Span {
  const modes = indices(0, terms).map((index) => bareMode(ends, index));
  const { points, weights } = gaussLegendre(FINE_RULE);
  const sampled = indices(0, 5).map((order) => tabulate(FINE_RULE, terms, (i, j) => modes[j](points[i], order)));
  const weighted = tabulate(terms, FINE_RULE, (i, j) => weights[j] * modes[i](points[j], 0));
  return {
    size: terms,
    points: [...points],
    integral: weights,
    sampled,
    project: solveDense(product(weighted, sampled[0]), weighted),
    curve: (unknowns) => (x, order) => modes.reduce((sum, mode, k) => sum + unknowns[k] * mode(x, order), 0),
  };
}

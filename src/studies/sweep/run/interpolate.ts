/**
 * A point of a sweep from six solved ones around it. With p the parameter, each reading is pⁿ times a cubic in log p
 * through the nearest four, and n is how its scale grows. So a thin plate, whose answers are powers of its thickness,
 * is met exactly. The error is that of the solves, carried through the weights, plus the cubic's remainder, which
 * is f[x₀, …, x₄] Π(x − xₖ). Two such differences are taken, since a kink may cancel the curve's own bend in one.
 */
import { clamp, isEqual, sumBy } from 'es-toolkit';
import type { Reading } from '../findings';
import type { Answer } from './job';

export const STENCIL = 6;

/** At a kink, as where modes cross, the error is up to this many times the remainder in the middle of the gap. */
const KINK = 26;

/** The share of the tolerance by which a reading may misfit however exact its solves are. */
const NEGLIGIBLE = 0.25;

export interface Anchor {
  /** log p */
  at: number;
  answer: Answer;
}

/** Π(x − xₖ), without a factor of zero. */
const productAt = (at: number, nodes: number[]): number =>
  nodes.reduce((product, node) => product * (at - node || 1), 1);

const dividedDifference = (values: number[], nodes: number[]): number =>
  sumBy(values, (value, k) => value / productAt(nodes[k], nodes));

/** All that is not a number, which must be the same on both sides of a point to hold there too. */
function wordsOf({ warnings, assumptions, advice, theory, governing }: Answer): unknown {
  return [warnings, assumptions, advice, theory, governing];
}

const namesOf = ({ readings }: Answer): unknown =>
  readings.map(({ result, at, state, value, error }) => [result, at, state, value === null, error === null]);

/** `stencil` rises, and has `at` strictly inside it. Undefined where the point needs a solve of its own. */
export function interpolate(stencil: Anchor[], at: number, tolerance: number): Answer | undefined {
  const nodes = stencil.map((anchor) => anchor.at);
  const answers = stencil.map(({ answer }) => answer);
  const after = nodes.findIndex((node) => node > at);
  const nearest = answers[2 * at < nodes[after - 1] + nodes[after] ? after - 1 : after];
  if (!answers.every((answer) => answer.converged && isEqual(namesOf(answer), namesOf(nearest)))) return undefined;
  if (!isEqual(wordsOf(answers[after - 1]), wordsOf(answers[after]))) return undefined;

  const first = clamp(after - 2, 0, STENCIL - 4);
  const near = nodes.slice(first, first + 4);
  const product = productAt(at, near);
  const weights = nodes.map((node) => (near.includes(node) ? product / (at - node) / productAt(node, near) : 0));
  const carried = (errors: (number | null)[]): number => sumBy(errors, (own, k) => Math.abs(weights[k]) * (own ?? 0));
  const amid = productAt((nodes[after - 1] + nodes[after]) / 2, near);
  const remainder = (values: number[]): number =>
    Math.max(...[0, 1].map((k) => Math.abs(amid * dividedDifference(values.slice(k, k + 5), nodes.slice(k, k + 5)))));

  let error = carried(answers.map((answer) => answer.error));
  const readings: Reading[] = [];
  for (const [index, reading] of nearest.readings.entries()) {
    const known = answers.map((answer) => answer.readings[index]);
    const growth = Math.log(known[STENCIL - 1].scale / known[0].scale) / (nodes[STENCIL - 1] - nodes[0]);
    const factors = nodes.map((node) => (Number.isFinite(growth) ? Math.exp(growth * (at - node)) : 1));
    const values = known.map((own, k) => factors[k] * (own.value ?? 0));
    const value = sumBy(values, (own, k) => weights[k] * own);
    const scale = Math.max(Math.abs(value), Math.abs(sumBy(known, (own, k) => weights[k] * factors[k] * own.scale)));
    const misfit = (KINK * remainder(values)) / (scale || 1);
    const inherited = carried(known.map((own) => own.error));
    if (!(misfit <= Math.max(inherited, NEGLIGIBLE * tolerance))) return undefined;
    // The first result is the one that the tolerance is for.
    if (reading.result === nearest.readings[0].result) error = Math.max(error, inherited + misfit);
    readings.push({
      ...reading,
      value: reading.value === null ? null : value,
      error: reading.error === null ? null : inherited + misfit,
      scale,
    });
  }
  return error <= tolerance ? { ...nearest, readings, error, seconds: 0, interpolated: true } : undefined;
}

/** Bounds on an expression over a box, by interval arithmetic (Moore 1966). They may be wide, but they miss nothing. */
import type jsep from 'jsep';
import { PLACE } from './expression';
import { parseSyntax } from './expression-syntax';
import type { Field } from './types';

export type Interval = [low: number, high: number];
export type Bounds = (x: Interval, y: Interval) => Interval;

const ANY: Interval = [-Infinity, Infinity];

function hull(...values: number[]): Interval {
  return values.some(Number.isNaN) ? ANY : [Math.min(...values), Math.max(...values)];
}

const times = ([a, b]: Interval, [c, d]: Interval): Interval => hull(a * c, a * d, b * c, b * d);
const inverse = ([a, b]: Interval): Interval => (a <= 0 && b >= 0 ? ANY : [1 / b, 1 / a]);
const abs = ([a, b]: Interval): Interval => [Math.max(a, -b, 0), Math.max(-a, b)];

/** Where the function has no value the field has none, which is reported where it is read. */
const positive = ([a, b]: Interval): Interval => [Math.max(a, 0), Math.max(b, 0)];

function power(base: Interval, [c, d]: Interval): Interval {
  const whole = c === d && Number.isInteger(c);
  if (whole && c < 0) return inverse(power(base, [-c, -c]));
  const [a, b] = !whole ? positive(base) : c % 2 === 0 ? abs(base) : base;
  return hull(a ** c, a ** d, b ** c, b ** d);
}

const passes = ([a, b]: Interval, phase: number, period: number): boolean =>
  Math.ceil((a - phase) / period) <= Math.floor((b - phase) / period);

function cos(angle: Interval): Interval {
  const [low, high] = hull(Math.cos(angle[0]), Math.cos(angle[1]));
  return [passes(angle, Math.PI, 2 * Math.PI) ? -1 : low, passes(angle, 0, 2 * Math.PI) ? 1 : high];
}

const rising = (f: (value: number) => number, [a, b]: Interval): Interval => [f(a), f(b)];

const OPERATIONS: Record<string, (...parts: Interval[]) => Interval> = {
  '+': ([a, b], [c, d]) => [a + c, b + d],
  '-': ([a, b], [c, d]) => [a - d, b - c],
  '*': times,
  '/': (left, right) => times(left, inverse(right)),
  '^': power,
  abs,
  cos,
  sin: ([a, b]) => cos([a - Math.PI / 2, b - Math.PI / 2]),
  tan: (angle) => (passes(angle, Math.PI / 2, Math.PI) ? ANY : rising(Math.tan, angle)),
  exp: (part) => rising(Math.exp, part),
  log: (part) => rising(Math.log, positive(part)),
  sqrt: (part) => rising(Math.sqrt, positive(part)),
  min: (...parts) => parts.reduce(([a, b], [c, d]) => [Math.min(a, c), Math.min(b, d)]),
  max: (...parts) => parts.reduce(([a, b], [c, d]) => [Math.max(a, c), Math.max(b, d)]),
};

function constant(value: number): Bounds {
  const interval: Interval = [value, value];
  return () => interval;
}

function boundsOf(child: jsep.Expression): Bounds {
  const node = child as jsep.CoreExpression;
  const binary = (operator: string, left: Bounds, right: Bounds): Bounds => {
    const operation = OPERATIONS[operator];
    return (x, y) => operation(left(x, y), right(x, y));
  };
  if (node.type === 'Identifier') return node.name === 'pi' ? constant(Math.PI) : (x, y) => (node.name === 'x' ? x : y);
  if (node.type === 'UnaryExpression') return binary(node.operator, constant(0), boundsOf(node.argument));
  if (node.type === 'BinaryExpression') {
    const square = node.operator === '*' && JSON.stringify(node.left) === JSON.stringify(node.right);
    return binary(square ? '^' : node.operator, boundsOf(node.left), square ? constant(2) : boundsOf(node.right));
  }
  if (node.type !== 'CallExpression') return constant(Number((node as jsep.Literal).value));
  const [operation, parts] = [OPERATIONS[String(node.callee.name)], node.arguments.map(boundsOf)];
  return (x, y) => operation(...parts.map((part) => part(x, y)));
}

/** For a field that `compileField` has accepted. */
export function compileBounds(field: Field): Bounds {
  return typeof field === 'number' ? constant(field) : boundsOf(parseSyntax(field, [...PLACE, 'pi']));
}

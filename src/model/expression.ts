/** Expressions become trees of closures. Their text is never run as code. */
import type jsep from 'jsep';
import { COMMA_ADVICE, ExpressionError, parseSyntax, tooDeep } from './expression-syntax';
import { PlateError } from './failure';
import { describePoint } from './format';
import { LIMITS } from './limits';
import { listChoices, nearestName, quote } from './nearest';
import type { Field } from './types';

export const PLACE = ['x', 'y'] as const;
export const TIME = ['t'] as const;
export type Variables = typeof PLACE | typeof TIME;

type Formula = (first: number, second: number) => number;
/** A part that depends on no variable is worked out once, to a number. */
type Term = Formula | number;

const OPERATORS: Record<string, (left: Formula, right: Formula) => Formula> = {
  '+': (left, right) => (x, y) => left(x, y) + right(x, y),
  '-': (left, right) => (x, y) => left(x, y) - right(x, y),
  '*': (left, right) => (x, y) => left(x, y) * right(x, y),
  '/': (left, right) => (x, y) => left(x, y) / right(x, y),
  '^': (left, right) => (x, y) => left(x, y) ** right(x, y),
};

const OF_ONE = new Map((['sin', 'cos', 'tan', 'exp', 'log', 'sqrt', 'abs'] as const).map(named));
const OF_MANY = new Map((['min', 'max'] as const).map(named));
const FUNCTION_NAMES = [...OF_ONE.keys(), ...OF_MANY.keys()];
const OTHER_SPELLINGS: ReadonlyMap<string, string> = new Map([
  ['ln', 'log'],
  ['e', 'exp(1)'],
  ['pow', 'a^b'],
]);

function named<Name extends keyof Math & string>(name: Name): [string, Math[Name]] {
  return [name, Math[name]];
}

function toFormula(term: Term): Formula {
  return typeof term === 'number' ? () => term : term;
}

function combine(parts: Term[], build: (...parts: Formula[]) => Formula): Term {
  const formula = build(...parts.map(toFormula));
  return parts.every((part) => typeof part === 'number') ? formula(0, 0) : formula;
}

function unknownName(name: string, known: readonly string[]): ExpressionError {
  if (FUNCTION_NAMES.includes(name)) return new ExpressionError(`${name} needs brackets, so write ${name}(…)`);
  const nearest = nearestName(name, known);
  const meant = OTHER_SPELLINGS.get(name) ?? (nearest.close ? nearest.name : undefined);
  return new ExpressionError(
    `${quote(name)} is not known, so ${meant ? `write ${meant}` : `use ${listChoices(known)}`}`,
  );
}

function compileName(name: string, variables: Variables): Term {
  if (name === 'pi') return Math.PI;
  if (name === variables[0]) return (first) => first;
  if (name === variables[1]) return (_, second) => second;
  throw unknownName(name, [...variables, 'pi']);
}

function compileCall(name: string, parts: Term[]): Term {
  const ofOne = OF_ONE.get(name);
  if (ofOne) {
    if (parts.length === 1) return combine(parts, (part) => (x, y) => ofOne(part(x, y)));
    throw new ExpressionError(`${name} takes one argument, so give it one and ${COMMA_ADVICE}`);
  }
  const ofMany = OF_MANY.get(name);
  if (!ofMany) throw unknownName(name, FUNCTION_NAMES);
  if (parts.length < 2) throw new ExpressionError(`${name} takes two or more arguments, so write ${name}(a, b)`);
  return combine(parts, (...formulas) => (x, y) => {
    let value = formulas[0](x, y);
    for (let index = 1; index < formulas.length; index++) value = ofMany(value, formulas[index](x, y));
    return value;
  });
}

function compileNode(node: jsep.CoreExpression, variables: Variables, depth: number): Term {
  if (depth > LIMITS.expressionDepth) throw tooDeep();
  const inner = (child: jsep.Expression): Term => compileNode(child as jsep.CoreExpression, variables, depth + 1);
  switch (node.type) {
    case 'Literal':
      return typeof node.value === 'number' ? node.value : compileName(node.raw, variables);
    case 'ThisExpression':
      return compileName('this', variables);
    case 'Identifier':
      return compileName(node.name, variables);
    case 'UnaryExpression':
      if (node.operator === '+') return inner(node.argument);
      return combine([inner(node.argument)], (part) => (x, y) => -part(x, y));
    case 'BinaryExpression': {
      const operator = OPERATORS[node.operator];
      if (operator) return combine([inner(node.left), inner(node.right)], operator);
      break;
    }
    case 'CallExpression':
      return compileCall(String(node.callee.name ?? node.callee.raw ?? 'this'), node.arguments.map(inner));
    case 'SequenceExpression':
      throw new ExpressionError(`a comma only separates the arguments of min and max, so ${COMMA_ADVICE}`);
  }
  throw new ExpressionError('a value is missing, so put one in every bracket');
}

/** Gives a number if the text uses no variable. Throws `ExpressionError`. */
export function compileText(text: string, variables: Variables): Term {
  const term = compileNode(parseSyntax(text, [...variables, 'pi']), variables, 0);
  if (typeof term === 'number' && !Number.isFinite(term)) {
    throw new ExpressionError('it has no finite value, so look for a division by zero or a negative root or logarithm');
  }
  return term;
}

/** What follows the field's name in a message. */
export function describeExpressionError(text: string, error: ExpressionError): string {
  return `cannot be read from ${quote(text)}: ${error.message}`;
}

function compile(value: Field, variables: Variables, path: string | undefined): Term {
  if (typeof value === 'number') return value;
  try {
    return compileText(value, variables);
  } catch (error) {
    if (!(error instanceof ExpressionError)) throw error;
    throw new PlateError(error.code, `${path ?? 'A value'} ${describeExpressionError(value, error)}.`, { path });
  }
}

function notFinite(value: Field, path: string | undefined, place: string): string {
  const cure = 'avoid dividing by zero there, and roots or logarithms of negative numbers';
  return `${path ?? 'The expression'} (${quote(String(value))}) has no finite value at ${place}: ${cure}.`;
}

/** A field as a function of the place. `path` names the field in messages. */
export function compileField(field: Field, path?: string): (x: number, y: number) => number {
  const formula = toFormula(compile(field, PLACE, path));
  return (x, y) => {
    const value = formula(x, y);
    if (Number.isFinite(value)) return value;
    throw new PlateError('invalid-model', notFinite(field, path, describePoint([x, y])), { path, at: [x, y] });
  };
}

/** A load's `time` as a function of t. */
export function compileTime(value: number | string, path?: string): (t: number) => number {
  const formula = toFormula(compile(value, TIME, path));
  return (t) => {
    const factor = formula(t, 0);
    if (Number.isFinite(factor)) return factor;
    throw new PlateError('invalid-model', notFinite(value, path, `t = ${t} s`), { path });
  };
}

/**
 * The operands, innermost first, that decide where an expression in one variable kinks or peaks sharply: those of abs
 * and exp, a divisor, the base of a power, and the differences between those of min and max.
 */
export function shapingOperands(value: number | string, variables: Variables): ((first: number) => number)[] {
  const operands: ((first: number) => number)[] = [];
  const formulaOf = (node: jsep.Expression): Formula =>
    toFormula(compileNode(node as jsep.CoreExpression, variables, 0));
  const add = (node: jsep.Expression, other?: jsep.Expression): void => {
    const term = compileNode(node as jsep.CoreExpression, variables, 0);
    if (typeof term === 'number' && !other) return;
    const [own, less] = [toFormula(term), other ? formulaOf(other) : toFormula(0)];
    operands.push((first) => own(first, 0) - less(first, 0));
  };
  const visit = (child: jsep.Expression): void => {
    const node = child as jsep.CoreExpression;
    if (node.type === 'UnaryExpression') visit(node.argument);
    if (node.type === 'BinaryExpression') {
      visit(node.left);
      visit(node.right);
      if (node.operator === '/' || node.operator === '^') add(node.right);
      if (node.operator === '^') add(node.left);
    }
    if (node.type !== 'CallExpression') return;
    const name = String(node.callee.name);
    for (const [index, part] of node.arguments.entries()) {
      visit(part);
      if (name === 'abs' || name === 'exp') add(part);
      for (const earlier of node.arguments.slice(0, index)) add(part, earlier);
    }
  };
  if (typeof value === 'string') visit(parseSyntax(value, [...variables, 'pi']));
  return operands;
}

/** Beyond this many branches or switches, a field is not taken apart. */
const MOST_BRANCHES = 128;

/**
 * A field without its abs, min and max: at each point it equals one of the smooth `branches`, and it goes from one to
 * another only where one of the `switches` is zero. Any of these may have no value. Null if there are none or too many.
 */
export function smoothBranches(field: Field): { whole: Formula; branches: Formula[]; switches: Formula[] } | null {
  const switches: Term[] = [];
  let tooMany = false;
  const pairs = (left: Term[], operator: string, right: Term[]): Term[] => {
    tooMany ||= left.length * right.length > MOST_BRANCHES;
    return tooMany ? [] : left.flatMap((a) => right.map((b) => combine([a, b], OPERATORS[operator])));
  };
  const split = (child: jsep.Expression): Term[] => {
    const node = child as jsep.CoreExpression;
    if (node.type === 'UnaryExpression') return pairs([0], node.operator, split(node.argument));
    if (node.type === 'BinaryExpression') return pairs(split(node.left), node.operator, split(node.right));
    if (node.type !== 'CallExpression') return [compileNode(node, PLACE, 0)];
    const [name, parts] = [String(node.callee.name), node.arguments.map(split)];
    if (name === 'abs') {
      switches.push(...parts[0]);
      return pairs([1, -1], '*', parts[0]);
    }
    if (OF_ONE.has(name)) return parts[0].map((part) => compileCall(name, [part]));
    parts.forEach((part, k) => void switches.push(...pairs(part, '-', parts.slice(0, k).flat())));
    return parts.flat();
  };
  const whole = compile(field, PLACE, undefined);
  if (typeof whole === 'number') return null;
  const branches = split(parseSyntax(String(field), [...PLACE, 'pi'])).map(toFormula);
  const varying = switches.filter((level) => typeof level !== 'number');
  return tooMany || varying.length === 0 || varying.length > MOST_BRANCHES
    ? null
    : { whole, branches, switches: varying };
}

/** The value of a field that names neither x nor y; otherwise `null`. */
export function constantValue(field: Field): number | null {
  const term = compile(field, PLACE, undefined);
  return typeof term === 'number' ? term : null;
}

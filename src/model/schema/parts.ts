/**
 * The words that the schema is written in. The message of each is a noun phrase for what belongs there, which
 * explain.ts sets in a sentence. The message of a rule is what follows the field's name.
 */
import * as z from 'zod/mini';
import { compileText, describeExpressionError, PLACE, TIME, type Variables } from '../expression';
import { ExpressionError } from '../expression-syntax';
import type { FailureCode } from '../failure';
import { listChoices, nearestName, quote } from '../nearest';
import type { Field, Point, Stiffness } from '../types';

// The app's content security policy forbids generated code.
z.config({ jitless: true });

export type Schema<Value> = z.ZodMiniType<Value>;

export interface Problem {
  message: string;
  /** The field at fault, within the value that the rule is on. */
  key?: string;
  code?: FailureCode;
}

/** A check on a value whose parts are already sound. */
export function rule<Value>(findProblem: (value: Value) => Problem | undefined): z.core.$ZodCheck<Value> {
  return z.check<Value>((payload) => {
    const problem = payload.issues.length === 0 ? findProblem(payload.value) : undefined;
    if (!problem) return;
    const { message, key, code } = problem;
    payload.issues.push({ code: 'custom', input: payload.value, message, path: key ? [key] : [], params: { code } });
  });
}

export function number(expected: string, ...checks: z.core.$ZodCheck<number>[]): Schema<number> {
  return z.number(expected).check(...checks);
}

export function between(least: number, most: number, expected = `a number from ${least} to ${most}`): Schema<number> {
  return number(expected, z.gte(least, expected), z.lte(most, expected));
}

export const finite = number('a number');
export const positive = number('a number above 0', z.gt(0, 'a number above 0'));
export const notNegative = number('a number, 0 or more', z.gte(0, 'a number, 0 or more'));
export const text = z.string('text in quotes');
export const point: Schema<Point> = z.tuple([finite, finite], 'a point [x, y]');
export const lengths: Schema<[number, number]> = z.tuple([positive, positive], 'two lengths [a, b]');

export function choice<const Name extends string>(...names: Name[]): Schema<Name> {
  return z.enum(names, listChoices(names.map(quote)));
}

export const stiffness: Schema<Stiffness> = z.union([notNegative, choice('fixed')], 'a stiffness or "fixed"');

const SHORT_LIST = 20;

/** Only the first fault is reported, and zod would overflow the stack on gathering a hundred thousand. */
function untilFirstFault<Item>(item: Schema<Item>, whole: Schema<Item[]>): Schema<Item[]> {
  const cut = (value: unknown): unknown => {
    if (!Array.isArray(value) || value.length <= SHORT_LIST) return value;
    const fault = value.findIndex((each) => !item.safeParse(each).success);
    return fault < 0 ? value : value.slice(0, fault + 1);
  };
  return z.pipe(z.transform(cut), whole);
}

export function list<Item>(item: Schema<Item>, items: string): Schema<Item[]> {
  return untilFirstFault(item, z.array(item, `a list of ${items}`));
}

export function filledList<Item>(item: Schema<Item>, items: string): Schema<Item[]> {
  const expected = `a list of one or more ${items}`;
  return untilFirstFault(item, z.array(item, expected).check(z.minLength(1, expected)));
}

/** An object with these fields and no others. */
export function record<Shape extends z.core.$ZodLooseShape>(shape: Shape): z.ZodMiniObject<Shape, z.core.$strict> {
  // `$schema` is for editors, and would only distract in a list of fields.
  const known = Object.keys(shape).filter((name) => name !== '$schema');
  const error = (issue: z.core.$ZodRawIssue): string => {
    if (issue.code !== 'unrecognized_keys') return `an object { ${known.join(', ')} }`;
    const { name, close } = nearestName(issue.keys[0], known);
    if (close) return `is not a known field: did you mean ${quote(name)}?`;
    return `is not a known field (the nearest is ${quote(name)}): remove it, or use ${listChoices(known)}`;
  };
  return z.strictObject(shape, { error });
}

type Variant = z.ZodMiniObject<{ type: z.ZodMiniLiteral<string> }, z.core.$strict>;

/** One of several records, told apart by `type`. */
export function variants<const Options extends readonly [Variant, ...Variant[]]>(
  ...options: Options
): z.ZodMiniDiscriminatedUnion<Options, 'type'> {
  const types = listChoices(options.map((option) => quote(option.shape.type.def.values[0])));
  const error = (issue: z.core.$ZodRawIssue): string =>
    issue.code === 'invalid_union' ? types : `an object whose type is ${types}`;
  return z.discriminatedUnion('type', options, { error });
}

function expression(variables: Variables, mustBePositive = false): Schema<Field> {
  const findProblem = (source: string): Problem | undefined => {
    try {
      const term = compileText(source, variables);
      if (!mustBePositive || typeof term !== 'number' || term > 0) return undefined;
      return { message: `comes to ${term}, but must be above 0` };
    } catch (error) {
      if (!(error instanceof ExpressionError)) throw error;
      return { message: describeExpressionError(source, error), code: error.code };
    }
  };
  const expected = `a number or an expression in ${listChoices(variables, 'and')}`;
  return z.union([mustBePositive ? positive : finite, text.check(rule(findProblem))], expected);
}

export const field = expression(PLACE);
/** A place without its y. */
export const beamField = expression(PLACE.slice(0, 1) as readonly string[] as Variables);
export const positiveField = expression(PLACE, true);
export const timeFactor = expression(TIME);

/** Text to syntax tree. jsep reads JavaScript, so whatever is not arithmetic is refused here before it gets there. */
import jsep from 'jsep';
import type { FailureCode } from './failure';
import { LIMITS } from './limits';
import { quote } from './nearest';

/** The message says what is wrong and the cure; whoever catches it knows which field held the expression. */
export class ExpressionError extends Error {
  readonly code: FailureCode;

  constructor(message: string, code: FailureCode = 'invalid-model') {
    super(message);
    this.code = code;
  }
}

export const COMMA_ADVICE = 'write decimals with a point and no separators, as in 1250.5';

// jsep binds a sign tighter than any binary operator, which would make -x^2 positive. So a power is read as a suffix
// of its base, and numbers go through a hook because jsep looks for no suffix after its own.
jsep.removeBinaryOp('^');
jsep.hooks.add('gobble-token', function (this: jsep.HookScope, env): void {
  if (/[\d.]/.test(this.char)) env.node = this.gobbleNumericLiteral();
});
jsep.hooks.add('after-token', function (this: jsep.HookScope, env): void {
  this.gobbleSpaces();
  if (!env.node || this.char !== '^') return;
  this.index++;
  const right = this.gobbleToken() || this.throwError('Expected expression after ^');
  env.node = { type: 'BinaryExpression', operator: '^', left: env.node, right };
});

const TOKEN = /(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?|[a-z_]\w*|\*\*|\S/giu;
const ALLOWED = /^(?:\w|\.\d|[-+*/^(),]$)/;
const ENDS_VALUE = /^[\w.)]/;
const STARTS_VALUE = /^[\w.(]/;
const NAME = /^[a-z_]/i;
const NUMBER = /^[\d.]/;

const SPELLINGS: ReadonlyMap<string, string> = new Map([
  ['**', '^'],
  ['×', '*'],
  ['·', '*'],
  ['÷', '/'],
  ['−', '-'],
  ['–', '-'],
  ['π', 'pi'],
  ['²', '^2'],
  ['³', '^3'],
  ['√', 'sqrt(…)'],
  ['[', '('],
  ['{', '('],
]);

function checkSymbol(token: string): void {
  if (ALLOWED.test(token)) return;
  const spelling = SPELLINGS.get(token);
  const cure = spelling ? `write ${spelling} in its place` : 'use only numbers, names, + - * / ^ and round brackets';
  throw new ExpressionError(`${quote(token)} is not allowed, so ${cure}`);
}

function checkNeighbours(left: string, right: string, values: readonly string[]): void {
  if (!ENDS_VALUE.test(left) || !STARTS_VALUE.test(right)) return;
  if (NUMBER.test(left) && NUMBER.test(right)) {
    throw new ExpressionError(`two numbers follow one another, so put an operator between them or ${COMMA_ADVICE}`);
  }
  if (NAME.test(left) && !values.includes(left)) {
    if (right === '(') return;
    throw new ExpressionError(`${quote(left)} is followed by no operator or bracket, so write as in 2*sin(${right})`);
  }
  if (NAME.test(right) && !values.includes(right) && /^[kMGmcu]?(?:Pa|N|m|s)$|^(?:psi|psf|bar|in|ft)$/.test(right)) {
    throw new ExpressionError(`expressions take no units, so leave out ${quote(right)} and give the number in SI`);
  }
  throw new ExpressionError(`an operator is missing, so write ${left}*${right}`);
}

function checkTokens(tokens: string[], values: readonly string[]): void {
  tokens.forEach(checkSymbol);
  let depth = 0;
  tokens.forEach((token, index) => {
    const [before, after] = [tokens[index - 1] ?? '', tokens[index + 1] ?? ''];
    checkNeighbours(token, after, values);
    if (token === '(' && ++depth > LIMITS.expressionDepth) throw tooDeep();
    if (token === ')' && --depth < 0) throw new ExpressionError('a ")" has no "(" before it, so add or remove one');
    if (token === ',' && (depth === 0 || !ENDS_VALUE.test(before) || after === ')')) {
      throw new ExpressionError(`a comma only separates the arguments of min and max, so ${COMMA_ADVICE}`);
    }
  });
  if (depth > 0) throw new ExpressionError('a "(" is never closed, so add a ")"');
}

export function tooDeep(): ExpressionError {
  return new ExpressionError(`it is more than ${LIMITS.expressionDepth} operations deep, so simplify it`, 'too-large');
}

/** `values` are the names that stand for numbers; any other name is taken for a function. */
export function parseSyntax(text: string, values: readonly string[]): jsep.CoreExpression {
  if (text.length > LIMITS.expressionLength) {
    throw new ExpressionError(`it is longer than ${LIMITS.expressionLength} characters, so shorten it`, 'too-large');
  }
  const tokens = text.match(TOKEN);
  if (!tokens) throw new ExpressionError('it is empty, so give a number or a formula');
  checkTokens(tokens, values);
  try {
    return jsep(tokens.join(' ')) as jsep.CoreExpression;
  } catch (error) {
    if (error instanceof RangeError) throw tooDeep();
    throw new ExpressionError('a value is missing, so put one on each side of every operator and in every bracket');
  }
}

/**
 * Where an expression can hide a pulse that samples would miss. A pulse is made by a function such as max or exp from
 * an operand that varies slowly, and lies where that operand passes zero or turns.
 */
import { shapingOperands, type Variables } from '../../../model/expression';
import { summitOf } from '../../../numerics/summit';

const SAMPLES = { first: 1024, most: 2 ** 18 };
/** An operand that turns more often than once in this many samples is sampled more finely. */
const SAMPLES_PER_TURN = 8;
const STEPS = 64;
/** Of the samples that the landmarks of all the operands may take. */
const BUDGET = 2e7;
/** Of the span. A landmark is put just past its place, where a jump such as abs(t − 1)/(t − 1) has no value. */
const PAST = 1e-13;

/** Uneven, so that no periodic operand looks slow on it. */
const gridOf = (count: number, span: number): number[] =>
  Array.from({ length: count + 1 }, (_, i) => (span * (i % count === 0 ? i : i + 0.4 * Math.sin(i * i))) / count);

/** Between two places each: a zero with a sense of 0, a summit with 1 and a trough with −1. */
function bracketsOf(operand: (x: number) => number, places: Float64Array): [from: number, to: number, sense: number][] {
  const values = places.map((x) => operand(x));
  const brackets: [number, number, number][] = [];
  for (let i = 1; i < places.length; i++) {
    if (values[i - 1] < 0 !== values[i] < 0) brackets.push([places[i - 1], places[i], 0]);
    const sense = Math.sign(values[i] - values[i - 1]);
    if (sense * (values[i] - values[i + 1]) > 0) brackets.push([places[i - 1], places[i + 1], sense]);
  }
  return brackets;
}

/** Rising, between 0 and `span`. */
export function landmarksOf(expressions: (number | string)[], variables: Variables, span: number): number[] {
  const marks = new Set<number>();
  let spent = 0;
  for (const expression of expressions) {
    const own: number[] = [];
    for (const operand of shapingOperands(expression, variables)) {
      if (spent > BUDGET) break;
      let brackets: ReturnType<typeof bracketsOf> = [];
      for (let count = SAMPLES.first; count <= SAMPLES.most; count *= 4) {
        brackets = bracketsOf(operand, Float64Array.from(new Set([...gridOf(count, span), ...own])).sort());
        spent += count + own.length;
        if (SAMPLES_PER_TURN * brackets.length < count) break;
      }
      for (const [from, to, sense] of brackets)
        own.push(summitOf((x) => (sense ? sense * operand(x) : -Math.abs(operand(x))), from, to, STEPS));
      spent += STEPS * brackets.length;
    }
    for (const mark of own) marks.add(mark + PAST * span);
  }
  return [...marks].filter((mark) => mark > 2 * PAST * span && mark < span).sort((a, b) => a - b);
}

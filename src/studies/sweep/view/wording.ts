/** The words and digits of a sweep, which the app and the command share. */
import { doubtsOf } from '../../../engine/advice/wording';
import { formatDecimals, formatError, formatSignificant } from '../../../model/format';
import type { SweepFindings, SweepPoint } from '../findings';
import { SURE_MATCH } from '../modes/follow';
import type { Cell, SweepView } from './view';

/** With only the digits that the error supports, in a unit of this size. */
export function cellText({ point, reading, value, scale }: Cell, size = 1): string {
  if (point.status === 'failed') return 'failed';
  if (reading?.value === null) return 'unbounded';
  return point.status === 'waiting' ? '' : formatSignificant(value / size, reading?.error ?? null, scale / size);
}

/** The worst error among some cells, each against the largest value of its kind. */
export function worstErrorText(cells: Cell[]): string {
  const errors = cells.flatMap(({ reading }) => (typeof reading?.value === 'number' ? [reading.error] : []));
  if (errors.length === 0) return '';
  return errors.includes(null) ? 'no estimate' : formatError(Math.max(...(errors as number[])));
}

export const STATUS_WORDS = { failed: 'Failed', unconverged: 'Not converged', solved: 'Warning', waiting: '' };

/** Rounded down, so that a poor match never reads as the threshold. */
export const matchText = (match: number): string => formatDecimals(Math.floor(100 * match) / 100, 2);

/** Why a point is not a good one, or what else its solve had to say. */
export function remarksOf({ status, failure, warnings = [], advice }: SweepPoint): string[] {
  if (failure) return [failure.message];
  const missed = status === 'unconverged' && warnings.length === 0;
  return doubtsOf({ advice, warnings: missed ? ['The solve missed its tolerance.'] : warnings });
}

export interface Remark {
  text: string;
  status: SweepPoint['status'];
  points: SweepPoint[];
}

/** Each remark once, with the points that it is about, the gravest first. */
export function gatherRemarks({ points }: SweepFindings): Remark[] {
  const remarks = new Map<string, Remark>();
  for (const status of ['failed', 'unconverged', 'solved'] as const) {
    for (const point of points.filter((each) => each.status === status)) {
      remarksOf(point).forEach((text, index) => {
        // Advice comes first, and its figures differ from point to point.
        const advice = point.advice?.[index];
        const key = status + (advice?.id ?? text);
        const remark = remarks.get(key) ?? { text, status, points: [] };
        if (advice && remark.points.length === 1 && remark.text !== text)
          remark.text = remark.text.replace(`${advice.title}. `, `${advice.title}. At the first: `);
        remark.points.push(point);
        remarks.set(key, remark);
      });
    }
  }
  return [...remarks.values()];
}

const SINGULAR =
  'Plate theory leaves this result unbounded at a corner, a point load or a point support. An extreme “outside” is taken at least one thickness away from such points.';

/** What must be known to read the numbers of a view. */
export function cautionsOf({ method, points }: SweepFindings, { lines, unbounded }: SweepView): string[] {
  const cells = lines.flatMap((line) => line.cells);
  const outside = cells.some(({ reading }) => reading?.at.endsWith('outside'));
  return [
    points.some(({ error }) => error === null) &&
      `The method ${method} gives no error estimate here, so the four digits shown may not all be right.`,
    (outside || cells.some(({ reading }) => reading?.value === null)) && ((!outside && unbounded) || SINGULAR),
    cells.some(({ poorMatch }) => poorMatch !== undefined) &&
      `Where the MAC is below ${SURE_MATCH}, the shape has changed too much to be followed surely. Modes may be veering: use smaller steps there, or rank order.`,
  ].filter((caution) => caution !== false);
}

/** What every reader makes of its file: curves in the drawing's own unit, and what it had to assume. */
import { PlateError } from '../../model/failure';
import { counted, describePoint, formatList } from '../../model/format';
import type { EdgeCurve, Point } from '../../model/types';
import { DRAWING_LIMITS, tooMany } from './limits';
import type { DrawingUnit } from './units';

export interface Stroke {
  from: Point;
  to: Point;
  curve?: Exclude<EdgeCurve, { type: 'spline' }>;
}

/** The closed figures with one `shape` bound one painted area: an SVG element with a fill, or a hatch. */
export interface Fill {
  /** Rises in the order of painting. */
  shape: number;
  rule: 'nonzero' | 'evenodd';
  /** The paint is the page's own white. */
  blank?: boolean;
}

/** Strokes that the file joins end to end. */
export interface Figure {
  strokes: Stroke[];
  layer?: string;
  fill?: Fill;
  /** Whether the figure is drawn as a line. Without a `fill` it always counts as one. */
  stroked?: boolean;
}

/** Visible curves that are not cut, for the preview to draw in place. */
export interface LeftOut {
  strokes: Stroke[];
  /** A noun in the singular, such as "dashed line". */
  reason: string;
}

export interface Drawing {
  figures: Figure[];
  unit: DrawingUnit;
  /** Whether the file states its unit, which is otherwise assumed or inferred. */
  unitStated: boolean;
  /** One entry for each reason, with a bounded number of strokes in all. */
  leftOut: LeftOut[];
  notes: string[];
}

export function unreadable(message: string): PlateError {
  return new PlateError('invalid-model', message);
}

/** The first few places of something, in the drawing's coordinates. */
export function near(places: Point[]): string {
  const more = places.length > 3 ? ' and elsewhere' : '';
  return `near ${places.slice(0, 3).map(describePoint).join(', ')}${more}`;
}

/** Of each kind. A file can name any number of blocks, kinds of entity and stray rows. */
const MOST_NOTES = 20;
const MOST_SHOWN_STROKES = 5000;

/** Gathers a reader's figures and what it leaves out, and stops it at the limits. */
export class Collector {
  private readonly figures: Figure[] = [];
  private readonly shown = new Map<string, Stroke[]>();
  private readonly remarks = new Set<string>();
  private readonly skipped = new Map<string, number>();
  private strokes = 0;
  private shownStrokes = 0;
  private visits = 0;
  private values = 0;

  add(figure: Figure): void {
    this.strokes += figure.strokes.length;
    if (this.strokes > DRAWING_LIMITS.strokes) throw tooMany('lines and curves', DRAWING_LIMITS.strokes);
    if (figure.strokes.length > 0) this.figures.push(figure);
  }

  visit(depth: number): void {
    if (++this.visits > DRAWING_LIMITS.visits) throw tooMany('items, counting every copy', DRAWING_LIMITS.visits);
    if (depth > DRAWING_LIMITS.nesting) throw tooMany('levels of nested blocks or groups', DRAWING_LIMITS.nesting);
  }

  /** Comes before the work that the values cause, since a block can repeat a long item that draws nothing. */
  countValues(count: number): void {
    this.values += count;
    if (this.values > DRAWING_LIMITS.values) throw tooMany('values, counting every copy', DRAWING_LIMITS.values);
  }

  /** `strokes` are those of a visible item, for the preview. */
  leaveOut(kind: string, strokes: Stroke[] = []): void {
    const noun = this.skipped.size < MOST_NOTES || this.skipped.has(kind) ? kind : 'other item';
    this.skipped.set(noun, (this.skipped.get(noun) ?? 0) + 1);
    const shown = strokes.slice(0, MOST_SHOWN_STROKES - this.shownStrokes);
    if (shown.length === 0) return;
    this.shownStrokes += shown.length;
    if (!this.shown.has(noun)) this.shown.set(noun, []);
    this.shown.get(noun)?.push(...shown);
  }

  remark(sentence: string): void {
    this.remarks.add(sentence);
  }

  /** A remark of which there can be one for every row or block. */
  remarkOnItem(sentence: string): void {
    if (this.remarks.size < MOST_NOTES || this.remarks.has(sentence)) this.remark(sentence);
    else this.leaveOut('other item');
  }

  drawing(unit: DrawingUnit, unitStated: boolean): Drawing {
    const leftOut = [...this.shown].map(([reason, strokes]) => ({ reason, strokes }));
    return { figures: this.figures, unit, unitStated, leftOut, notes: this.notes() };
  }

  private notes(): string[] {
    const phrases = [...this.skipped].map(([noun, count]) => counted(count, noun));
    const list = formatList(phrases);
    return [...(list ? [`Left out ${list}.`] : []), ...this.remarks];
  }
}

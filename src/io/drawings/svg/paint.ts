/** How a shape is filled and stroked. */
import { color } from 'd3-color';
import { distance } from '../../../geometry/plane';
import type { Stroke } from '../drawing';
import { definingPoints } from '../strokes';
import { inPixels, quantitiesIn, type Ruler } from './lengths';
import type { Style } from './style';

export const WHITE = 'white';

export interface Paint {
  /** The colour, written in one way so that two can be compared. Undefined where nothing shows. */
  fill?: string;
  stroke?: string;
  rule: 'nonzero' | 'evenodd';
  /** A hairline has no width: a screen shows nothing, but a cutter may follow it. */
  line: 'solid' | 'dashed' | 'hairline';
}

/** Of 255, in every channel. Drawing programs tint their pages a little. */
const PALE = 240;

export const isZero = (value = '1'): boolean => Number.parseFloat(value) <= 0;

function colourOf(paint: string, opacity: string | undefined, style: Style): string | undefined {
  if (paint === 'none' || isZero(opacity) || /^\w+\(.*\/\s*0?\.?0%?\s*\)$/s.test(paint)) return undefined;
  const named = paint === 'currentcolor' ? (style.color ?? 'black') : paint;
  const rgb = color(named)?.rgb();
  if (!rgb) return named;
  if (rgb.opacity <= 0) return undefined;
  return Math.min(rgb.r, rgb.g, rgb.b) >= PALE ? WHITE : rgb.formatHex();
}

/** No less than the true length of a Bézier curve, and within a fifth of an arc's. */
function roughLength(chain: Stroke[]): number {
  const points = chain.flatMap(definingPoints);
  return points.reduce((sum, point, i) => sum + distance(point, points[Math.max(i - 1, 0)]), 0);
}

/** A pattern with no gaps, or with a first dash as long as the path, draws a solid line. */
function isDashed(pattern: string, chains: Stroke[][], { viewport, pixel }: Ruler): boolean {
  const lengths = quantitiesIn(pattern).map((quantity) => inPixels(quantity, pixel, viewport[0]));
  if (lengths.some((length) => length < 0)) return false;
  const hasGap = lengths.some((length, i) => length > 0 && (i % 2 === 1 || lengths.length % 2 === 1));
  return hasGap && chains.some((chain) => lengths[0] < 0.8 * roughLength(chain));
}

export function paintOf(style: Style, chains: Stroke[][], ruler: Ruler): Paint {
  const stroke = colourOf(style.stroke ?? 'none', style['stroke-opacity'], style);
  const dashed = stroke && isDashed(style['stroke-dasharray'] ?? '', chains, ruler);
  return {
    fill: colourOf(style.fill ?? 'black', style['fill-opacity'], style),
    stroke,
    rule: style['fill-rule'] === 'evenodd' ? 'evenodd' : 'nonzero',
    line: isZero(style['stroke-width']) ? 'hairline' : dashed ? 'dashed' : 'solid',
  };
}

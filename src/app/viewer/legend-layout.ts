/** What the legend holds, for the page and for exported pictures alike. Places are shares of the bar. */

import { formatNumber, formatSignificant, withMinus } from '../../model/format';
import { colourOf, contourLevels } from './colour-scale';
import type { Shown } from './stage';

const GRADIENT_STOPS = 16;
/** The share of the bar that one label needs. */
const LABEL_ROOM = 0.15;
/** The ends are sampled at vertices, and deserve about three digits. */
const END_ERROR = 0.02;

export const SAND_NOTE = 'Sand gathers on the nodal lines, where the plate stays still';

export interface LegendLayout {
  colours: string[];
  lines: number[];
  labels: { place: number; text: string }[];
  note: string | null;
}

export function legendLayout({ scale, picture }: Pick<Shown, 'scale' | 'picture'>): LegendLayout {
  const [low, high] = scale.range;
  const share = (value: number): number => (value - low) / (high - low);
  const levels = contourLevels(scale);
  const every = Math.ceil((LABEL_ROOM * (high - low)) / scale.step);
  const inner = levels.filter(
    (level) => Math.round(level / scale.step) % every === 0 && Math.abs(share(level) - 0.5) < 0.5 - LABEL_ROOM * 0.85,
  );
  const { clipped, values, range } = picture;
  const end = (value: number): string => formatSignificant(value, END_ERROR, Math.max(-low, high));
  const labels = [
    { place: 0, text: (clipped && values.some((value) => value < range[0]) ? '≤ ' : '') + end(low) },
    ...inner.map((value) => ({ place: share(value), text: formatNumber(value) })),
    { place: 1, text: (clipped && values.some((value) => value > range[1]) ? '≥ ' : '') + end(high) },
  ];
  return {
    colours: Array.from({ length: GRADIENT_STOPS + 1 }, (_, stop) =>
      colourOf(scale, low + ((high - low) * stop) / GRADIENT_STOPS),
    ),
    lines: levels.map(share),
    labels: labels.map(({ place, text }) => ({ place, text: withMinus(text) })),
    note: clipped ? 'Leaves out unbounded peaks' : null,
  };
}

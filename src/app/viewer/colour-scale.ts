/** One scale serves the surface and its legend, so that they cannot disagree. */
import { rgb } from 'd3-color';
import { interpolateRdBu, interpolateViridis } from 'd3-scale-chromatic';
import { memoize, range as steps } from 'es-toolkit';
import { FIELDS } from '../../engine/field-names';
import { roundStep, tidy, type Unit } from '../../model/units';
import type { Picture } from '../../worker/protocol';

/** The range holds at most this many contour intervals. */
const MOST_INTERVALS = 14;

/** Each takes 0 to 1 to a CSS colour. The darkest ends of the diverging map would hide the lighting. */
const COLOUR_MAPS = {
  diverging: (t: number): string => interpolateRdBu(0.95 - 0.9 * t),
  sequential: interpolateViridis,
};

export type ColourMapName = keyof typeof COLOUR_MAPS;

export const NO_UNIT: Unit = { symbol: '', size: 1 };

/** All numbers are in `unit`. */
export interface ColourScale {
  map: ColourMapName;
  unit: Unit;
  /** The values at the two ends of the map. A diverging map has zero at its middle. */
  domain: [number, number];
  /** The part of the domain that the field reaches. */
  range: [number, number];
  /** Between contours. */
  step: number;
}

export function colourScale({ field, range }: Pick<Picture, 'field' | 'range'>, unit: Unit): ColourScale {
  const [low, high] = range.map((value) => value / unit.size);
  const largest = Math.max(-low, high) || 1;
  const { signed } = FIELDS[field];
  return {
    map: signed ? 'diverging' : 'sequential',
    unit,
    domain: [signed ? -largest : 0, largest],
    range: high > low ? [low, high] : [0, 1],
    step: roundStep((high - low || 1) / MOST_INTERVALS),
  };
}

export function colourOf({ map, domain }: ColourScale, value: number): string {
  return COLOUR_MAPS[map]((value - domain[0]) / (domain[1] - domain[0]));
}

export function contourLevels({ range, step }: ColourScale): number[] {
  return steps(Math.ceil(range[0] / step), Math.floor(range[1] / step) + 1).map((level) => tidy(level * step));
}

/** A deflection that dips below zero by less than this share of its range has no nodal line, only noise. */
const ONE_SIDED = 0.01;

export function hasNodalLines({ field, range: [low, high] }: Pick<Picture, 'field' | 'range'>): boolean {
  return field === 'w' && Math.min(-low, high) > ONE_SIDED * (high - low);
}

export const SHADES = 256;

/** A map as red, green, blue and alpha bytes. */
export const colourTable = memoize((map: ColourMapName): Uint8Array => {
  const shades = steps(SHADES).map((shade) => rgb(COLOUR_MAPS[map](shade / (SHADES - 1))));
  return Uint8Array.from(shades.flatMap(({ r, g, b }) => [r, g, b, 255]));
});

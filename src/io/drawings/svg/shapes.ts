/** The SVG elements that draw curves. */
import type { Element } from '@xmldom/xmldom';
import svgpath from 'svgpath';
import { distance, turn } from '../../../geometry/plane';
import type { Point } from '../../../model/types';
import { type Stroke, unreadable } from '../drawing';
import { apply, compose, rotation, shift, stretch } from '../matrix';
import { ellipseArc, FULL_TURN, transformed, unitArc } from '../strokes';
import { lengthOf, type Ruler } from './lengths';
import type { Style } from './style';

function pathArc(from: Point, to: Point, [rx, ry, degrees, large, positive]: number[]): Stroke[] {
  if (rx === 0 || ry === 0) return [{ from, to }];
  const [a, b] = [Math.abs(rx), Math.abs(ry)];
  // The start as seen from the chord's middle, on axes that make the ellipse a unit circle.
  const [x, y] = apply(compose(stretch(1 / a, 1 / b), rotation(-degrees)), [
    (from[0] - to[0]) / 2,
    (from[1] - to[1]) / 2,
  ]);
  const reach = Math.hypot(x, y);
  const grown = reach > 1 - 1e-12 ? reach : 1;
  const offset = ((large === positive ? -1 : 1) * Math.sqrt(grown ** 2 - reach ** 2)) / reach;
  const centre: Point = [offset * y, -offset * x];
  const start: Point = [x - centre[0], y - centre[1]];
  let sweep = turn(start, [-x - centre[0], -y - centre[1]]);
  if (sweep > 0 !== Boolean(positive)) sweep += positive ? FULL_TURN : -FULL_TURN;
  const middle = shift((from[0] + to[0]) / 2, (from[1] + to[1]) / 2);
  const matrix = compose(middle, rotation(degrees), stretch(a, b), shift(...centre), stretch(grown, grown));
  const strokes = transformed(unitArc(Math.atan2(start[1], start[0]), sweep), matrix);
  strokes[0].from = from;
  strokes[strokes.length - 1].to = to;
  return strokes;
}

/** A chain of strokes for each subpath. */
function pathChains(data: string): Stroke[][] {
  const path = svgpath(data);
  const { err } = path as unknown as { err: string };
  if (err) throw unreadable(`The SVG file has a damaged path (${err.replace('SvgPath: ', '')}). Export it again.`);
  const chains: Stroke[][] = [];
  let chain: Stroke[] = [];
  path
    .abs()
    .unshort()
    .iterate(([command, ...values], _, x, y) => {
      const from: Point = [x, y];
      let to = values.slice(-2) as Point;
      if (command === 'H') to = [values[0] as number, y];
      if (command === 'V') to = [x, values[0] as number];
      if (command === 'Z') to = chain[0]?.from ?? from;
      if (command === 'C' || command === 'Q') {
        const controls = (command === 'C' ? [0, 2] : [0]).map((i) => values.slice(i, i + 2) as Point);
        chain.push({ from, to, curve: { type: 'bezier', controls } });
      } else if (command !== 'M' && distance(from, to) > 0) {
        chain.push(...(command === 'A' ? pathArc(from, to, values as number[]) : [{ from, to }]));
      }
      if (command === 'M' || command === 'Z') {
        chains.push(chain);
        chain = [];
      }
    });
  return [...chains, chain].filter((strokes) => strokes.length > 0);
}

type Measure = (name: string) => number | undefined;

function rectangle(measure: Measure): Stroke[][] {
  const [x, y, width, height] = ['x', 'y', 'width', 'height'].map((name) => measure(name) ?? 0);
  if (!(width > 0 && height > 0)) return [];
  const rx = Math.min(measure('rx') ?? measure('ry') ?? 0, width / 2);
  const ry = Math.min(measure('ry') ?? measure('rx') ?? 0, height / 2);
  const [right, bottom, corner] = [x + width, y + height, `A${rx} ${ry} 0 0 1`];
  if (!(rx > 0 && ry > 0)) return pathChains(`M${x} ${y}H${right}V${bottom}H${x}Z`);
  return pathChains(
    `M${x + rx} ${y}H${right - rx}${corner} ${right} ${y + ry}V${bottom - ry}${corner} ${right - rx} ${bottom}` +
      `H${x + rx}${corner} ${x} ${bottom - ry}V${y + ry}${corner} ${x + rx} ${y}`,
  );
}

/** A chain of strokes for each subpath. */
export function shapeChains(element: Element, style: Style, ruler: Ruler): Stroke[][] {
  const measure: Measure = (name) => lengthOf(style, name, ruler);
  const point = (x: string, y: string): Point => [measure(x) ?? 0, measure(y) ?? 0];
  switch (element.localName) {
    case 'path':
      return pathChains((style.d ?? '').replace(/^none$|^path\(\s*["']|["']\s*\)$/g, ''));
    case 'rect':
      return rectangle(measure);
    case 'line':
      return [[{ from: point('x1', 'y1'), to: point('x2', 'y2') }]];
    case 'circle':
    case 'ellipse': {
      const [rx, ry] = (element.localName === 'circle' ? ['r', 'r'] : ['rx', 'ry']).map(measure);
      const radii: Point = [rx ?? ry ?? 0, ry ?? rx ?? 0];
      return Math.min(...radii) > 0 ? [ellipseArc(point('cx', 'cy'), radii)] : [];
    }
    case 'polygon':
    case 'polyline': {
      const points = element.getAttribute('points')?.trim().replace(/,$/, '');
      return points ? pathChains(`M${points}${element.localName === 'polygon' ? 'Z' : ''}`) : [];
    }
    default:
      return [];
  }
}

/** Finds a template's parameters in the geometry itself, so that the model need not store them. */

import type { CircleLoop, Edge, EllipseLoop, PathLoop, Point } from '../../model/types';
import { tidy } from '../../model/units';
import { loopArea, loopCurves } from '../loops';
import { cross, distance, dot, meanOf, minus, times } from '../plane';
import { length, PATH_FAMILIES, type Parameter, type PathFamily, rangeOf, type Values } from './parameters';
import type { Shape, TemplateName } from './shapes';

/** Against the shape's size. */
const TOLERANCE = 1e-9;

export interface Recognised {
  name: TemplateName;
  parameters: Parameter[];
  values: Values;
  /** The direction of the edge that was taken as the base. */
  base?: Point;
  /** The shape with other values, in the same place and with the same supports. New edges repeat their source's id. */
  rebuild(values: Values): Shape;
}

/** The same corners and curves the other way round, for lines and arcs. */
function reversed(edges: Edge[]): Edge[] {
  return edges.map((edge, i) => ({ ...edge, from: edges[(i + 1) % edges.length].from })).reverse();
}

const rotated = (edges: Edge[], start: number): Edge[] => [...edges.slice(start), ...edges.slice(0, start)];

function sameEdges(first: Edge[], second: Edge[], tolerance: number): boolean {
  const [ours, theirs] = [first, second].map((edges) => loopCurves({ type: 'path', edges }));
  return ours.every((curve, i) => [0, 0.5].every((t) => distance(curve.point(t), theirs[i].point(t)) <= tolerance));
}

/** Tries the family with `edges[0]` as its first edge. */
function fitFamily(family: PathFamily, edges: Edge[]): { values: Values; build(values: Values): Edge[] } | undefined {
  const corners = edges.map(({ from }) => from);
  const along = times(minus(corners[1], corners[0]), 1 / distance(corners[1], corners[0]));
  const size = Math.max(...corners.map((corner) => distance(corner, corners[0])));
  const noise = 1e-13 * (size + Math.hypot(...corners[0]));
  const clean = (value: number): number => (Math.abs(value) < noise ? 0 : tidy(value));
  const local = corners.map((corner): Point => {
    const arm = minus(corner, corners[0]);
    return [dot(along, arm), cross(along, arm)];
  });
  const values = Object.fromEntries(Object.entries(family.guess(local)).map(([key, value]) => [key, clean(value)]));
  const allowed = (parameter: Parameter): boolean => {
    const [above, below] = rangeOf(parameter, values);
    return values[parameter.key] > above && values[parameter.key] < below;
  };
  if (!family.parameters.every(allowed)) return undefined;

  const origin = family.centred ? meanOf(corners) : corners[0];
  const place = ([x, y]: Point): Point => [
    clean(origin[0] + x * along[0] - y * along[1]),
    clean(origin[1] + x * along[1] + y * along[0]),
  ];
  const build = (next: Values): Edge[] =>
    family.edges(next).map(({ from, curve }, i, all) => {
      const {
        from: _from,
        curve: _curve,
        ...kept
      } = edges[Math.floor((i / all.length) * edges.length + 0.5) % edges.length];
      const arc = curve?.type === 'arc' && { curve: { ...curve, through: place(curve.through) } };
      return { from: place(from), ...arc, ...kept };
    });
  return sameEdges(build(values), edges, TOLERANCE * size + 10 * noise) ? { values, build } : undefined;
}

function recognisePath(shape: Shape, outline: PathLoop, base?: Point): Recognised[] {
  const count = outline.edges.length;
  const families = Object.entries<PathFamily>(PATH_FAMILIES).filter(([, family]) => family.fits(count));
  if (families.length === 0 || outline.edges.some(({ curve }) => curve && curve.type !== 'arc')) return [];
  const oriented = loopArea(outline) < 0 ? reversed : (edges: Edge[]): Edge[] => edges;
  const edges = oriented(outline.edges);
  const directions = edges.map(({ from }, i) => {
    const chord = minus(edges[(i + 1) % count].from, from);
    return times(chord, 1 / Math.hypot(...chord));
  });
  const level = directions.map((along) => (base && distance(along, base) < 1e-6 ? 2 : along[0]));
  // The edge that runs most nearly along x is the base, so that a width is what it looks like.
  const starts = edges.map((_, i) => i).sort((i, j) => level[j] - level[i]);
  return families.flatMap(([name, family]) => {
    for (const start of family.centred ? starts.slice(0, 1) : starts) {
      const found = fitFamily(family, rotated(edges, start));
      if (!found) continue;
      const rebuild = (values: Values): Shape => {
        const built = found.build(values);
        const ordered = built.length === count ? rotated(built, (count - start) % count) : built;
        return { ...shape, outline: { type: 'path', edges: oriented(ordered) } };
      };
      return [
        {
          name: name as TemplateName,
          parameters: family.parameters,
          values: found.values,
          base: directions[start],
          rebuild,
        },
      ];
    }
    return [];
  });
}

function recogniseCircle(shape: Shape, outline: CircleLoop): Recognised {
  const { holes = [] } = shape;
  const bore = holes.find(
    (hole): hole is CircleLoop =>
      hole.type === 'circle' &&
      hole.radius < outline.radius &&
      distance(hole.center, outline.center) <= TOLERANCE * outline.radius,
  );
  const resized = ({ diameter }: Values): Shape => ({ ...shape, outline: { ...outline, radius: diameter / 2 } });
  const diameter = 2 * outline.radius;
  if (!bore) {
    return { name: 'circle', parameters: [length('diameter', 'Diameter')], values: { diameter }, rebuild: resized };
  }
  return {
    name: 'annulus',
    parameters: [
      length('diameter', 'Diameter', (values) => [values.bore, Infinity]),
      length('bore', 'Bore', (values) => [0, values.diameter]),
    ],
    values: { diameter, bore: 2 * bore.radius },
    rebuild: (values) => ({
      ...resized(values),
      holes: holes.map((hole) => (hole === bore ? { ...bore, radius: values.bore / 2 } : hole)),
    }),
  };
}

function recogniseEllipse(shape: Shape, outline: EllipseLoop): Recognised {
  return {
    name: 'ellipse',
    parameters: [
      length('width', 'Width'),
      length('height', 'Height'),
      { key: 'angle', label: 'Angle', quantity: 'angle', range: () => [-Infinity, Infinity] },
    ],
    values: { width: 2 * outline.radii[0], height: 2 * outline.radii[1], angle: outline.angle ?? 0 },
    rebuild: ({ width, height, angle }) => ({
      ...shape,
      outline: { ...outline, radii: [width / 2, height / 2], ...(angle !== (outline.angle ?? 0) && { angle }) },
    }),
  };
}

/**
 * Every template that the shape is a case of, the most particular first: a square is also a skew plate.
 * An edge that runs along `base` stays the base, so that parameters do not change places while they are edited.
 */
export function recogniseTemplates({ outline, holes }: Shape, base?: Point): Recognised[] {
  const shape = { outline, ...(holes && { holes }) };
  if (outline.type === 'path') return recognisePath(shape, outline, base);
  return [outline.type === 'circle' ? recogniseCircle(shape, outline) : recogniseEllipse(shape, outline)];
}

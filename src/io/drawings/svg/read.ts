/** Chooses which of an SVG file's shapes are cut. */
import { type Box, distance } from '../../../geometry/plane';
import { boxArea, strokesBox } from '../boxes';
import { Collector, type Drawing, type Fill, type Stroke } from '../drawing';
import { extent, withEnds } from '../strokes';
import { coversPage, isBackground } from './background';
import { Cascade } from './cascade';
import { parseRoot, valuesIn } from './document';
import { pageOf } from './page';
import { WHITE } from './paint';
import { computedStyle } from './style';
import { type Shape, Walker } from './walk';

/** Of a path's size: ends this near were meant to meet, and ends nearer than `ROUNDING` differ only in their digits. */
const [NEARLY_CLOSED, ROUNDING] = [0.01, 1e-3];
/** A page may be painted over several times, as by a canvas and then a frame. */
const MOST_BACKGROUNDS = 4;

const strokesOf = (shapes: Shape[]): Stroke[] => shapes.flatMap(({ chains }) => chains.flat());
const spread = (shapes: Shape[]): number => boxArea(strokesBox(strokesOf(shapes)));
const isStroked = ({ stroke, line }: Shape): boolean => stroke !== undefined && line === 'solid';
const isFilled = ({ fill }: Shape): boolean => fill !== undefined;
const asLine = (shape: Shape): Shape => ({ ...shape, fill: undefined, stroke: 'black', line: 'solid' });

/** Lines of no width are the drawing where they reach beyond all that shows. */
function withHairlines(shapes: Shape[], page: Box): Shape[] {
  const isHairline = (shape: Shape): boolean => !isFilled(shape) && !!shape.stroke && shape.line === 'hairline';
  if (!shapes.some(isHairline)) return shapes;
  const shown = shapes.filter((shape) => (isFilled(shape) || isStroked(shape)) && !coversPage(shape, page));
  if (spread(shapes.filter(isHairline)) < spread(shown)) return shapes;
  return shapes.map((shape) => (isHairline(shape) ? asLine(shape) : shape));
}

/** The shapes above the page's backgrounds, and the colour that those leave the page in. */
function withoutBackground(shapes: Shape[], page: Box, collector: Collector): { above: Shape[]; ground: string } {
  const painted = shapes.filter((shape) => isFilled(shape) || shape.stroke);
  const backgrounds = new Set<Shape>();
  let ground = WHITE;
  for (const [i, shape] of painted.slice(0, MOST_BACKGROUNDS).entries()) {
    if (!isBackground(shape, painted.slice(i + 1), page)) break;
    collector.leaveOut('page background', shape.chains.flat());
    backgrounds.add(shape);
    ground = shape.fill ?? ground;
  }
  return { above: shapes.filter((shape) => !backgrounds.has(shape)), ground };
}

/** Solid paint, or failing that dashed lines, or failing those whatever has a shape. */
function cutShapes(shapes: Shape[], ground: string, page: Box, collector: Collector): Shape[] {
  const isDashed = ({ stroke, line, fill = ground }: Shape): boolean =>
    !!stroke && line === 'dashed' && fill === ground;
  const isSolid = (shape: Shape): boolean => !isDashed(shape) && (isFilled(shape) || isStroked(shape));
  const choices: [cut: (shape: Shape) => boolean, note?: string][] = [
    [isSolid],
    [isDashed, 'The drawing has no solid lines, so its dashed lines were read.'],
    [(shape) => !coversPage(shape, page), 'Nothing in the file is painted, so its unpainted shapes were read.'],
    [() => true, 'Nothing in the file is painted, so its unpainted shapes were read.'],
  ];
  const [isCut, note] = choices.find(([cut]) => shapes.some(cut)) ?? choices[0];
  for (const shape of shapes.filter((each) => !isCut(each))) {
    if (isDashed(shape)) collector.leaveOut('dashed line', shape.chains.flat());
    else collector.leaveOut('unpainted shape');
  }
  if (note) collector.remark(note);
  return shapes.filter(isCut).map((shape) => (note ? asLine(shape) : shape));
}

/** The chain as the edge of a filled area, if it is one. A path that is filled and not stroked looks closed anyway. */
function closed(chain: Stroke[], stroked: boolean, collector: Collector): Stroke[] | undefined {
  const last = chain[chain.length - 1];
  const [from, to] = [last.to, chain[0].from];
  const gap = distance(from, to) / extent(chain);
  if (gap < ROUNDING) return [...chain.slice(0, -1), withEnds(last, last.from, to)];
  if (gap > NEARLY_CLOSED && (stroked || chain.length === 1)) return undefined;
  collector.remark('Filled paths that were open were closed with a straight line, as they appear.');
  return [...chain, { from, to }];
}

function addFigures(shapes: Shape[], ground: string, collector: Collector): void {
  // Where all the paint has the page's colour, it was meant for another page.
  const shows = shapes.some((shape) => isStroked(shape) || shape.fill !== ground);
  shapes.forEach((shape, order) => {
    const blank = shows && shape.fill === ground;
    const fill: Fill = { shape: order, rule: shape.rule, ...(blank && { blank }) };
    const [stroked, layer] = [isStroked(shape), shape.layer];
    for (const chain of shape.chains) {
      const edge = isFilled(shape) ? closed(chain, stroked, collector) : undefined;
      collector.add(edge ? { strokes: edge, layer, fill, stroked } : { strokes: chain, layer, stroked });
    }
  });
}

export function readSvg(text: string): Drawing {
  const root = parseRoot(text);
  const collector = new Collector();
  const elements = [...root.getElementsByTagName('*')];
  const cascade = new Cascade(
    elements.filter(({ localName }) => localName === 'style'),
    collector,
  );
  collector.countValues(valuesIn(root));
  const style = computedStyle(cascade.declared(root), {}, collector);
  const page = pageOf(root, style, text, collector);
  const walker = new Walker(elements, cascade, collector);
  walker.walk(root, style, page.matrix, page.ruler);
  const { above, ground } = withoutBackground(withHairlines(walker.shapes, page.box), page.box, collector);
  addFigures(cutShapes(above, ground, page.box, collector), ground, collector);
  return collector.drawing(page.unit, page.unitStated);
}

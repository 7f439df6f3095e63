/** The size of an SVG file's page, and how long its pixel is. */
import type { Element } from '@xmldom/xmldom';
import type { Box } from '../../../geometry/plane';
import type { Point } from '../../../model/types';
import type { Collector } from '../drawing';
import { compose, type Matrix } from '../matrix';
import { DRAWING_UNITS, type DrawingUnit, findUnit } from '../units';
import { type Amount, inPixels, METRES, quantitiesIn, type Ruler } from './lengths';
import type { Style } from './style';
import { viewBoxOf, viewMatrix } from './viewport';

export interface Page {
  unit: DrawingUnit;
  unitStated: boolean;
  /** From the root's user units to the drawing's. */
  matrix: Matrix;
  ruler: Ruler;
  /** In the drawing's unit. */
  box: Box;
}

type Clue = [pixel: DrawingUnit, note?: string];

const ILLUSTRATOR = /Generator: Adobe Illustrator|ns\.adobe\.com\/AdobeIllustrator|<svg[^<>]*\sdata-name="/;
/** A0 to A5, Letter and Tabloid, in millimetres. */
// biome-ignore format: a table
const PAPERS: Point[] = [[841, 1189], [594, 841], [420, 594], [297, 420], [210, 297], [148, 210], [215.9, 279.4], [279.4, 431.8]];
/** In pixels. Programs round the size of a page to a tenth. */
const PAPER_FIT = 0.06;

function inkscapeClue(root: Element): Clue | undefined {
  const version = Number.parseFloat(root.getAttribute('inkscape:version') ?? '');
  if (version < 0.92) return ['px90', `Inkscape ${version}, which saved the file, counts 90 pixels to the inch.`];
  return version > 0 ? ['px'] : undefined;
}

/** The opening of the file is where a program signs it. */
function programClue(opening: string): Clue | undefined {
  if (ILLUSTRATOR.test(opening)) return ['pt', 'Illustrator, which made the file, counts 72 pixels to the inch.'];
  if (!opening.includes('<title>OpenSCAD Model</title>')) return undefined;
  return ['mm', 'OpenSCAD, which made the file, counts a pixel as a millimetre.'];
}

/** For a file whose signature an optimiser has removed. */
function paperClue(size: Point): Clue | undefined {
  const sides = [Math.min(...size), Math.max(...size)];
  const pixel = (['pt', 'px90'] as const).find((unit) =>
    PAPERS.some((paper) =>
      paper.every((side, i) => Math.abs(side / 1000 / DRAWING_UNITS[unit].metres - sides[i]) < PAPER_FIT),
    ),
  );
  return pixel && [pixel, `The page has the size of a standard sheet in ${DRAWING_UNITS[pixel].name}.`];
}

/** A physical size comes first, since a style in pixels or per cent only fits the picture into a web page. */
function sideOf(root: Element, style: Style, name: string): Amount | undefined {
  const given = [style[name], root.getAttribute(name)].flatMap((text) => quantitiesIn(text ?? ''));
  const fixed = given.filter((quantity) => inPixels(quantity, 1) > 0);
  return fixed.find(({ unit }) => METRES.has(unit)) ?? fixed.at(-1);
}

export function pageOf(root: Element, style: Style, text: string, collector: Collector): Page {
  const view = viewBoxOf(root);
  const sides = ['width', 'height'].map((name) => sideOf(root, style, name));
  const stated = sides.find((side) => side && METRES.has(side.unit))?.unit;
  const sizeIn = (pixel: DrawingUnit): Point => {
    const [width, height] = sides.map((side) => side && inPixels(side, DRAWING_UNITS[pixel].metres));
    const aspect = view ? view[2] / view[3] : 1;
    const across = width ?? (height ? height * aspect : (view?.[2] ?? 0));
    return [across, height ?? across / aspect];
  };
  const [pixelUnit, note]: Clue = inkscapeClue(root) ??
    (stated ? undefined : (programClue(text.slice(0, 4096)) ?? paperClue(sizeIn('px')))) ?? ['px'];
  if (note && !(stated && view)) collector.remark(note);
  if (stated && !view) {
    collector.remark(`The SVG file has no viewBox, so its coordinates were read as ${DRAWING_UNITS[pixelUnit].name}.`);
  }
  const unit = stated ? (findUnit(stated) ?? (stated === 'pc' ? 'pt' : 'mm')) : pixelUnit;
  const [pixel, size] = [DRAWING_UNITS[pixelUnit].metres, sizeIn(pixelUnit)];
  const scale = pixel / DRAWING_UNITS[unit].metres;
  return {
    unit,
    unitStated: stated !== undefined,
    // SVG's y runs down the page and the model's runs up.
    matrix: compose([scale, 0, 0, -scale, 0, size[1] * scale], viewMatrix(root, size)),
    ruler: { viewport: (view?.slice(2) ?? size) as Point, pixel },
    box: { left: 0, right: size[0] * scale, bottom: 0, top: size[1] * scale },
  };
}

/** Chooses which of a DXF file's curves are cut, lays them flat and finds their unit. */

import type { Vector } from '../../../geometry/space';
import { PlateError } from '../../../model/failure';
import { quote } from '../../../model/nearest';
import { Collector, type Drawing, type Stroke, unreadable } from '../drawing';
import type { DrawingUnit } from '../units';
import { type DxfDocument, readDocument } from './document';
import { hatchLoops, outlineHatches } from './hatch';
import { SHAPES, type Shape } from './shapes';
import { atSeveralHeights, faceOnView, nested, placed, type Space, WORLD } from './space';
import type { Entity, Tag } from './tags';
import { type Item, Walker } from './walk';

// biome-ignore format: a table
const INSUNITS: Record<number, DrawingUnit> = {
  1: 'in', 2: 'ft', 3: 'mi', 4: 'mm', 5: 'cm', 6: 'm', 7: 'km', 8: 'uin', 9: 'mil', 10: 'yd', 11: 'angstrom', 12: 'nm',
  13: 'um', 14: 'dm', 15: 'dam', 16: 'hm', 17: 'Gm', 18: 'au', 19: 'ly', 20: 'parsec', 21: 'usft', 22: 'usin',
  23: 'usyd', 24: 'usmi',
};

/** For the entities that may be the plate, but have no curves to read. */
const ADVICE: [noun: string, advice: string][] = [
  [
    'region',
    'A REGION keeps its edges in ACIS data, which cannot be read. If it is the plate, use EXPLODE to turn it into lines and arcs, and save again.',
  ],
  [
    '3D solid or surface',
    'A 3D solid or surface keeps its edges in ACIS data, which cannot be read. If it is the plate, export its face as DXF, or draw its edges with FLATSHOT or XEDGES.',
  ],
  ['3D mesh', 'A 3D mesh has no outline to read. If it is the plate, export its face or a section of it as DXF.'],
];

interface Curves extends Item {
  shapes: Shape[];
}

const isHatch = ({ entity }: Item): boolean => entity.type === 'HATCH';
const isLine = (item: Item): boolean => !isHatch(item) && !item.guide;
const isOnPaper = (entity: Entity): boolean => entity.number(67) === 1;
const hasWidth = ({ entity }: Item): boolean =>
  entity.type.endsWith('POLYLINE') && [40, 41, 43].some((code) => entity.numbers(code).some(Boolean));
const pointsOf = ({ shapes, space }: Curves): Vector[][] =>
  shapes.map(({ points }) => points.map((point) => placed(space, point)));

/** Damage to what is seldom cut must not cost the drawing. */
function unlessDamaged<Made>(make: () => Made[]): Made[] {
  try {
    return make();
  } catch (error) {
    if (error instanceof PlateError && error.code === 'invalid-model') return [];
    throw error;
  }
}

function withShapes(item: Item, collector: Collector): Curves {
  const shape = SHAPES.get(item.entity.type);
  const make = (): Shape[] => (shape ? [shape(item.entity, collector)] : hatchLoops(item.entity, collector));
  return { ...item, shapes: isLine(item) ? make() : unlessDamaged(make) };
}

/** A chain for each shape that lies in the plane of the view. */
function chainsOf({ shapes, space }: Curves, view: Space): Stroke[][] {
  const seen = nested(view, space);
  return shapes.map((shape) => shape.draw(seen)).filter((strokes) => strokes !== undefined);
}

function visibleItems(document: DxfDocument, collector: Collector): Item[] {
  const walker = new Walker(document, collector);
  walker.walk(document.entities.filter((entity) => !isOnPaper(entity)));
  const paper = document.entities.filter(isOnPaper);
  const advice = ADVICE.filter(([noun]) => walker.skipped.has(noun)).map(([, sentences]) => sentences);
  if (walker.items.length > 0) for (const _ of paper) collector.leaveOut('paper-space item');
  else if (advice.length > 0) throw unreadable(`The DXF file has no lines or curves. ${advice.join(' ')}`);
  else {
    walker.walk(paper);
    if (walker.items.length > 0) collector.remark('Model space has no lines, so paper space was read.');
  }
  for (const sentences of advice) collector.remark(sentences);
  if (walker.items.some((item) => isHatch(item) || !item.guide)) return walker.items;
  if (walker.items.length > 0) collector.remark('The drawing has no solid lines, so its dashed lines were read.');
  return walker.items.map((item) => ({ ...item, guide: undefined }));
}

function chooseView(curves: Curves[], collector: Collector): Space {
  const paths = curves.flatMap(pointsOf);
  const view = faceOnView(paths);
  if (view) collector.remark('The drawing is not in the xy plane, and was read face on, in its own plane.');
  if (atSeveralHeights(paths.flat().map((point) => placed(view ?? WORLD, point)))) {
    collector.remark('The curves lie at different heights, and were projected onto one plane.');
  }
  return view ?? WORLD;
}

/** Returns all their strokes. */
function addLines(lines: Curves[], view: Space, collector: Collector): Stroke[] {
  return lines.flatMap((line) => {
    const [strokes] = chainsOf(line, view);
    if (strokes) collector.add({ strokes, layer: line.layer });
    else collector.leaveOut('out-of-plane item');
    if (hasWidth(line)) collector.remark('Polylines with a width were read along their middle.');
    return strokes ?? [];
  });
}

function addHatches(hatches: Curves[], lines: Stroke[], view: Space, collector: Collector): void {
  const boundaries = hatches.map((hatch) => chainsOf(hatch, view));
  const read = outlineHatches(
    boundaries.map((loops) => loops.flat()),
    lines,
  );
  if (read.includes(true)) collector.remark('No lines run round a hatch, so its boundary was read as the outline.');
  boundaries.forEach((loops, shape) => {
    const painted = { layer: hatches[shape].layer, fill: { shape, rule: 'evenodd' } } as const;
    if (read[shape]) for (const strokes of loops) collector.add({ strokes, ...painted });
    else collector.leaveOut('hatch', loops.flat());
  });
}

function finish({ header }: DxfDocument, collector: Collector): Drawing {
  const code = header.get('$INSUNITS') ?? '0';
  const unit = INSUNITS[Number(code)];
  if (unit) return collector.drawing(unit, true);
  if (Number(code) !== 0)
    collector.remark(`The file's unit, $INSUNITS ${quote(code)}, is not one that PlateLab knows.`);
  const imperial = header.get('$MEASUREMENT') === '0';
  if (imperial) collector.remark('The file is marked as imperial ($MEASUREMENT is 0). Check the size.');
  return collector.drawing(imperial ? 'in' : 'mm', false);
}

export function readDxf(tags: Iterable<Tag>): Drawing {
  const document = readDocument(tags);
  const collector = new Collector();
  const curves = visibleItems(document, collector).map((item) => withShapes(item, collector));
  const [lines, hatches] = [curves.filter(isLine), curves.filter(isHatch)];
  const view = chooseView([...lines, ...hatches], collector);
  addHatches(hatches, addLines(lines, view, collector), view, collector);
  for (const item of curves) {
    if (item.guide && !isHatch(item)) collector.leaveOut(item.guide, unlessDamaged(() => chainsOf(item, view)).flat());
  }
  return finish(document, collector);
}

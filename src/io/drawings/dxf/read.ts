/** Walks a DXF file's model space and the blocks that it places. */
import { quote } from '../../../model/nearest';
import { Collector, type Drawing } from '../drawing';
import { compose, IDENTITY, type Matrix, rotation, shift, stretch } from '../matrix';
import { transformed } from '../strokes';
import type { DrawingUnit } from '../units';
import { type DxfDocument, readDocument } from './document';
import { objectAxes, SHAPES } from './shapes';
import { type Entity, type Tag, tagNumber } from './tags';

// biome-ignore format: a table
const INSUNITS: Record<number, DrawingUnit> = {
  1: 'in', 2: 'ft', 4: 'mm', 5: 'cm', 6: 'm', 7: 'km', 9: 'mil', 10: 'yd', 12: 'nm', 13: 'um', 14: 'dm',
};

const NOUNS: [RegExp, string][] = [
  [/TEXT$|^ATT(RIB|DEF)$/, 'text item'],
  [/DIMENSION$|LEADER$|^TOLERANCE$/, 'dimension'],
  [/^HATCH$/, 'hatch'],
  [/^POINT$/, 'point'],
  [/^(XLINE|RAY)$/, 'construction line'],
  [/^(3DSOLID|BODY|REGION|3DFACE|MESH)$|SURFACE$/, '3D solid or surface'],
];

const GUIDE_LINETYPE = /CENT(ER|RE)|HIDDEN|DASH|PHANTOM|DIVIDE|DOT|ACAD_ISO/i;
const HEIGHT_CODES = [30, 31, 38];
const FROZEN = 1;
const MESH = 16 | 64;

/** What the entities of a block take from the reference that places it. */
interface Placement {
  matrix: Matrix;
  layer: string;
  linetype: string;
  depth: number;
}

const unescaped = (name: string): string =>
  name.replace(/\\U\+([\da-f]{4})/gi, (_, code) => String.fromCharCode(Number.parseInt(code, 16)));

class Walker {
  readonly collector: Collector = new Collector();
  private readonly document: DxfDocument;
  /** Keeps dashed lines and paper space, for a drawing that has nothing else. */
  private readonly lenient: boolean;
  private level?: number;

  constructor(document: DxfDocument, lenient: boolean) {
    this.document = document;
    this.lenient = lenient;
    for (const entity of document.entities)
      this.visit(entity, { matrix: IDENTITY, layer: '0', linetype: '', depth: 0 });
  }

  private visit(entity: Entity, parent: Placement): void {
    this.collector.visit(parent.depth);
    this.collector.countValues(entity.children.reduce((sum, { tags }) => sum + 1 + tags.length, entity.tags.length));
    const own = entity.text(8) ?? '0';
    const layer = own === '0' ? parent.layer : own;
    let linetype = entity.text(6)?.toUpperCase() ?? 'BYLAYER';
    if (linetype === 'BYLAYER') linetype = this.document.layers.get(layer.toUpperCase())?.text(6) ?? '';
    if (linetype === 'BYBLOCK') linetype = parent.linetype;
    const placement = { ...parent, layer, linetype };
    const reason = this.reasonToSkip(entity, placement);
    const shape = SHAPES.get(entity.type);
    if (reason) this.collector.leaveOut(reason);
    else if (shape) {
      this.watchLevel(entity);
      if (entity.type.endsWith('POLYLINE') && [40, 41, 43].flatMap((code) => entity.numbers(code)).some(Boolean)) {
        this.collector.remark('Polylines with a width were read along their middle.');
      }
      this.collector.add(transformed(shape(entity, this.collector), parent.matrix), unescaped(layer));
    } else this.insert(entity, placement);
  }

  private reasonToSkip(entity: Entity, { layer, linetype }: Placement): string | undefined {
    const { type } = entity;
    const isBlock = type === 'INSERT';
    if (!isBlock && !SHAPES.has(type))
      return NOUNS.find(([types]) => types.test(type))?.[1] ?? `${type.slice(0, 30)} item`;
    const style = this.document.layers.get(layer.toUpperCase());
    // Switching a layer off, unlike freezing it, leaves a block's contents on other layers in view.
    const off = style && (style.number(70) & FROZEN || (!isBlock && style.number(62) < 0));
    if (off || entity.number(60) === 1) return 'hidden item';
    if (type === 'POLYLINE' && entity.number(70) & MESH) return '3D mesh';
    const tilted = Math.hypot(entity.number(210), entity.number(220)) > 1e-6;
    if (tilted && type !== 'LINE' && type !== 'SPLINE') return 'out-of-plane item';
    if (this.lenient) return undefined;
    if (entity.number(67) === 1) return 'paper-space item';
    if (layer.toUpperCase() === 'DEFPOINTS') return 'construction line';
    return !isBlock && GUIDE_LINETYPE.test(linetype) ? 'dashed or centre line' : undefined;
  }

  private watchLevel(entity: Entity): void {
    for (const tag of entity.tags) {
      if (!HEIGHT_CODES.includes(tag[0])) continue;
      const height = Math.abs(tagNumber(tag));
      this.level ??= height;
      if (Math.abs(height - this.level) > 1e-6) {
        this.collector.remark('The curves lie at different heights, and were projected onto the xy plane.');
      }
    }
    for (const vertex of entity.children) this.watchLevel(vertex);
  }

  private insert(entity: Entity, placement: Placement): void {
    const name = entity.text(2) ?? '';
    const block = this.document.blocks.get(name.toUpperCase());
    if (!block || block.text(1)) {
      this.collector.remarkOnItem(`Left out the block ${quote(unescaped(name))}, whose contents are not in the file.`);
      return;
    }
    const [x, y] = block.point(10);
    const outer = compose(
      placement.matrix,
      objectAxes(entity),
      shift(...entity.point(10)),
      rotation(entity.number(50)),
    );
    const inner = compose(stretch(entity.number(41, 1) || 1, entity.number(42, 1) || 1), shift(-x, -y));
    const [columns, rows] = [70, 71].map((code) => Math.max(entity.number(code), 1));
    for (let copy = 0; copy < columns * rows; copy++) {
      this.collector.visit(placement.depth);
      const step = shift((copy % columns) * entity.number(44), Math.floor(copy / columns) * entity.number(45));
      const placed = { ...placement, matrix: compose(outer, step, inner), depth: placement.depth + 1 };
      for (const child of block.children) this.visit(child, placed);
    }
  }
}

export function readDxf(tags: Iterable<Tag>): Drawing {
  const document = readDocument(tags);
  let { collector } = new Walker(document, false);
  if (collector.figures.length === 0) {
    collector = new Walker(document, true).collector;
    if (collector.figures.length > 0)
      collector.remark('Model space has no solid lines, so dashed lines and paper space were read.');
  }
  const code = document.header.get('$INSUNITS') ?? '0';
  const unit = INSUNITS[Number(code)];
  if (Number(code) !== 0 && !unit)
    collector.remark(`The file's unit, $INSUNITS ${quote(code)}, is not one that PlateLab knows.`);
  return { figures: collector.figures, leftOut: [], unit: unit ?? 'mm', unitStated: !!unit, notes: collector.notes() };
}

/** Walks a DXF file's entities and the blocks that they place, and keeps the visible curves. */
import { quote } from '../../../model/nearest';
import type { Collector } from '../drawing';
import { compose, rotation, shift, stretch } from '../matrix';
import type { DxfDocument } from './document';
import { ownPlane, SHAPES } from './shapes';
import { nested, raised, type Space, WORLD } from './space';
import type { Entity } from './tags';

/** One copy of an entity. */
export interface Item {
  entity: Entity;
  space: Space;
  layer: string;
  /** What it is, if it only guides the eye. */
  guide?: string;
}

const NOUNS: [RegExp, string][] = [
  [/TEXT$|^ATT(RIB|DEF)$/, 'text item'],
  [/DIMENSION$|LEADER$|^TOLERANCE$/, 'dimension'],
  [/^POINT$/, 'point'],
  [/^(XLINE|RAY)$/, 'construction line'],
  [/^REGION$/, 'region'],
  [/^(3DSOLID|BODY)$|SURFACE$/, '3D solid or surface'],
  [/^(3DFACE|MESH)$/, '3D mesh'],
];

/** AutoCAD's own line types, which small exporters name without defining them. */
const STANDARD_DASHES = /^(CENT(ER|RE)|HIDDEN|DASH|PHANTOM|DIVIDE|DOT|BORDER|ACAD_ISO)/;
const FROZEN = 1;
const MESH = 16 | 64;

/** What the entities of a block take from the reference that places it. */
interface Placement {
  space: Space;
  layer: string;
  linetype: string;
  depth: number;
}

const unescaped = (name: string): string =>
  name.replace(/\\U\+([\da-f]{4})/gi, (_, code) => String.fromCharCode(Number.parseInt(code, 16)));

export class Walker {
  readonly items: Item[] = [];
  /** The nouns of all that was left out. */
  readonly skipped: Set<string> = new Set();
  private readonly document: DxfDocument;
  private readonly collector: Collector;

  constructor(document: DxfDocument, collector: Collector) {
    this.document = document;
    this.collector = collector;
  }

  walk(entities: Entity[]): void {
    for (const entity of entities) this.visit(entity, { space: WORLD, layer: '0', linetype: '', depth: 0 });
  }

  private visit(entity: Entity, parent: Placement): void {
    this.collector.visit(parent.depth);
    this.collector.countValues(entity.children.reduce((sum, { tags }) => sum + 1 + tags.length, entity.tags.length));
    const own = entity.text(8) ?? '0';
    const layer = own === '0' ? parent.layer : own;
    const style = this.document.layers.get(layer.toUpperCase());
    let linetype = entity.text(6)?.toUpperCase() || 'BYLAYER';
    if (linetype === 'BYLAYER') linetype = style?.text(6)?.toUpperCase() ?? '';
    if (linetype === 'BYBLOCK') linetype = parent.linetype;
    const placement = { ...parent, layer, linetype };
    const reason = reasonToSkip(entity, style);
    if (reason) {
      this.skipped.add(reason);
      this.collector.leaveOut(reason);
    } else if (entity.type === 'INSERT') this.insert(entity, placement);
    else this.items.push({ entity, space: parent.space, layer: unescaped(layer), guide: this.guide(placement) });
  }

  private guide({ layer, linetype }: Placement): string | undefined {
    if (layer.toUpperCase() === 'DEFPOINTS') return 'construction line';
    return (this.document.dashed.get(linetype) ?? STANDARD_DASHES.test(linetype)) ? 'dashed or centre line' : undefined;
  }

  private insert(entity: Entity, placement: Placement): void {
    const name = entity.text(2) ?? '';
    const block = this.document.blocks.get(name.toUpperCase());
    if (!block || block.text(1)) {
      this.collector.remarkOnItem(`Left out the block ${quote(unescaped(name))}, whose contents are not in the file.`);
      return;
    }
    const [x, y, z] = block.vector(10);
    const [sx, sy, sz] = [41, 42, 43].map((code) => entity.number(code, 1) || 1);
    const plane = nested(placement.space, ownPlane(entity, entity.number(30)));
    const outer = compose(shift(...entity.point(10)), rotation(entity.number(50)));
    const inner = compose(stretch(sx, sy), shift(-x, -y));
    const [columns, rows] = [70, 71].map((code) => Math.max(entity.number(code), 1));
    for (let copy = 0; copy < columns * rows; copy++) {
      this.collector.visit(placement.depth);
      const step = shift((copy % columns) * entity.number(44), Math.floor(copy / columns) * entity.number(45));
      const space = nested(plane, raised(compose(outer, step, inner), sz, -z * sz));
      const placed = { ...placement, space, depth: placement.depth + 1 };
      for (const child of block.children) this.visit(child, placed);
    }
  }
}

function reasonToSkip(entity: Entity, layer: Entity | undefined): string | undefined {
  const { type } = entity;
  const isBlock = type === 'INSERT';
  // Switching a layer off, unlike freezing it, leaves a block's contents on other layers in view.
  const off = layer && (layer.number(70) & FROZEN || (!isBlock && layer.number(62) < 0));
  if (off || entity.number(60) === 1) return 'hidden item';
  if (type === 'POLYLINE' && entity.number(70) & MESH) return '3D mesh';
  if (isBlock || type === 'HATCH' || SHAPES.has(type)) return undefined;
  return NOUNS.find(([types]) => types.test(type))?.[1] ?? `${type.slice(0, 30)} item`;
}

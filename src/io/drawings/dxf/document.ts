import { unreadable } from '../drawing';
import { DRAWING_LIMITS, tooMany } from '../limits';
import { Entity, type Tag } from './tags';

/** Names are keyed in capitals, since DXF ignores their case. */
export interface DxfDocument {
  header: Map<string, string>;
  layers: Map<string, Entity>;
  /** Whether each line type's pattern has gaps. */
  dashed: Map<string, boolean>;
  blocks: Map<string, Entity>;
  entities: Entity[];
}

/** The format allows a name 255 characters, and no number needs more. Longer texts are of no use here. */
const LONGEST_VALUE = 255;
/** Of a layer or a block, which is looked up for every item in it. What is needed of it comes first. */
const MOST_STYLE_TAGS = 40;

const isGap = ([code, value]: Tag): boolean => code === 49 && /^-.*[1-9]/.test(value);

function* records(tags: Iterable<Tag>): Generator<Entity> {
  let open: Entity | undefined;
  let count = 0;
  for (const tag of tags) {
    // The mark keeps a number that was cut from being read as another.
    if (tag[1].length > LONGEST_VALUE) tag[1] = `${tag[1].slice(0, LONGEST_VALUE)}…`;
    if (tag[0] !== 0) {
      open?.tags.push(tag);
      continue;
    }
    if (++count > DRAWING_LIMITS.visits) throw tooMany('items', DRAWING_LIMITS.visits);
    if (open) yield open;
    open = new Entity(tag[1].toUpperCase());
    if (open.type.startsWith('EOF')) break;
  }
  if (open) yield open;
}

export function readDocument(tags: Iterable<Tag>): DxfDocument {
  const document: DxfDocument = {
    header: new Map(),
    layers: new Map(),
    dashed: new Map(),
    blocks: new Map(),
    entities: [],
  };
  let section = '';
  let complete = false;
  let list = document.entities;
  for (const record of records(tags)) {
    const { type } = record;
    const name = record.text(2)?.toUpperCase() ?? '';
    if (type === 'LAYER' || type === 'BLOCK') record.tags.splice(MOST_STYLE_TAGS);
    if (type === 'SECTION') {
      section = name;
      list = section === 'ENTITIES' ? document.entities : [];
      record.tags.forEach(([code, value], i) => {
        if (code === 9) document.header.set(value.toUpperCase(), record.tags[i + 1]?.[1]);
      });
    } else if (type === 'ENDSEC' || type.startsWith('EOF')) {
      complete ||= section === 'ENTITIES' || type !== 'ENDSEC';
      section = '';
    } else if (section === 'TABLES' && type === 'LAYER') document.layers.set(name, record);
    else if (section === 'TABLES' && type === 'LTYPE') document.dashed.set(name, record.tags.some(isGap));
    else if (section === 'BLOCKS' && type === 'BLOCK') {
      document.blocks.set(name, record);
      list = record.children;
    } else if (type === 'VERTEX') list.at(-1)?.children.push(record);
    else if (/^(BLOCKS|ENTITIES)$/.test(section) && type !== 'SEQEND' && type !== 'ENDBLK') list.push(record);
  }
  if (section || !complete) {
    const where = section ? `in its ${section.slice(0, 20)} section` : 'before its entities';
    throw unreadable(`The DXF file is truncated: it ends ${where}. Copy or export it again.`);
  }
  return document;
}

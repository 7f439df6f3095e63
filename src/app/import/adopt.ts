import type { Part } from '../../io/drawings/parts';
import { parseModel } from '../../model/parse';
import type { Loop, NamedSupport } from '../../model/types';
import { newPlate, openModel } from '../edits/open';
import { currentModel } from '../store/document';
import { notify } from '../store/notice';

export const EDGE_SUPPORTS = { free: 'Free', simple: 'Simple', clamped: 'Clamped' } as const;

export type OfferedSupport = keyof typeof EDGE_SUPPORTS;

/** The support that the current outline has all round, if it has one. */
export function currentSupport(): OfferedSupport {
  const { outline } = currentModel();
  const edges = outline.type === 'path' ? outline.edges : [outline];
  return (['simple', 'clamped'] as const).find((name) => edges.every(({ support }) => support === name)) ?? 'free';
}

function supported(loop: Loop, support: NamedSupport): Loop {
  return loop.type === 'path'
    ? { ...loop, edges: loop.edges.map((edge) => ({ ...edge, support })) }
    : { ...loop, support };
}

/** Opens the part as a plate of its own, which starts as a drawn one does. */
export function adoptPart({ outline, holes }: Part, support: OfferedSupport, fileName: string): void {
  openModel(parseModel(newPlate({ outline: supported(outline, support), holes }, fileName.replace(/\.[^.]+$/, ''))));
  notify(`Imported ${fileName}. Check its thickness and material.`, { returnable: true });
}

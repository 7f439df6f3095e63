import type { Part } from '../../io/drawings/parts';
import { parseModel } from '../../model/parse';
import type { Loop, Model, NamedSupport } from '../../model/types';
import { openModel } from '../edits/open';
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

/** Opens the part with the current settings. What was placed on the old plate stays with that plate. */
export function adoptPart({ outline, holes }: Part, support: OfferedSupport, fileName: string): void {
  const { supports = [], masses = [], probes = [], regions = [], loads = [], ...settings } = currentModel();
  const spread = loads.filter((load) => load.type === 'self-weight' || (load.type === 'pressure' && !load.over));
  const name = fileName.replace(/\.[^.]+$/, '');
  const model: Model = { ...settings, name, outline: supported(outline, support), holes, loads: spread };
  openModel(parseModel(model));
  const placed = supports.length + masses.length + probes.length + regions.length + loads.length - spread.length;
  const rest = placed > 0 ? ' Loads, supports and probes placed on the old plate were not carried over.' : '';
  notify(`Imported ${fileName}. Check its thickness and material.${rest}`, { undoable: true });
}

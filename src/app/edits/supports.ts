import type { EdgeReference } from '../../geometry/domain-types';
import type { EdgeSupport, Model, NamedSupport } from '../../model/types';
import { edgeAt, setSupport } from './loops';

export type SupportKind = NamedSupport | 'spring';

export const SUPPORTS: Record<SupportKind, { label: string; detail: string }> = {
  free: { label: 'Free', detail: 'Holds nothing' },
  simple: { label: 'Simple', detail: 'Holds the edge level and lets it turn' },
  clamped: { label: 'Clamped', detail: 'Holds deflection and rotation' },
  'simple-soft': { label: 'Soft simple', detail: 'Holds deflection only; differs in Mindlin theory' },
  guided: { label: 'Guided', detail: 'Holds the slope, as a line of symmetry does' },
  spring: { label: 'Springs', detail: 'Resists deflection and rotation elastically' },
};

/** N/m² */
export const DEFAULT_EDGE_SPRING = 1e6;

export const SUPPORT_KINDS = Object.keys(SUPPORTS) as SupportKind[];

export function supportKind(support: EdgeSupport | undefined): SupportKind {
  return typeof support === 'object' ? 'spring' : (support ?? 'free');
}

export function newSupport(kind: SupportKind): EdgeSupport {
  return kind === 'spring' ? { translation: DEFAULT_EDGE_SPRING, rotation: 0 } : kind;
}

/** The kind of support that all these edges have, if they agree. */
export function sharedKind(model: Model, edges: EdgeReference[]): SupportKind | undefined {
  const kinds = new Set(edges.map((edge) => supportKind(edgeAt(model, edge)?.support)));
  return kinds.size === 1 ? [...kinds][0] : undefined;
}

/** Edges that already rest on springs keep their stiffnesses. */
export function setSupportKind(model: Model, edges: EdgeReference[], kind: SupportKind): void {
  for (const edge of edges) {
    if (supportKind(edgeAt(model, edge)?.support) !== kind) setSupport(model, edge, newSupport(kind));
  }
}

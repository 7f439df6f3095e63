import type { EdgeReference } from '../../geometry/domain-types';
import { toDigits } from '../../model/rounding';
import type { EdgeSupport, Model, NamedSupport } from '../../model/types';
import { shared } from '../ui/bind';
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

function newSupport(kind: SupportKind): EdgeSupport {
  return kind === 'spring' ? { translation: DEFAULT_EDGE_SPRING, rotation: 0 } : kind;
}

/** The kind of support that all these edges have, if they agree. */
export function sharedKind(model: Model, edges: EdgeReference[]): SupportKind | undefined {
  return shared(edges.map((edge) => supportKind(edgeAt(model, edge)?.support)));
}

/** Edges that already rest on springs keep their stiffnesses. */
export function setSupportKind(model: Model, edges: EdgeReference[], kind: SupportKind): void {
  for (const edge of edges) {
    if (supportKind(edgeAt(model, edge)?.support) !== kind) setSupport(model, edge, newSupport(kind));
  }
}

export interface HoleSize {
  diameter: number;
  edges: EdgeReference[];
}

/** The sizes that several round holes share, such as those of bolts, with the commonest first. */
export function repeatedHoleSizes({ holes = [] }: Model): HoleSize[] {
  const sizes = new Map<number, EdgeReference[]>();
  for (const [index, hole] of holes.entries()) {
    if (hole.type !== 'circle') continue;
    // A drawing's equal holes differ in their last digits.
    const diameter = toDigits(2 * hole.radius, 4);
    sizes.set(diameter, [...(sizes.get(diameter) ?? []), { loop: index + 1, edge: 0 }]);
  }
  return Array.from(sizes, ([diameter, edges]) => ({ diameter, edges }))
    .filter(({ edges }) => edges.length > 1 && edges.length < holes.length)
    .sort((a, b) => b.edges.length - a.edges.length || a.diameter - b.diameter);
}

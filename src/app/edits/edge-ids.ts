/** Edge loads name their edge by id, so an edit that copies or drops edges must look after both. */

import type { EdgeProperties, Model } from '../../model/types';
import { settleCombinations } from '../placed/cases';
import { edgesOf, loopsOf } from './loops';

/** A deep copy that also works on a draft. */
export function copyOf<Value>(value: Value): Value {
  return JSON.parse(JSON.stringify(value));
}

export function propertiesOf({ id, support, inPlane }: EdgeProperties): EdgeProperties {
  return copyOf({ id, support, inPlane });
}

/** Gives every copy of an edge its own id and its own copy of the loads, and drops the loads of edges that are gone. */
export function settleEdgeIds(model: Model): void {
  const edges = loopsOf(model).flatMap(edgesOf);
  const taken = new Set(edges.map(({ id }) => id));
  const seen = new Set<string>();
  for (const edge of edges) {
    const { id } = edge;
    if (id === undefined) continue;
    if (seen.has(id)) {
      let number = 2;
      while (taken.has(`${id}-${number}`)) number++;
      const own = `${id}-${number}`;
      edge.id = own;
      taken.add(own);
      const loads = model.loads?.filter((load) => load.type === 'edge' && load.edge === id) ?? [];
      model.loads?.push(...loads.map((load) => ({ ...copyOf(load), edge: own })));
    }
    seen.add(id);
  }
  const kept = model.loads?.filter((load) => load.type !== 'edge' || taken.has(load.edge));
  if (kept?.length !== model.loads?.length) model.loads = kept;
  settleCombinations(model);
}

/** Equal for two edges that are held and loaded alike. */
export function conditionsOf(model: Model, { id, support = 'free', inPlane }: EdgeProperties): string {
  const loads = (model.loads ?? []).filter((load) => load.type === 'edge' && load.edge === id);
  return JSON.stringify([support, inPlane, loads.map((load) => ({ ...load, edge: '' }))]);
}

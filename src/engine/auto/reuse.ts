/** Which passes of an earlier solve serve this one. */

import { scaledLoad } from '../../model/items';
import { actsInPlane } from '../../model/load-cases';
import type { Model } from '../../model/types';
import { predictedErrors } from '../adapt/estimate';
import type { Reading } from '../adapt/goal';
import { type Errors, mapErrors, type Quantity } from '../adapt/quantity';
import type { FineMesh } from '../fem/mesh/fine-mesh';
import type { Assembly } from '../physics/stage';
import { needsOf } from '../problem/requirements';
import type { Topology } from '../problem/topology';
import type { Session } from '../session';

/** The passes that a session keeps for one plate. Each follows the mesh before it, and a first pass its theory. */
export interface KeptPasses {
  /** The coarse mesh for a theory, made only once. */
  topology(theory: string, make: () => Topology): Topology;
  recall(after: FineMesh | string): Assembly | undefined;
  keep<Found>(after: FineMesh | string, make: () => [Assembly, Found]): Found;
}

/** What only drives the modes. */
const DRIVING = ['damping', 'frequencies', 'times'];

/** All of a model that its meshes and matrices depend on. Of a load across the plate, that is only where it acts. */
function structureOf({ name, combinations, analysis, loads = [], ...rest }: Model): string {
  const places = loads.map((load) => (actsInPlane(load) ? load : { ...scaledLoad(load, 0), case: '', time: 1 }));
  return JSON.stringify([rest, Object.entries(analysis ?? {}).filter(([key]) => !DRIVING.includes(key)), places]);
}

/** In large deflection the stiffness depends on the loads, and in buckling the loads are a part of the structure. */
export function keptPasses(session: Session | undefined, model: Model): KeptPasses | undefined {
  if (!session || needsOf(model).forces !== 'stiffen') return;
  const structure = structureOf(model);
  return {
    topology(theory, make) {
      const key = `coarse ${theory}`;
      const known = session.recall<Topology>(structure, key);
      if (known) return known;
      const made = make();
      return session.keep(structure, key, () => [made, made]);
    },
    recall: (after) => session.recall(structure, after),
    keep: (after, make) => session.keep(structure, after, make),
  };
}

/** The factor by which a pass cuts each error of the one before it, going by the indicators. */
export function gainOf(now: Reading, before: Reading): Errors {
  const left = predictedErrors(now.measures);
  return mapErrors(predictedErrors(before.measures), (error, quantity) => error / (left.get(quantity) ?? 0));
}

const firstGains = new WeakMap<FineMesh, Errors>();

export function noteGain(mesh: FineMesh, gain: Errors): void {
  firstGains.set(mesh, gain);
}

/** The gain that is always enough, and the share of its first gain that is. */
const [CLEAR_GAIN, KEPT_SHARE] = [3, 0.9];

/** A mesh that was made for other loads checks the pass before it only if it is finer where these loads need it too. */
export function stillImproves(mesh: FineMesh, gain: Errors): boolean {
  const needed = (quantity: Quantity): number => KEPT_SHARE * (firstGains.get(mesh)?.get(quantity) || Infinity);
  return ![...gain].some(([quantity, own]) => own < Math.min(CLEAR_GAIN, needed(quantity)));
}

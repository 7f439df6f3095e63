/** What holds and loads a plate in its own plane. */

import { firmHold, holdsOf } from '../../../engine/defaults/holds';
import { plateSections } from '../../../engine/mechanics/plate-sections';
import { meanRigidity } from '../../../engine/mechanics/section';
import { samplePoints } from '../../../engine/spans';
import type { EdgeReference } from '../../../geometry/domain-types';
import { unlessRefused } from '../../../model/failure';
import { actsInPlane } from '../../../model/load-cases';
import { hasPrestress, PRESTRESS_PARTS, type PrestressPart } from '../../../model/prestress';
import type { EdgeLoad, EdgeProperties, Field, InPlaneSupport, Load, Model } from '../../../model/types';
import { tidy } from '../../../model/units';
import { edgeAt, edgesOf, loopSize, loopsOf } from '../../edits/loops';
import { findEdge } from '../../placed/edge-ids';
import { assign } from '../../ui/bind';

export type Mobility = 'immovable' | 'movable';

export const inPlaneLoads = ({ loads = [] }: Model): Load[] => loads.filter(actsInPlane);

export const inPlaneEdgeLoads = (model: Model): EdgeLoad[] => inPlaneLoads(model).filter((load) => 'edge' in load);

export function hasMembraneState(model: Model): boolean {
  return hasPrestress(model) || inPlaneLoads(model).length > 0;
}

function allEdgeProperties(model: Model): EdgeProperties[] {
  return loopsOf(model).flatMap(edgesOf);
}

/** Whether the edges' hold in the plane is worth showing: it changes the answer, or somebody has set it. */
export function inPlaneSupportMatters(model: Model): boolean {
  return (
    model.analysis?.type === 'large-deflection' ||
    model.surface !== undefined ||
    inPlaneLoads(model).length > 0 ||
    allEdgeProperties(model).some(({ inPlane }) => inPlane)
  );
}

/** A line of symmetry cannot move across itself, whatever the real edges do. */
function inPlaneFor({ support }: EdgeProperties, mobility: Mobility): InPlaneSupport {
  return mobility === 'movable' && support !== 'guided' ? 'free' : firmHold({ support });
}

/** `undefined` where the edges differ. */
export function mobilityOf(model: Model): Mobility | undefined {
  const [edges, inPlaneOf] = [allEdgeProperties(model), holdsOf(model)];
  return (['movable', 'immovable'] as const).find((mobility) =>
    edges.every((edge) => inPlaneOf(edge) === inPlaneFor(edge, mobility)),
  );
}

/** A choice is stored even where it is the default, which a later load or prestress would change. */
function hold(edge: EdgeProperties, inPlane: InPlaneSupport): void {
  if (inPlane === 'free' && firmHold(edge) === 'free') delete edge.inPlane;
  else edge.inPlane = inPlane;
}

export function setInPlane(model: Model, reference: EdgeReference, inPlane: InPlaneSupport): void {
  const edge = edgeAt(model, reference);
  if (edge) hold(edge, inPlane);
}

export function setMobility(model: Model, mobility: Mobility): void {
  for (const edge of allEdgeProperties(model)) hold(edge, inPlaneFor(edge, mobility));
}

/** The parts of an edge load that a stated hold takes, so that they never reach the plate. */
export function heldParts(load: EdgeLoad, edge?: EdgeProperties): ('normal' | 'tangential')[] {
  return (['normal', 'tangential'] as const).filter(
    (part) => load[part] && [part, 'fixed'].includes(edge?.inPlane ?? 'free'),
  );
}

/** Frees an edge just enough for its load to enter the plate. */
export function releaseFor(model: Model, reference: EdgeReference, load: EdgeLoad): void {
  const edge = edgeAt(model, reference);
  const parts = heldParts(load, edge);
  if (!edge || parts.length === 0) return;
  const other = parts[0] === 'normal' ? 'tangential' : 'normal';
  hold(edge, edge.inPlane === 'fixed' && parts.length === 1 ? other : 'free');
}

/** The edge loads of which a support takes a part, each with its edge. */
export function heldLoads(model: Model): { load: EdgeLoad; edge: EdgeReference }[] {
  return inPlaneEdgeLoads(model).flatMap((load) => {
    const edge = findEdge(model, load.edge);
    return edge && heldParts(load, edgeAt(model, edge)).length > 0 ? { load, edge } : [];
  });
}

export function releaseLoadedEdges(model: Model): void {
  for (const { load, edge } of heldLoads(model)) releaseFor(model, edge, load);
}

export function setPrestress(model: Model, part: PrestressPart, value: Field | undefined): void {
  const prestress = { ...model.prestress };
  assign(prestress, part, value);
  assign(model, 'prestress', PRESTRESS_PARTS.some((own) => own in prestress) ? prestress : undefined);
}

/** A round force per length, somewhat below π²D/b², so that the factors on it are of a handy size. */
export function referenceForce(model: Model): number {
  return unlessRefused(() => {
    const [x, y] = samplePoints(model)[0] ?? [0, 0];
    const rigidity = meanRigidity(plateSections(model).at(x, y));
    const force = (Math.PI ** 2 * rigidity) / Math.min(...loopSize(model.outline)) ** 2;
    return force > 0 && Number.isFinite(force) ? tidy(10 ** Math.floor(Math.log10(force))) : 1000;
  }, 1000);
}

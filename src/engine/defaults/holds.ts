/** How an edge that does not say so is held in the plane. */

import { closestOnCurve, loopCurves } from '../../geometry/loops';
import { PlateError } from '../../model/failure';
import { actsInPlane } from '../../model/load-cases';
import { hasPrestress } from '../../model/prestress';
import type { EdgeProperties, InPlaneSupport, Loop, Model } from '../../model/types';
import { edgeCondition, plateEdges } from '../mechanics/edge-conditions';
import { balance, roughFrame } from '../mechanics/edge-loads';
import { plateSections } from '../mechanics/plate-sections';
import { relaxation } from '../mechanics/prestress';
import { freeMotions } from '../mechanics/rigid-motion';
import { inPlaneForces } from '../problem/terms/forces';
import { loadTerms } from '../problem/terms/table';
import type { Term } from '../problem/terms/term';
import type { Defaulted } from './defaulted';

interface Hold {
  inPlane: InPlaneSupport;
  /** Says why, where there was a choice. */
  assumption?: string;
}

function balanceByThemselves(model: Model): boolean {
  try {
    return balance(inPlaneForces(model), roughFrame(model), freeMotions([]));
  } catch (error) {
    // The page shows the holds of a model with a bad load too. The solve names that load.
    if (error instanceof PlateError) return false;
    throw error;
  }
}

/** Against the plate's size, as near as the geometry snaps. */
const ON_EDGE = 1e-5;

/** Tells the edges that a load names, or on which its point lies. */
function edgesUnder(model: Model, { edge, point }: Term): (own: EdgeProperties) => boolean {
  if (!point) return ({ id }) => id === edge;
  const curves = [model.outline, ...(model.holes ?? [])].flatMap(loopCurves);
  const near = ON_EDGE * roughFrame(model).size;
  const under = plateEdges(model)
    .flat()
    .filter((_, k) => closestOnCurve(curves[k], point).distance < near);
  return (own) => under.includes(own);
}

function holdRule(model: Model): (edge: EdgeProperties) => Hold {
  const loads = loadTerms(model).filter(({ load }) => actsInPlane(load));
  const balanced = loads.length > 0 && balanceByThemselves(model);
  const needsHolding = model.surface
    ? 'a shell thrusts against them'
    : hasPrestress(model) && 'they keep the prestress';
  const edgesLoaded = loads.map((load) => edgesUnder(model, load));
  return (edge) => {
    const { support, inPlane } = edge;
    const firm = firmHold({ support });
    if (inPlane || firm === 'free') return { inPlane: inPlane ?? firm };
    const own = loads.filter((_, k) => edgesLoaded[k](edge));
    // A line of symmetry cannot move across itself, unless it is pushed that way.
    if (support === 'guided' && !own.some(({ traction }) => traction?.normal.field)) return { inPlane: firm };
    if (balanced) return { inPlane: 'free', assumption: 'Edges slide in the plane, since the loads in it balance.' };
    if (own.length > 0) return { inPlane: 'free', assumption: 'Edges with a load in the plane slide in it.' };
    if (support === 'clamped') return { inPlane: firm, assumption: 'Clamped edges are held in the plane.' };
    return needsHolding
      ? { inPlane: firm, assumption: `Simple edges are held in the plane, since ${needsHolding}.` }
      : { inPlane: 'free', assumption: 'Simple edges slide in the plane.' };
  };
}

/** The most that a kind of support holds in the plane. */
export function firmHold({ support }: EdgeProperties): InPlaneSupport {
  return edgeCondition({ support }).inPlane;
}

/** The hold of any edge of this model, stated or not. */
export function holdsOf(model: Model): (edge?: EdgeProperties) => InPlaneSupport {
  const rule = holdRule(model);
  return (edge = {}) => rule(edge).inPlane;
}

/** Whether the plate's mid-plane moves, so that the holds change the answer. */
function holdsMatter(model: Model): boolean {
  return (
    model.analysis?.type === 'large-deflection' ||
    model.surface !== undefined ||
    (model.loads ?? []).some(actsInPlane) ||
    relaxation(model) !== null ||
    plateSections(model).fields.some(({ coupled }) => coupled)
  );
}

export function withHolds(model: Model): Defaulted {
  const rule = holdRule(model);
  const state = <Own extends EdgeProperties>(edge: Own): Own =>
    firmHold(edge) === 'free' ? edge : { ...edge, inPlane: rule(edge).inPlane };
  const stateLoop = (loop: Loop): Loop =>
    loop.type === 'path' ? { ...loop, edges: loop.edges.map(state) } : state(loop);
  const reasons = new Set(plateEdges(model).flatMap((edges) => edges.flatMap((edge) => rule(edge).assumption ?? [])));
  const { outline, holes } = model;
  const stated = { ...model, outline: stateLoop(outline), ...(holes && { holes: holes.map(stateLoop) }) };
  return { model: stated, assumptions: reasons.size > 0 && holdsMatter(stated) ? [...reasons] : [] };
}

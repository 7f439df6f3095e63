import type { Point } from '../../../model/types';
import { applyTo } from '../../../numerics/matrix';
import { lazy } from '../../../numerics/memoise';
import type { Vector3 } from '../../mechanics/symmetric3';
import type { PlateState } from '../../solution';
import { bendingResultants } from '../common/edge-operators';
import { shearRecovery } from '../common/recovered-shears';
import type { Mesh } from '../elements/mesh-types';
import { elementStates } from '../elements/states';
import type { Interpolation } from './interpolation';
import { cornerValues } from './system';

/** The fields are each element's own, except for the shears in triangles, which are recovered from the moments. */
export function volumeStates(mesh: Mesh, shapes: Interpolation[]): (displacement: Float64Array) => PlateState {
  const { elements, problem } = mesh;
  const { D } = problem.sections.at(...elements[0].centre);
  const [stateOf, shearsOf] = [elementStates(mesh), shearRecovery(mesh)];
  return (displacement) => {
    const partials = (e: number, at: Point): Float64Array =>
      applyTo(shapes[e].partials([at]), cornerValues(elements[e].nodes, displacement));
    const central: Vector3[] = [];
    const centralMoments = (e: number): Vector3 => {
      if (central[e]) return central[e];
      const { Mx, My, Mxy } = bendingResultants(D, partials(e, elements[e].centre));
      central[e] = [Mx, My, Mxy];
      return central[e];
    };
    return stateOf((e) => {
      const shears = lazy(() => (elements[e].nodes.length === 3 ? shearsOf(e, centralMoments) : {}));
      return {
        deflection: (x, y) => partials(e, [x, y])[0],
        resultants: (x, y) => ({ ...bendingResultants(D, partials(e, [x, y])), ...shears() }),
      };
    });
  };
}

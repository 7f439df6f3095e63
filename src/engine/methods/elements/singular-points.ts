import { meshDomain } from '../../../geometry/mesh';
import { findSingularities } from '../../problem/singularities';
import { buildTopology } from '../../problem/topology';
import type { Limit, SingularPoint } from '../../solution';
import type { Mesh } from './mesh-types';

const ifUnbounded = (limit: Limit): Limit => (limit === 'unbounded' ? limit : 'regular');

/** Where plate theory leaves a resultant unbounded, so that an element's value would only measure the mesh. */
export function unboundedPoints({ problem }: Mesh): SingularPoint[] {
  return findSingularities(problem, buildTopology(problem.domain, meshDomain(problem.domain)))
    .filter(({ moments, shears }) => moments === 'unbounded' || shears === 'unbounded')
    .map(({ at, radius, moments, shears }) => ({
      at,
      radius,
      moments: ifUnbounded(moments),
      shears: ifUnbounded(shears),
      forces: 'regular',
    }));
}

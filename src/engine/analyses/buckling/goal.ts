import { roughly } from '../../../model/format';
import { largestMagnitude } from '../../../numerics/vectors';
import type { Goal, Solved } from '../../adapt/goal';
import { eigenTolerance, readSpectrum, UNCONFIRMED } from '../../adapt/quantities/spectrum';
import { determinant } from '../../fem/mesh/shape';
import { meanRigidity } from '../../mechanics/section';
import { principal } from '../../mechanics/stresses';
import { geometricMatrix } from '../../physics/membrane-state';
import type { Stage } from '../../physics/stage';
import { toModel } from '../../problem/problem';
import { flatState, unitState } from '../../states';
import { DEFAULT_BUCKLING_COUNT, solveBuckling } from './solve';

const NO_FORCES =
  'The plate cannot buckle, because nothing loads it in its plane. Give it a prestress, or a normal or tangential edge load.';
const NO_COMPRESSION =
  'The plate cannot buckle, because it is nowhere in compression. Compression is negative, and an edge that is held in the plane takes its own edge load.';

/** While compression has given no mode, the mesh is asked for waves of this many radians for each degree it has. */
const SEARCH_RADIANS = 4;

/** With this many times as much tension as compression, the plate can only wrinkle or buckle locally. */
const TAUT = 3;

function cannotBuckle({ system, membrane }: Stage): Solved {
  return {
    // The loop refines by some solution, and with this one it has only the membrane state to go by.
    vectors: [new Float64Array(system.space.size)],
    forceFactor: 0,
    roundOff: 0,
    read: ({ fields, measure, membraneState }) =>
      readSpectrum(fields, measure([0]), {
        values: [],
        error: 0,
        wavenumber: () => 0,
        report: () => ({
          result: { buckling: [] },
          warnings: [membrane ? NO_COMPRESSION : NO_FORCES],
          states: [membraneState ?? flatState(() => [0, 0, 0], toModel(fields.problem, fields.mesh.vertices[0]))],
        }),
      }),
  };
}

export function bucklingGoal(count = DEFAULT_BUCKLING_COUNT, tolerance: number): Goal {
  return {
    modes: count + 2,
    shear: {
      says: (change) => `shear lowers a buckling factor by ${roughly(change / (1 + change))}`,
      change: (shear, _, work) => shear / work,
    },
    solve(stage, rough) {
      const { system, plate, membrane } = stage;
      if (!membrane || largestMagnitude(membrane.compression) === 0) return cannotBuckle(stage);
      const { views, zones, mesh, problem, space } = system;
      const slenderness = views.map(({ sites }, e) =>
        zones[e].heads.length > 0 ? 0 : membrane.compression[e] / meanRigidity(sites[0].section),
      );
      const smallFactor = 1e-4 / (largestMagnitude(slenderness) * problem.domain.frame.size ** 2);
      const tension = membrane.samples.map(({ forces }) =>
        Math.max(0, ...forces.map((force) => principal(force).first)),
      );
      const overPlate = (forces: number[]): number =>
        forces.reduce((sum, force, e) => sum + force * Math.abs(determinant(mesh.elements[e].jacobian)), 0);
      const taut = overPlate(tension) > TAUT * overPlate(membrane.compression);
      // Tension across a wave magnifies the error of its slopes, which falls about tenfold with each degree.
      const stiffening = (e: number): number => Math.floor(Math.log10(1 + tension[e] / membrane.compression[e]) / 2);
      const softening = geometricMatrix(system, membrane, -1);
      const { factors, shapes, confirmed, roundOff } = solveBuckling(
        plate,
        softening,
        count,
        eigenTolerance(tolerance, rough),
        !rough,
        smallFactor,
        taut,
      );
      const complete = factors.length === count;
      return {
        vectors: shapes.length > 0 ? shapes : [new Float64Array(space.size)],
        works: factors,
        forceFactor: factors.at(-1) ?? 0,
        roundOff,
        doubt: !complete
          ? `Only ${factors.length} of the ${count} buckling modes were found: the compression is too slight or too local.`
          : confirmed || rough
            ? undefined
            : UNCONFIRMED,
        read({ fields, measure, membraneState }) {
          const indicators = measure(factors.map((factor) => 1 / factor));
          const searching = (element: number): number => {
            const { degree, edges } = mesh.elements[element];
            return slenderness[element] > 0
              ? (SEARCH_RADIANS * degree) / Math.max(...edges.map((edge) => mesh.edges[edge].length))
              : 0;
          };
          return readSpectrum(fields, indicators, {
            values: factors,
            error: indicators.total,
            // From D k⁴ = λ N k², at about the wavenumber that gives way first.
            wavenumber: complete ? (element) => Math.sqrt((factors[count - 1] * slenderness[element]) / 2) : searching,
            stiffening: taut ? stiffening : undefined,
            report: () => ({
              result: { buckling: factors.map((factor) => ({ factor })) },
              warnings: [],
              states:
                factors.length > 0
                  ? factors.map((_, k) => unitState(fields.state(k)))
                  : [membraneState ?? fields.state(0)],
            }),
          });
        },
      };
    },
  };
}

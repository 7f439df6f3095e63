/** Linear bending on a mesh of four-node elements, whichever their formulation. */

import { minus } from '../../../geometry/plane';
import { loadingFactors } from '../../../model/combinations';
import type { SectionProperties } from '../../mechanics/section';
import type { Solver } from '../../method';
import { pacer } from '../../pacer';
import type { LoadingResult } from '../../result';
import { weightedResults } from '../common/load-weights';
import { meshReadings } from '../common/mesh-readings';
import { unratedSolution } from '../common/pointwise';
import { Assembly } from './assembly';
import type { BendingElement, Formulation } from './bending-element';
import { meshLoading } from './loads';
import { buildMesh, meshOverlay } from './mesh';
import type { Mesh } from './mesh-types';
import { elementStates } from './states';
import { nodalSupports } from './supports';

/** Against the plate's size: elements whose corners agree this closely share their matrices. */
const SAME_SHAPE = 1e-12;
/** Of the loads: a greater gap between them and the reactions is round-off that has spoilt the solution. */
const IMBALANCE = 1e-4;

const POINT_FORCE_WARNING =
  'In Mindlin theory the deflection at a point force or point support grows as the mesh is refined. Use "auto", which spreads the force over the thickness.';
const ROUND_OFF_WARNING =
  'The reactions do not balance the load, so round-off has spoilt this solution. Lower "divisions", stiffen soft springs, or use "auto".';

async function formElements(mesh: Mesh, formulate: Formulation, pause: () => Promise<void>): Promise<BendingElement[]> {
  const { domain, mindlin } = mesh.problem;
  const known = new Map<SectionProperties, Map<string, BendingElement>>();
  const elements: BendingElement[] = [];
  for (const { corners, centre, zone } of mesh.elements) {
    const section = zone.section.at(...centre);
    const own = corners.map((corner) => minus(corner, centre));
    const key = own.map((corner) => corner.map((part) => Math.round(part / (SAME_SHAPE * domain.frame.size)))).join();
    const alike = known.get(section) ?? new Map<string, BendingElement>();
    const element = alike.get(key) ?? formulate(own, section, mindlin);
    known.set(section, alike.set(key, element));
    if (elements.push(element) % 64 === 0) await pause();
  }
  return elements;
}

export function bendingSolver(formulate: Formulation): Solver {
  return async (model, options, control) => {
    const pause = pacer(control.signal);
    const mesh = buildMesh(model, { shape: 'quadrilaterals', divisions: options.divisions as number | number[] });
    const supports = nodalSupports(mesh);
    const elements = await formElements(mesh, formulate, pause);
    const assembly = new Assembly(
      mesh.nodes.map(() => 3),
      supports.holds,
    );
    const loads = loadingFactors(model).map((weights) => meshLoading(mesh, elements, assembly, weights));
    await pause();
    const blocks = mesh.elements.map(({ nodes }, e) => ({ sites: nodes, stiffness: elements[e].stiffness }));
    const solved = assembly.solve(
      [...blocks, ...supports.springs],
      loads.map(({ forces }) => forces),
    );
    await pause();

    const stateOf = elementStates(mesh);
    const states = solved.map(({ displacement }, k) =>
      stateOf((e) => {
        const { nodes, centre } = mesh.elements[e];
        const shape = elements[e].shape(assembly.gather(nodes, displacement), loads[k].pressures[e]);
        return {
          deflection: (x, y) => shape.deflection(x - centre[0], y - centre[1]),
          resultants: (x, y) => shape.resultants(x - centre[0], y - centre[1]),
        };
      }),
    );
    const readings = meshReadings(mesh);
    const warnings = new Set(elements.flatMap(({ warning }) => warning ?? []));
    const results: Omit<LoadingResult, 'name'>[] = [];
    for (const [k, state] of states.entries()) {
      const transverse = loads[k].forces.filter((_, index) => index % 3 === 0);
      const load = transverse.reduce((sum, force) => sum + force, 0);
      const held = supports.reactions(solved[k], (node) => assembly.start[node]);
      const scale = loads[k].forces.reduce(
        (sum, force, index) => sum + Math.abs(force) / (index % 3 ? mesh.problem.domain.frame.size : 1),
        0,
      );
      if (!(Math.abs(held.reaction - load) <= IMBALANCE * scale)) warnings.add(ROUND_OFF_WARNING);
      results.push({ ...readings.summarise(state), load, ...held });
      await pause();
    }
    const converged = warnings.size === 0;
    if (mesh.problem.mindlin && mesh.points.length > 0) warnings.add(POINT_FORCE_WARNING);

    const totals = weightedResults(model, results);
    const cautions = [...warnings, ...readings.warnings(results[0].probes)];
    const result = { unknowns: assembly.unknowns, converged, warnings: cautions, ...totals };
    return { ...unratedSolution(model, result, states, () => meshOverlay(mesh)), ...readings.fields };
  };
}

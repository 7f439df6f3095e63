import { PlateError } from '../../model/failure';
import { EXPORTED_FIELDS, fieldColumns, placeColumns } from '../analyses/columns';
import { analysisOf } from '../analyses/table';
import { type FieldName, SPLIT_STRESS_FIELDS } from '../field-names';
import { onPlateOnly } from '../post/on-plate';
import { extremePoints, fieldsAt, withOnly, withPoints } from '../post/sampling';
import type { Points, Solution } from '../solution';
import type { Table } from '../table';
import { stateExtremes } from './state-extremes';
import { chooseStates, modeColumns, stackStates } from './states';

/** These are linear in the motion, and hold nothing of a steady membrane state. */
const OSCILLATING_FIELDS: FieldName[] = ['w', 'Mx', 'My', 'Mxy', 'Qx', 'Qy'];

const MEMBRANE_FIELDS = ['Nx', 'Ny', 'Nxy', 'membraneVonMises'] as const;

function fieldNames({ result }: Solution): FieldName[] {
  if (result.response) return OSCILLATING_FIELDS;
  return result.steps ? [...EXPORTED_FIELDS, ...SPLIT_STRESS_FIELDS] : EXPORTED_FIELDS;
}

function modesAt(solution: Solution, points: Points, only?: number): Table {
  return [
    ...placeColumns(points),
    ...modeColumns(solution, (index) => solution.states[index].deflection(points), only),
  ];
}

/** Every mode at the probes, which an analysis of modes lets lie off the plate. */
export function modeProbesTable(solution: Solution): Table {
  return modesAt(onPlateOnly(solution), Float64Array.from(solution.model.probes?.flat() ?? []));
}

/**
 * The fields that belong to the solution's analysis, with a row for each point of `spread` and then one for each
 * extreme. `only` counts from 0, and picks one mode, loading, step, time or driving frequency.
 */
export function fieldsTable(solution: Solution, spread: Points, only?: number): Table {
  if (analysisOf(solution.model).modal) {
    const crests = chooseStates(solution, only).map((index) => solution.states[index].peak().at);
    return modesAt(solution, withPoints(spread, crests), only);
  }
  const names = fieldNames(solution);
  const points = withPoints(
    spread,
    stateExtremes(solution, chooseStates(solution, only, spread.length / 2), names, spread),
  );
  return stackStates(
    solution,
    placeColumns(points),
    (index) => fieldColumns(fieldsAt(solution, index, points), names),
    only,
  );
}

/** The forces in the flat plate, for a load factor of 1. */
export function membraneTable(solution: Solution, spread: Points): Table {
  if (!solution.membraneState) {
    const cure = 'Give it a prestress, or a normal or tangential edge load.';
    throw new PlateError('invalid-model', `The plate has no membrane state to write. ${cure}`);
  }
  const flat = withOnly(solution, solution.membraneState);
  const points = withPoints(spread, extremePoints(flat, 0, MEMBRANE_FIELDS));
  return [...placeColumns(points), ...fieldColumns(fieldsAt(flat, 0, points), MEMBRANE_FIELDS)];
}

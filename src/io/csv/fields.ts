import { SPLIT_STRESS_FIELDS } from '../../engine/field-names';
import type { Points, Solution } from '../../engine/solution';
import { PlateError } from '../../model/failure';
import { fieldsAt } from '../sampling';
import { EXPORTED_FIELDS, fieldColumns, placeColumns } from './columns';
import { modeColumns, oscillationColumns, stackStates, stateLabels } from './states';
import type { Table } from './table';

/** These are linear in the motion, and hold nothing of a steady membrane state. */
const OSCILLATING = { w: 'm', Mx: 'N*m/m', My: 'N*m/m', Mxy: 'N*m/m', Qx: 'N/m', Qy: 'N/m' } as const;

const MEMBRANE_FIELDS = ['Nx', 'Ny', 'Nxy', 'membraneVonMises'] as const;

function stateColumns(solution: Solution, points: Points, index: number): Table {
  const { result, states } = solution;
  if (result.response) {
    const [cosine, sine] = [0, 1].map((part) => fieldsAt(solution, states[2 * index + part], points));
    return (Object.keys(OSCILLATING) as (keyof typeof OSCILLATING)[]).flatMap((name) =>
      oscillationColumns(name, OSCILLATING[name], cosine[name], sine[name]),
    );
  }
  const names = result.steps ? [...EXPORTED_FIELDS, ...SPLIT_STRESS_FIELDS] : EXPORTED_FIELDS;
  return fieldColumns(fieldsAt(solution, states[index], points), names);
}

/**
 * The fields that belong to the solution's analysis, with a row for each point. `only` counts from 0, and picks one
 * mode, loading, step, time or driving frequency.
 */
export function fieldsTable(solution: Solution, points: Points, only?: number): Table {
  const { result, states } = solution;
  const places = placeColumns(points);
  if (result.modes || result.buckling)
    return [...places, ...modeColumns(result, (index) => states[index].deflection(points), only)];
  const table = (index: number): Table => [...places, ...stateColumns(solution, points, index)];
  return stackStates(stateLabels(result), points.length / 2, table, only);
}

/** The forces in the flat plate, for a load factor of 1. */
export function membraneTable(solution: Solution, points: Points): Table {
  if (!solution.membraneState) {
    const cure = 'Give it a prestress, or a normal or tangential edge load.';
    throw new PlateError('invalid-model', `The plate has no membrane state to write. ${cure}`);
  }
  const fields = fieldsAt(solution, solution.membraneState, points);
  return [...placeColumns(points), ...fieldColumns(fields, MEMBRANE_FIELDS)];
}

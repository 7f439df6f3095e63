/** The values at the probes, and the lists of modes and factors. */

import { EXPORTED_FIELDS, FIELD_HEADERS } from '../../../engine/analyses/columns';
import { FIELDS, type FieldQuantity } from '../../../engine/field-names';
import type { Result } from '../../../engine/result';
import { rowCount } from '../../../engine/table';
import { ownResultTable } from '../../../io/csv/result';
import { displayUnit, type UnitSystem } from '../../../model/units';
import { hasMembraneForces, isLaminated } from '../../results/fields/offered-fields';
import type { Answer } from '../../store/results';
import type { TextTable } from '../content';
import { deflectionSymbol, largestOf, type Measure, numbersIn, type Reader, valueTable } from '../value-table';

/** The largest value of each kind on the plate, which its error is relative to. */
export type Scales = Partial<Record<FieldQuantity, number>>;

/** The quantities that share a table, so that each fits the width of a page. */
const SHEETS: Record<string, FieldQuantity[]> = {
  'Deflections and forces': ['deflection', 'moment', 'shear'],
  'Membrane forces': ['membrane'],
  Stresses: ['stress'],
};

function fieldOf(header: string): { symbol: string; quantity: FieldQuantity } | undefined {
  const symbol = deflectionSymbol(header);
  if (symbol) return { symbol, quantity: 'deflection' };
  const name = EXPORTED_FIELDS.find((each) => FIELD_HEADERS[each] === header);
  return name && FIELDS[name];
}

export function errorOf({ error, momentError, shearError }: Result, quantity: FieldQuantity): number | null {
  return quantity === 'deflection' ? error : quantity === 'shear' ? shearError : momentError;
}

export function valueTables({ model, result, surface }: Answer, scales: Scales, system: UnitSystem): TextTable[] {
  const probes = model.probes?.length ?? 0;
  const whole = ownResultTable(result, model.probes).filter(
    (column) => probes > 0 || (fieldOf(column.header) ? numbersIn(column).length > 0 : column.header !== 'point'),
  );
  function measure(header: string): Measure | undefined {
    const field = fieldOf(header);
    if (!field) return undefined;
    const { symbol, quantity } = field;
    const kin = whole.filter((own) => fieldOf(own.header)?.quantity === quantity && !own.header.startsWith('linear'));
    const scale = Math.max(scales[quantity] ?? 0, largestOf(kin.flatMap(numbersIn)));
    return { symbol, unit: displayUnit(quantity, system), error: errorOf(result, quantity), scale };
  }
  const reader: Reader = { result, measure, length: displayUnit('length', system), size: surface.frame.size, probes };
  if (rowCount(whole) === 0) return [];
  if (result.modes) return [valueTable('Natural frequencies', whole, reader)];
  if (result.buckling) return [valueTable('Buckling factors', whole, reader)];
  if (result.response) return [valueTable('Response at the probes', whole, reader)];
  // With one loading, the summary and the extremes have said it twice already.
  if (probes === 0) return rowCount(whole) > 1 || result.steps ? [valueTable('Largest deflection', whole, reader)] : [];
  const omitted: Partial<Record<FieldQuantity, boolean>> = {
    membrane: !hasMembraneForces(model),
    // Plies are listed for one step or time, and the faces for all.
    stress: isLaminated(model) && !result.steps && !result.history,
  };
  return Object.entries(SHEETS).flatMap(([title, quantities], index) => {
    const table = whole.filter(({ header }) => {
      const quantity = fieldOf(header)?.quantity;
      if (isLaminated(model) && fieldOf(header)?.symbol.startsWith('σvM')) return false;
      return quantity ? quantities.includes(quantity) : index === 0 || !/^[xy] /.test(header);
    });
    return omitted[quantities[0]] ? [] : [valueTable(title, table, reader)];
  });
}

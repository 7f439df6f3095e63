/** How a sweep's numbers are shown and typed in the display units. */
import { useMemo } from 'react';
import { formatNumber } from '../../../model/format';
import { type Dimension, displayUnit, type Unit, type UnitSystem } from '../../../model/units';
import { parseQuantity, type Reading } from '../../../model/units-parse';
import { fieldUnits } from '../../beam/shown';
import { usePreferences } from '../../store/preferences';

export interface Units {
  of(measure: Dimension): Unit;
  /** Without its unit. */
  number(value: number, measure: Dimension): string;
  write(value: number, measure: Dimension): string;
  read(text: string, measure: Dimension): Reading;
}

/** Springs run over many decades, and a row of zeros is hard to count. */
const short = (value: number): string => formatNumber(value, 6, 1e6);

export function useUnits(): Units {
  const system = usePreferences((preferences) => preferences.units);
  return useMemo(() => unitsOf(system), [system]);
}

function unitsOf(system: UnitSystem): Units {
  const of = (measure: Dimension): Unit => (measure === 'couple' ? fieldUnits(system).M : displayUnit(measure, system));
  return {
    of,
    number: (value, measure) => short(value / of(measure).size),
    write: (value, measure) => `${short(value / of(measure).size)} ${of(measure).symbol}`.replace(/ (°?)$/, '$1'),
    read: (text, measure) => parseQuantity(text, measure, system),
  };
}

/** How a sweep's numbers are shown and typed in the display units. */
import { useMemo } from 'react';
import { formatNumber } from '../../../model/format';
import { displayUnit, type Unit, type UnitSystem } from '../../../model/units';
import { parseQuantity, type Reading } from '../../../model/units-parse';
import type { Measure } from '../../../studies/sweep/parameters/parameter';
import { useFieldUnits } from '../../beam/shown';
import { usePreferences } from '../../store/preferences';

export interface Units {
  of(measure: Measure): Unit;
  /** Without its unit. */
  number(value: number, measure: Measure): string;
  write(value: number, measure: Measure): string;
  read(text: string, measure: Measure): Reading;
}

/** Springs run over many decades, and a row of zeros is hard to count. */
const short = (value: number): string => formatNumber(value, 6, 1e6);

export function useUnits(): Units {
  const system = usePreferences((preferences) => preferences.units);
  const couple = useFieldUnits().M;
  // biome-ignore lint/correctness/useExhaustiveDependencies: the unit follows from the system
  return useMemo(() => unitsOf(system, couple), [system]);
}

function unitsOf(system: UnitSystem, couple: Unit): Units {
  const of = (measure: Measure): Unit => (measure === 'couple' ? couple : displayUnit(measure, system));
  return {
    of,
    number: (value, measure) => short(value / of(measure).size),
    write: (value, measure) => `${short(value / of(measure).size)} ${of(measure).symbol}`.replace(/ (°?)$/, '$1'),
    read: (text, measure) => parseQuantity(text, measure, system),
  };
}

/** How a sweep's numbers are shown and typed in the display units. */
import { displayUnit, formatNumber, formatQuantity, tidy, type Unit } from '../../../model/units';
import { parseQuantity, type Reading } from '../../../model/units-parse';
import type { Measure } from '../../../studies/sweep/parameter';
import { useBeamUnit } from '../../beam/fields';
import { useFieldUnits } from '../../beam/shown';
import { usePreferences } from '../../store/preferences';

export interface Units {
  of(measure: Measure): Unit;
  /** Without its unit. */
  number(value: number, measure: Measure): string;
  write(value: number, measure: Measure): string;
  read(text: string, measure: Measure): Reading;
}

export function withUnit(label: string, { symbol }: Unit): string {
  return symbol ? `${label} (${symbol})` : label;
}

export function useUnits(): Units {
  const system = usePreferences((preferences) => preferences.units);
  const [rigidity, couple] = [useBeamUnit('rigidity'), useFieldUnits().M];
  const of = (measure: Measure): Unit => {
    if (measure === 'rigidity') return rigidity;
    return measure === 'couple' ? couple : displayUnit(measure, system);
  };
  return {
    of,
    number: (value, measure) => formatNumber(value / of(measure).size),
    write: (value, measure) => formatQuantity(value, of(measure)).replace(' °', '°'),
    read(text, measure): Reading {
      if (measure !== 'rigidity') return parseQuantity(text, measure, system);
      const reading = parseQuantity(text.replace(rigidity.symbol, ''), 'number', system);
      return 'value' in reading ? { value: tidy(reading.value * rigidity.size) } : reading;
    },
  };
}

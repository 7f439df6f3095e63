import type { OptionSchema } from '../../method';

export function divisionsOption(usual: number, max: number): OptionSchema {
  return {
    type: 'integer',
    label: 'Divisions',
    help: 'Elements along each side of a four-sided plate. Other shapes get about this many across.',
    default: usual,
    min: 1,
    max,
    pair: true,
  };
}

/** The words and cures of advice. It is light, so that the page can use it. */

import { formatNumber } from '../../model/format';
import type { Analysis } from '../../model/types';
import type { Advice } from '../result';

/** Enough steps to draw the curve of load and deflection. */
export const LOAD_STEPS: Analysis = { type: 'large-deflection', factors: [0.2, 0.4, 0.6, 0.8, 1] };

export const USE_LOAD_STEPS: Advice['cure'] = {
  label: 'Switch to Large deflection',
  changes: { analysis: LOAD_STEPS },
};

export const rough = (value: number): string => formatNumber(value, 2);

/** Changes a model, or a draft of one, as the cure says. */
export function applyCure(model: object, { cure }: Advice): void {
  for (const [key, value] of Object.entries(cure?.changes ?? {})) {
    if (value === null) Reflect.deleteProperty(model, key);
    else Object.assign(model, { [key]: value });
  }
}

/** Whether some static loading is past the range of linear theory, with or without a large-deflection answer. */
export function passesLinear({ advice }: { advice: Advice[] }): boolean {
  return advice.some(({ id }) => id === 'large-deflection' || id === 'linear-fields');
}

/** The title and the text as one line. */
export const adviceLine = ({ title, text }: Advice): string => `${title}. ${text}`;

/** All that puts a result in doubt, the gravest first. */
export function doubtsOf({ advice = [], warnings = [] }: { advice?: Advice[]; warnings?: string[] }): string[] {
  return [...advice.map(adviceLine), ...warnings];
}

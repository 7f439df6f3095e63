/** How the points of a sweep were solved, in sentences. */

import { GOVERNING } from '../../../engine/analyses/readings/reading';
import type { SweepFindings, SweepPoint } from '../findings';
import type { SweepView } from './view';

function governingNote(points: SweepPoint[]): string {
  const names = [...new Set(points.flatMap(({ governing }) => (governing === undefined ? [] : `“${governing}”`)))];
  return names.length > 1 ? `The combination that governs changes: ${names.join(', then ')}.` : `${names[0]} governs.`;
}

/** Each once, with the figures of the first point that has it. */
function assumptionsOf(points: SweepPoint[]): string[] {
  const first = new Map<string, string>();
  for (const sentence of points.flatMap(({ assumptions = [] }) => assumptions)) {
    const words = sentence.replace(/[\d.]+/g, '');
    if (!first.has(words)) first.set(words, sentence);
  }
  return [...first.values()];
}

export function notesOf({ notes, points }: SweepFindings, { state, result }: SweepView): string[] {
  const stretches = points.some(({ readings = [] }) =>
    readings.some((own) => own.at === 'linear' && own.state === state),
  );
  const interpolated = points.filter((point) => point.interpolated).length;
  const theory = result === 'reaction' ? 'still by linear' : 'by large-deflection';
  return [
    ...(state === GOVERNING ? [governingNote(points)] : []),
    ...(stretches && result !== 'mass' ? [`Where the plate stretches, the values are ${theory} theory.`] : []),
    ...(interpolated > 0
      ? [
          `${interpolated} of the ${points.length} points are interpolated between solved ones. Their errors include that.`,
        ]
      : []),
    ...notes,
    ...assumptionsOf(points),
  ];
}

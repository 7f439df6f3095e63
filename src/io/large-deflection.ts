/** A loading's large-deflection answer beside its linear one, as the app, the command and the report list it. */

import type { Loading } from '../engine/post/loadings';
import type { Result } from '../engine/result';
import type { Point } from '../model/types';

/** `error` is relative. */
interface Estimate {
  value: number;
  error: number | null;
}

export interface Beside extends Estimate {
  label: string;
  quantity: 'deflection' | 'stress';
  at?: Point;
  /** Of a stress: its face, and whether it goes on growing toward a singular point. */
  remark?: string;
  linear?: Estimate;
}

/** The deflection, then the stress where the section has one. None within the range of linear theory. */
export function besideLinear({ largeDeflection, maxDeflection = 0 }: Partial<Loading>, { error }: Result): Beside[] {
  if (!largeDeflection) return [];
  const deflection: Beside = {
    label: 'Largest deflection',
    quantity: 'deflection',
    value: largeDeflection.maxDeflection,
    error: largeDeflection.error,
    at: largeDeflection.maxDeflectionAt,
    linear: { value: maxDeflection, error },
  };
  const { vonMises } = largeDeflection.peaks;
  if (!vonMises) return [deflection];
  const remark = `on the ${vonMises.face} face${vonMises.onDisc ? ', and growing toward a singular point' : ''}`;
  const linear = largeDeflection.linearVonMises;
  return [deflection, { ...vonMises, label: 'Largest von Mises stress', quantity: 'stress', remark, linear }];
}

import { lazy, type ReactNode, Suspense } from 'react';
import { useNamedMethod } from './choose';

// To ask what fits brings the solver, which the page must open without.
const AutoOffer = lazy(() => import('./AutoOffer'));

/** The way out of whatever a named method failed at. */
export function AutoButton(): ReactNode {
  if (useNamedMethod() === undefined) return null;
  return (
    <Suspense>
      <AutoOffer />
    </Suspense>
  );
}

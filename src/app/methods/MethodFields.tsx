import { lazy, type ReactElement, Suspense } from 'react';
import { Boundary } from '../ui/Boundary';
import { Note } from '../ui/layout';

const MethodPicker = lazy(() => import('./MethodPicker'));

/** The picker loads with the table of methods when the Solver section is first opened. */
export function MethodFields(): ReactElement {
  return (
    <Boundary fallback={<Note>The methods could not be loaded. Reload the page to try again.</Note>}>
      <Suspense fallback={<Note>Loading the methods…</Note>}>
        <MethodPicker />
      </Suspense>
    </Boundary>
  );
}

import type { ReactElement } from 'react';
import { passesLinear } from '../../../engine/advice/wording';
import { REFERENCE_METHOD } from '../../../engine/check';
import { edit, useDocument } from '../../store/document';
import { type Answer, useResults } from '../../store/results';
import { Toggle } from '../parts/Toggle';
import { LoadingPicker } from './LoadingPicker';

function wasSolvedAgain({ model, result }: Answer): boolean {
  const { cases = [], combinations = [], method } = result;
  if (method !== REFERENCE_METHOD || model.surface !== undefined) return false;
  return passesLinear(result) || [result, ...cases, ...combinations].some(({ staysLinear }) => staysLinear);
}

/** The switch for large deflection shows only where it changes something. */
export function StaticSettings(): ReactElement {
  const linear = useDocument(({ model: { analysis } }) => analysis?.type === 'static' && analysis.linear === true);
  const beyond = useResults(({ answer }) => answer !== null && wasSolvedAgain(answer));
  const setLinear = (only: boolean): void =>
    edit((model) => Object.assign(model, { analysis: { type: 'static', ...(only && { linear: true }) } }));
  return (
    <>
      <LoadingPicker />
      {(linear || beyond) && <Toggle label="Linear theory only" checked={linear} onChange={setLinear} />}
    </>
  );
}

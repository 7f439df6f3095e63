import type { ReactElement } from 'react';
import { edit, useDocument } from '../../store/document';
import { useResults } from '../../store/results';
import { Toggle } from '../Toggle';
import { LoadingPicker } from './LoadingPicker';

/** The switch for large deflection shows only where it changes something. */
export function StaticSettings(): ReactElement {
  const linear = useDocument(({ model: { analysis } }) => analysis?.type === 'static' && analysis.linear === true);
  const beyond = useResults(({ answer }) => answer?.result.advice.some(({ id }) => id === 'linear-fields'));
  const setLinear = (only: boolean): void =>
    edit((model) => Object.assign(model, { analysis: { type: 'static', ...(only && { linear: true }) } }));
  return (
    <>
      <LoadingPicker />
      {(linear || beyond) && <Toggle label="Linear theory only" checked={linear} onChange={setLinear} />}
    </>
  );
}

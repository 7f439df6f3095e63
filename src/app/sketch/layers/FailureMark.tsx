import { type ReactElement, useDeferredValue, useMemo } from 'react';
import { loopAtFault, shapeFault } from '../../edits/fault';
import { loopAt } from '../../edits/loops';
import { sameProblem, useResults } from '../../store/results';
import { toScreen } from '../camera';
import editing from '../editing.module.css';
import { loopPath } from '../paths';
import styles from '../sketch.module.css';
import type { LayerProps } from './layer';

/** A fault in the shape is found here, without waiting for the solver. Any other comes from the last solve. */
export function FailureMark({ model, camera }: LayerProps): ReactElement {
  // On a very large drawing the check may lag, but must not hold up the drag.
  const { outline, holes } = useDeferredValue(model);
  const fault = useMemo(() => shapeFault({ outline, holes }), [outline, holes]);
  const failed = useResults(({ failure }) => (failure && sameProblem(failure.model, model) ? failure.at : undefined));
  const at = fault?.at ?? failed;
  const number = fault && loopAtFault(fault);
  const hole = number ? loopAt(model, number) : undefined;
  const [x, y] = at ? toScreen(camera, at) : [];
  return (
    <>
      {hole && <path className={editing.fault} d={loopPath(camera, hole)} />}
      {at && <circle className={styles.failure} data-testid="failure-mark" cx={x} cy={y} r={13} />}
    </>
  );
}

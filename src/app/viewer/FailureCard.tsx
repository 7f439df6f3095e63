import { CircleAlert, CircleStop } from 'lucide-react';
import type { ReactNode } from 'react';
import { formatList } from '../../model/format';
import { FREE_EDGES_PATH } from '../../model/prestress';
import { undoCommand } from '../commands/history';
import { describeStrays, removeStrays } from '../edits/strays';
import { AutoButton } from '../methods/AutoButton';
import { FreeEdgesButtons } from '../panels/membrane/FreeEdges';
import { inPlaneLoads, mobilityOf, setMobility } from '../panels/membrane/in-plane';
import { canUndo, edit, useDocument } from '../store/document';
import { useResults } from '../store/results';
import { solveAgain } from '../store/solver';
import { Button } from '../ui/Button';
import { Message } from '../wording/Message';
import styles from './viewer.module.css';

/** Says why there is no result, and offers the ways out. */
export function FailureCard(): ReactNode {
  const failure = useResults((results) => results.failure);
  const dragging = useDocument((state) => state.gestureStart !== null);
  if (!failure) return null;
  const offPlate = !dragging && /^(?:loads|supports|regions|masses|probes)\b/.test(failure.path ?? '');
  const strays = offPlate ? describeStrays(failure.model) : [];
  const slides =
    failure.code === 'unsupported-plate' && failure.path === 'loads' && mobilityOf(failure.model) !== 'immovable';
  const asksOfPrestress = failure.path === FREE_EDGES_PATH;
  return (
    <div className={styles.failure} role="alert" data-cancelled={failure.cancelled}>
      {failure.cancelled ? <CircleStop /> : <CircleAlert />}
      <p>
        <Message>{failure.message}</Message>
      </p>
      {!dragging && (
        <footer>
          {failure.code === 'internal' && (
            <Button look="filled" onClick={solveAgain}>
              Solve it again
            </Button>
          )}
          {strays.length > 0 && (
            <Button look="filled" onClick={() => edit(removeStrays)}>
              Remove {formatList(strays)} off the plate
            </Button>
          )}
          {slides && inPlaneLoads(failure.model).length > 0 && (
            <Button look="filled" onClick={() => edit((model) => setMobility(model, 'immovable'))}>
              Hold the supported edges
            </Button>
          )}
          {asksOfPrestress ? <FreeEdgesButtons /> : <AutoButton />}
          {canUndo() && (
            <Button look="filled" onClick={undoCommand.run}>
              Undo the last change
            </Button>
          )}
        </footer>
      )}
    </div>
  );
}

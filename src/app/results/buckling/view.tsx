import type { ReactElement, ReactNode } from 'react';
import { formatResult } from '../../../model/format';
import { acts } from '../../../model/items';
import { LIMITS } from '../../../model/limits';
import { hasMembraneState, heldLoads, releaseLoadedEdges } from '../../panels/membrane/in-plane';
import { PrestressStarts } from '../../panels/membrane/PrestressStarts';
import { edit, useDocument } from '../../store/document';
import type { Answer } from '../../store/results';
import { Button } from '../../ui/Button';
import { Note } from '../../ui/layout';
import { QuantityField } from '../../ui/QuantityField';
import { NO_UNIT } from '../../viewer/colour-scale';
import { ShapeList } from '../../viewer/shapes/ShapeList';
import type { AnalysisView } from '../analysis-view';
import styles from '../parts/stability.module.css';
import shared from '../results.module.css';
import { CriticalLoads } from './CriticalLoads';

const formatFactor = ({ result }: Answer, factor: number): string => formatResult(factor, result.error, NO_UNIT);

function Settings(): ReactElement {
  const analysis = useDocument(({ model }) => model.analysis);
  const stressed = useDocument(({ model }) => hasMembraneState(model));
  if (!stressed) {
    return (
      <div className={styles.stack}>
        <h2>Nothing to buckle it yet</h2>
        <Note>A plate cannot buckle until it is loaded in its plane. Start with one of these, or add edge loads.</Note>
        <PrestressStarts />
      </div>
    );
  }
  return (
    <QuantityField
      label="Mode count"
      quantity="number"
      whole
      min={1}
      max={LIMITS.modes}
      value={(analysis?.type === 'buckling' && analysis.count) || 1}
      onCommit={(count) => edit((model) => Object.assign(model, { analysis: { type: 'buckling', count } }))}
    />
  );
}

function Caption({ answer }: { answer: Answer }): ReactElement {
  const { state } = answer.picture;
  const mode = answer.result.buckling?.[state];
  if (!mode) return <b>No buckling mode</b>;
  return (
    <>
      <b>Buckling mode {state + 1}</b> <span>Factor {formatFactor(answer, mode.factor)}</span>
    </>
  );
}

/** Without a factor, only a converged solve shows that there is none. */
function NoFactor({ answer: { model, result, preview } }: { answer: Answer }): ReactNode {
  if (!hasMembraneState(model)) return null;
  if (!result.converged) {
    return (
      <div className={styles.stack}>
        <h2>No buckling mode was found</h2>
        {!preview && <Note>The compression may be too slight or too local to find. The plate may still buckle.</Note>}
      </div>
    );
  }
  const held = heldLoads(model).length > 0;
  return (
    <div className={styles.stack}>
      <h2>This plate cannot buckle</h2>
      <Note>
        It is nowhere in compression.{' '}
        {held
          ? 'A loaded edge is held in the plane, so its load goes straight into the support.'
          : 'Compression is negative: turn the sign of the forces to reverse them.'}
      </Note>
      {held && (
        <Button look="filled" onClick={() => edit(releaseLoadedEdges)}>
          Let the loaded edges move
        </Button>
      )}
    </div>
  );
}

function Results({ answer }: { answer: Answer }): ReactElement {
  const factors = (answer.result.buckling ?? []).map(({ factor }) => factor);
  if (factors.length === 0) return <NoFactor answer={answer} />;
  const [lowest] = factors;
  const transverse = answer.model.loads?.some((load) => acts(load, 'load'));
  return (
    <>
      <div className={shared.headline}>
        <span>Lowest buckling factor</span>
        <p>
          <b>{formatFactor(answer, lowest)}</b>
        </p>
        <Note>
          {lowest > 1
            ? 'The in-plane forces times this buckle the plate.'
            : 'The plate buckles before its in-plane forces are fully applied.'}
        </Note>
        {transverse && <Note>Loads across the plate, such as pressure, play no part.</Note>}
      </div>
      <ShapeList
        answer={answer}
        noun="Buckling mode"
        rows={factors.map((factor) => ({ value: formatFactor(answer, factor) }))}
      />
      <CriticalLoads answer={answer} factor={factors[answer.picture.state]} />
    </>
  );
}

export const bucklingView: AnalysisView = {
  label: 'Buckling',
  initial: { type: 'buckling', count: 4 },
  usesLoads: true,
  fields: ['w'],
  oscillates: false,
  normalised: true,
  Caption,
  Settings,
  Results,
};

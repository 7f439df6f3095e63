import type { ReactElement, ReactNode } from 'react';
import { buckling, factors } from '../../../engine/analyses/buckling/tables';
import { writeColumn } from '../../../io/table-text';
import { acts } from '../../../model/items';
import { hasMembraneState, heldLoads, releaseLoadedEdges } from '../../panels/membrane/in-plane';
import { PrestressStarts } from '../../panels/membrane/PrestressStarts';
import { edit, useDocument } from '../../store/document';
import type { Answer } from '../../store/results';
import { Button } from '../../ui/Button';
import { Note } from '../../ui/layout';
import { ShapeList } from '../../viewer/shapes/ShapeList';
import type { AnalysisView } from '../analysis-view';
import { Headline } from '../parts/findings';
import { ModeCount } from '../parts/ModeCount';
import styles from '../parts/stability.module.css';
import { useStyle } from '../parts/style';
import { CriticalLoads } from './CriticalLoads';

function Settings(): ReactElement {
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
  return <ModeCount type="buckling" />;
}

const caption: AnalysisView['caption'] = (answer, style) => {
  const { state } = answer.picture;
  const factor = writeColumn(factors(answer)[1], style).cells.at(state);
  return factor ? [`Buckling mode ${state + 1}`, `Factor ${factor}`] : ['No buckling mode'];
};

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
  const [, column] = factors(answer);
  const rows = writeColumn(column, useStyle()).cells.map((value) => ({ value }));
  if (rows.length === 0) return <NoFactor answer={answer} />;
  const [lowest] = buckling.summary(answer);
  const remark =
    Number(lowest.value) > 1
      ? 'The in-plane forces times this buckle the plate.'
      : 'The plate buckles before its in-plane forces are fully applied.';
  const transverse = answer.model.loads?.some((load) => acts(load, 'load'));
  return (
    <>
      <Headline answer={answer} finding={{ ...lowest, remark }}>
        {transverse && <Note>Loads across the plate, such as pressure, play no part.</Note>}
      </Headline>
      <ShapeList answer={answer} noun="Buckling mode" rows={rows} />
      <CriticalLoads answer={answer} factor={Number(column.cells[answer.picture.state])} />
    </>
  );
}

export const bucklingView: AnalysisView = {
  initial: { type: 'buckling', count: 4 },
  usesLoads: true,
  fields: ['w'],
  oscillates: false,
  normalised: true,
  caption,
  Settings,
  Results,
};

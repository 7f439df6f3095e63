import type { ReactElement } from 'react';
import type { BeamModel } from '../../model/beam-types';
import { beamPane, type Layout, type Pane, usePanes } from '../frame/layout';
import { NameField } from '../frame/NameField';
import { CheckCard } from '../methods/CheckCard';
import { AdvicePanel } from '../panels/advice/AdvicePanel';
import results from '../results/results.module.css';
import { ConvergenceAlert } from '../status/ConvergenceAlert';
import { useOutcome } from '../status/use-outcome';
import { useResults } from '../store/results';
import { Message } from '../wording/Message';
import { AnalysisFields } from './AnalysisFields';
import styles from './beam.module.css';
import { Choices } from './Choices';
import { Curves } from './Curves';
import { Diagrams } from './Diagrams';
import { Elevation } from './Elevation';
import { analysisOf } from './edits';
import { Inspector } from './Inspector';
import { Readings } from './Readings';
import { WaysOut } from './WaysOut';

export default function BeamWorkspace({ beam, layout }: { beam: BeamModel; layout: Layout }): ReactElement {
  const shown = beamPane(usePanes((panes) => panes.pane));
  const { failure, dimmed } = useOutcome();
  const last = useResults((results) => results.beamAnswer);
  // The numbers of another analysis would pass for this one's.
  const answer = last && analysisOf(last.model).type === analysisOf(beam).type ? last : null;
  const phone = layout === 'phone';
  const pane = (name: Pane): { id: string; inert: boolean } => ({ id: `pane-${name}`, inert: phone && name !== shown });
  return (
    <main className={styles.workspace} data-layout={layout}>
      <aside {...pane('model')} className={styles.inspector} aria-label="Model">
        {phone && <NameField />}
        <Inspector beam={beam} />
        <AdvicePanel />
      </aside>
      <div {...pane('viewer')} className={styles.stage}>
        <Elevation beam={beam} answer={answer} stale={dimmed} />
        <section className={styles.scroller} aria-label="Diagrams">
          {failure && (
            <p className={styles.failure} role="alert">
              <Message>{failure.message}</Message> <WaysOut beam={beam} />
            </p>
          )}
          {answer && (
            <div className={styles.charts} data-stale={dimmed} inert={dimmed && Boolean(failure)}>
              <div className={styles.curves}>
                <Curves answer={answer} />
              </div>
              <Diagrams answer={answer} />
            </div>
          )}
        </section>
      </div>
      <aside {...pane('results')} className={`${results.panel} ${styles.results}`} aria-label="Results">
        <ConvergenceAlert />
        <CheckCard />
        <AnalysisFields beam={beam} />
        {answer && (
          <div className={results.answer} data-stale={dimmed} inert={dimmed && Boolean(failure)}>
            <Choices answer={answer} />
            <Readings answer={answer} />
          </div>
        )}
      </aside>
    </main>
  );
}

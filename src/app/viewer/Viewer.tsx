import { lazy, type ReactElement, Suspense } from 'react';
import { Caption } from '../results/Caption';
import { StrikeLayer } from '../results/modes/StrikeLayer';
import { analysisView } from '../results/table';
import { Timeline } from '../results/transient/Timeline';
import { useOutcome } from '../status/use-outcome';
import { useResults } from '../store/results';
import { useView } from '../store/view';
import { Boundary } from '../ui/Boundary';
import { FailureCard } from './FailureCard';
import { FlatView } from './flat/FlatView';
import { GoFlat } from './flat/GoFlat';
import { Legend } from './Legend';
import { Pins } from './Pins';
import { usePlaying, useViewHidden } from './use-hidden';
import { useShown } from './use-shown';
import { ViewControls } from './ViewControls';
import styles from './viewer.module.css';

// Fetched at once, so that three loads while the worker solves, but apart, so that the sketch does not wait for it.
const sceneChunk = import('./scene/Scene');
const Scene = lazy(() => sceneChunk);

export function Viewer(): ReactElement {
  const answer = useResults((results) => results.answer);
  const failed = useResults((results) => results.failure !== null);
  const playing = usePlaying();
  const hidden = useViewHidden();
  const flat = useView((view) => view.flat);
  const { dimmed } = useOutcome();
  const shown = useShown(answer);
  const view = answer && analysisView(answer.model);
  const analysis = answer?.model.analysis;
  const times = analysis?.type === 'transient' && analysis.times.length > 1 ? analysis.times : undefined;
  return (
    <section className={styles.viewer} aria-label="3D view">
      <div className={styles.picture} data-stale={dimmed} data-timed={Boolean(times)} inert={dimmed && failed}>
        {flat && shown && <FlatView shown={shown} hidden={hidden} />}
        {!flat && (
          <Boundary fallback={<GoFlat />}>
            <Suspense>
              <Scene shown={shown} hidden={hidden} moving={Boolean(view?.oscillates) && playing && !dimmed} />
            </Suspense>
          </Boundary>
        )}
        {analysis?.type === 'modes' && <StrikeLayer />}
        <Pins />
        <header className={styles.caption}>
          {answer && view && (
            <h2>
              <Caption answer={answer} />
            </h2>
          )}
          {shown?.amplitude.note && <p>{shown.amplitude.note}</p>}
        </header>
        {flat === 'unavailable' && (
          <p className={styles.absent}>
            Shown in 2D, since this browser has no WebGL. Turn on its graphics acceleration for 3D.
          </p>
        )}
        {flat === 'lost' && (
          <p className={styles.absent}>
            Shown in 2D, since the 3D view (WebGL) stopped.{' '}
            <button type="button" onClick={() => useView.setState({ flat: null })}>
              Try 3D again
            </button>
          </p>
        )}
        {shown?.picture.range.some(Boolean) && <Legend shown={shown} />}
        {times && <Timeline times={times} />}
      </div>
      {view && <ViewControls view={view} />}
      <FailureCard />
    </section>
  );
}

import { lazy, type ReactElement, Suspense, useMemo } from 'react';
import { FIELDS } from '../../engine/field-names';
import { displayUnit, type Unit } from '../../model/units';
import { CommandButton } from '../commands/CommandButton';
import { pauseCommand, playCommand, resetViewCommand } from '../commands/view';
import { analysisView } from '../results/table';
import { useDimmed } from '../results/use-dimmed';
import { usePreferences } from '../store/preferences';
import { type Answer, useResults } from '../store/results';
import { useView } from '../store/view';
import { Boundary } from '../ui/Boundary';
import { Island } from '../ui/Island';
import { type ColourScale, colourScale } from './colour-scale';
import { FailureCard } from './FailureCard';
import { Legend } from './Legend';
import styles from './viewer.module.css';

// Fetched at once, so that three loads while the worker solves, but apart, so that the sketch does not wait for it.
const sceneChunk = import('./scene/Scene');
const Scene = lazy(() => sceneChunk);

const NO_UNIT: Unit = { symbol: '', size: 1 };

function useColourScale(answer: Answer | null): ColourScale | null {
  const system = usePreferences((state) => state.units);
  return useMemo(() => {
    if (!answer) return null;
    const { quantity } = FIELDS[answer.picture.field];
    return colourScale(answer.picture, analysisView(answer.model).normalised ? NO_UNIT : displayUnit(quantity, system));
  }, [answer, system]);
}

export function Viewer(): ReactElement {
  const answer = useResults((results) => results.answer);
  const playing = useView((view) => view.playing);
  const dimmed = useDimmed();
  const scale = useColourScale(answer);
  const view = answer && analysisView(answer.model);
  const shown = answer && scale && { surface: answer.surface, picture: answer.picture, scale };
  return (
    <section className={styles.viewer} aria-label="3D view">
      <div className={styles.picture} data-stale={dimmed}>
        <Boundary
          fallback={
            <p className={styles.absent}>
              The 3D view needs WebGL, which this browser did not provide. The numbers and exports still work.
            </p>
          }
        >
          <Suspense>
            <Scene shown={shown} moving={Boolean(view?.oscillates) && playing && !dimmed} />
          </Suspense>
        </Boundary>
        {answer && view && scale && (
          <>
            <h2 className={styles.caption}>
              <view.Caption answer={answer} />
            </h2>
            <Legend
              title={view.normalised ? 'w / wmax' : FIELDS[answer.picture.field].symbol}
              scale={scale}
              clipped={answer.picture.clipped}
            />
          </>
        )}
      </div>
      <Island label="View" place="top-right">
        {view?.oscillates && <CommandButton command={playing ? pauseCommand : playCommand} />}
        <CommandButton command={resetViewCommand} />
      </Island>
      <FailureCard />
    </section>
  );
}

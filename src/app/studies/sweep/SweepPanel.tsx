import { type ReactElement, useEffect, useMemo, useState } from 'react';
import type { SweepFindings } from '../../../studies/sweep/findings';
import { parametersOf } from '../../../studies/sweep/parameters/offered';
import type { SweepRequest } from '../../../studies/sweep/run/plan';
import { sweepTable } from '../../../studies/sweep/view/table';
import { documentOf, useDocument } from '../../store/document';
import { Note } from '../../ui/layout';
import { RunBar } from '../RunBar';
import shared from '../studies.module.css';
import { chosenView } from './curves';
import { Findings } from './Findings';
import { originOf } from './open-point';
import { useSweep } from './run';
import { SetupForm } from './SetupForm';
import { requestOf, useSetup, variationsFor } from './setup';
import styles from './sweep.module.css';
import { useUnits } from './units';

const REDRAW_MILLISECONDS = { least: 100, perSolve: 3 };

/** Quick solves come faster than a long table can be drawn, so a run is looked at only now and then. */
function useDrawnFindings(running: SweepRequest | undefined): SweepFindings | undefined {
  const [seen, setSeen] = useState<SweepFindings>();
  useEffect(() => {
    if (!running) return;
    const look = (): void => setSeen(useSweep.getState().findings);
    const solves = running.parameters.reduce((product, { values }) => product * values.length, 1);
    const timer = setInterval(look, REDRAW_MILLISECONDS.least + REDRAW_MILLISECONDS.perSolve * solves);
    look();
    return () => {
      clearInterval(timer);
      setSeen(undefined);
    };
  }, [running]);
  return running && seen;
}

export default function SweepPanel(): ReactElement {
  const onScreen = useDocument(documentOf);
  const origin = originOf(onScreen);
  const model = origin ?? onScreen;
  const [study, setup, units] = [useSweep(), useSetup(), useUnits()];
  const offered = useMemo(() => parametersOf(model), [model]);
  const variations = useMemo(() => variationsFor(model, offered, setup), [model, offered, setup]);
  const request = useMemo(
    () => requestOf(model, offered, variations, units, setup.costly),
    [model, offered, variations, units, setup.costly],
  );
  const stale = useMemo(
    () => study.request && JSON.stringify(study.request) !== JSON.stringify(request),
    [study.request, request],
  );
  const drawn = useDrawnFindings(study.phase === 'running' ? study.request : undefined) ?? study.findings;
  return (
    <>
      <RunBar
        study={study}
        request={request}
        counted="points"
        stale={stale}
        table={(found) => sweepTable(found, chosenView(found, setup.view))}
        fileName="sweep.csv"
      />
      {origin && (
        <Note>
          The open model is a point of this sweep, which still varies the model that it came from. Edit it to sweep it
          instead.
        </Note>
      )}
      <div className={styles.columns}>
        <SetupForm model={model} offered={offered} variations={variations} />
        <div className={shared.findings} data-stale={stale}>
          <Findings request={study.request} findings={drawn} running={study.phase === 'running'} />
        </div>
      </div>
    </>
  );
}

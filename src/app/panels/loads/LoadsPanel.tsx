import type { ReactElement } from 'react';
import { ANALYSES } from '../../../engine/analyses/table';
import { loadCases } from '../../../model/load-cases';
import { startCases } from '../../placed/cases';
import { analysisView } from '../../results/table';
import { tryEdit, useDocument } from '../../store/document';
import { notify } from '../../store/notice';
import { Section } from '../../ui/layout';
import { AddMenu, MenuItem, MenuRule } from '../../ui/Menu';
import { inPlaneLoads } from '../membrane/in-plane';
import { StartItems } from '../placed/adding';
import { ItemCards } from '../placed/ItemCards';
import { CasesPanel } from './CasesPanel';

function beginCases(): void {
  const refusal = tryEdit(startCases);
  if (refusal) notify(refusal);
}

export function LoadsPanel(): ReactElement {
  const view = useDocument(({ model }) => analysisView(model));
  const offersCases = useDocument(
    ({ model }) =>
      (model.analysis?.type ?? 'static') === 'static' && Boolean(model.loads?.length) && loadCases(model).length === 0,
  );
  const inPlane = useDocument(({ model }) => inPlaneLoads(model).length > 0);
  return (
    <>
      <Section
        title="Loads"
        summary={
          view.usesLoads || inPlane
            ? 'Positive is down'
            : `No effect on ${ANALYSES[view.initial.type].title.toLowerCase()}`
        }
      >
        <ItemCards kind="load" />
        <AddMenu label="Add load">
          <StartItems kind="load" />
          {offersCases && (
            <>
              <MenuRule />
              <MenuItem
                label="Load cases"
                detail="Sort the loads into dead and live, and combine them"
                onSelect={beginCases}
              />
            </>
          )}
        </AddMenu>
      </Section>
      <CasesPanel />
    </>
  );
}

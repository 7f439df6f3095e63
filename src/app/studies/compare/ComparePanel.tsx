import { type ReactElement, useMemo } from 'react';
import type { AnyModel } from '../../../model/beam-types';
import { compare, emptyComparison } from '../../../studies/compare/compare';
import { comparisonTable } from '../../../studies/compare/tables';
import { documentOf, useDocument } from '../../store/document';
import { RunBar } from '../RunBar';
import shared from '../studies.module.css';
import { createStudyStore } from '../study-store';
import { CostChart } from './CostChart';
import { MethodTable } from './MethodTable';
import { Misfits } from './Misfits';

const useComparison = createStudyStore(compare);

/** The method and the name are left out, so that taking up a method of the table does not outdate it. */
const problemOf = ({ method: _, name: __, ...problem }: AnyModel): string => JSON.stringify(problem);

export default function ComparePanel(): ReactElement {
  const model = useDocument(documentOf);
  const study = useComparison();
  const current = study.request && problemOf(study.request) === problemOf(model) ? study.findings : undefined;
  const comparison = useMemo(() => current ?? emptyComparison(model), [current, model]);
  return (
    <>
      <RunBar
        study={study}
        request={model}
        counted="solves"
        stale={study.request && problemOf(study.request) !== problemOf(model)}
        table={comparisonTable}
        fileName="comparison.csv"
      />
      <div className={shared.findings}>
        <CostChart comparison={comparison} />
        <MethodTable comparison={comparison} />
        <Misfits methods={comparison.methods} />
      </div>
    </>
  );
}

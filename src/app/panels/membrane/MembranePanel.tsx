import { upperFirst } from 'es-toolkit';
import type { ReactElement } from 'react';
import { counted } from '../../../model/format';
import { hasPrestress, PRESTRESS_PARTS } from '../../../model/prestress';
import type { Model } from '../../../model/types';
import { edit, useDocument } from '../../store/document';
import { optional } from '../../ui/bind';
import { ExpressionField } from '../../ui/ExpressionField';
import { Note, Section } from '../../ui/layout';
import { FreeEdgesSelect } from './FreeEdges';
import { InPlaneSupports } from './InPlaneSupports';
import { inPlaneLoads, inPlaneSupportMatters, mobilityOf, setPrestress } from './in-plane';

function summarise(model: Model): string {
  const loads = inPlaneLoads(model).length;
  const parts = [
    hasPrestress(model) && 'prestress',
    loads > 0 && counted(loads, 'load'),
    inPlaneSupportMatters(model) && (mobilityOf(model) ?? 'mixed edges'),
  ];
  const text = parts.filter(Boolean).join(', ') || 'no prestress';
  return upperFirst(text);
}

/** Folded until there is a prestress, or a buckling analysis that needs one. */
export function MembranePanel(): ReactElement {
  const prestress = useDocument(({ model }) => model.prestress);
  const buckling = useDocument(({ model }) => model.analysis?.type === 'buckling');
  const summary = useDocument(({ model }) => summarise(model));
  return (
    <Section key={String(buckling)} title="In-plane" summary={summary} folded={!buckling && !prestress}>
      {PRESTRESS_PARTS.map((part) => (
        <ExpressionField
          key={part}
          label={`Prestress ${part}`}
          quantity="membrane"
          {...optional(prestress?.[part], (value) => edit((model) => setPrestress(model, part, value)))}
        />
      ))}
      {prestress && <FreeEdgesSelect />}
      <Note>
        <b>Compression is negative.</b> A prestress is stress × thickness. For forces on single edges or at points, add
        loads under Loads.
      </Note>
      <InPlaneSupports />
    </Section>
  );
}

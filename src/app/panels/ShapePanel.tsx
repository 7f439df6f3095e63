import type { ReactElement, ReactNode } from 'react';
import type { Loop } from '../../model/types';
import { loopAt, loopCentre, moveLoopTo, resizeLoop } from '../edits/loops';
import { counted } from '../edits/strays';
import { fitCamera } from '../sketch/camera';
import { removeTarget } from '../sketch/parts/table';
import { moveVertex, vertexAt } from '../sketch/parts/vertex';
import { edit, useDocument, useModel } from '../store/document';
import { type TargetOf, useSelection } from '../store/selection';
import { Card, Section } from '../ui/layout';
import { PointField } from '../ui/PointField';
import { LoopSizeFields } from './LoopSizeFields';
import { TemplatePicker } from './TemplatePicker';

function CornerCard({ target }: { target: TargetOf<'vertex'> }): ReactNode {
  const at = vertexAt(useModel(), target);
  if (!at) return null;
  return (
    <Card title={`Corner ${target.index + 1}`} onRemove={() => removeTarget(target)}>
      <PointField label="Corner" value={at} onCommit={(to) => edit((model) => moveVertex(model, target, to))} />
    </Card>
  );
}

function HoleCard({ loop }: { loop: number }): ReactNode {
  const hole = loopAt(useModel(), loop);
  if (!hole) return null;
  const change = (action: (hole: Loop) => void): void => edit((model) => action(loopAt(model, loop) as Loop));
  return (
    <Card title={`Hole ${loop}`} onRemove={() => removeTarget({ kind: 'hole', loop })}>
      <PointField
        label="Hole centre"
        value={loopCentre(hole)}
        onCommit={(to) => change((each) => moveLoopTo(each, to))}
      />
      <LoopSizeFields
        name="Hole"
        loop={hole}
        onCommit={(axis, length) => change((each) => resizeLoop(each, axis, length))}
      />
    </Card>
  );
}

function SelectedPart(): ReactNode {
  const selected = useSelection((state) => state.selected);
  if (selected?.kind === 'vertex') return <CornerCard target={selected} />;
  return selected && 'loop' in selected && selected.loop > 0 && <HoleCard loop={selected.loop} />;
}

function resizePlate(axis: 0 | 1, length: number): void {
  edit((model) => resizeLoop(model.outline, axis, length));
  fitCamera();
}

function PlateSize(): ReactElement {
  const outline = useDocument(({ model }) => model.outline);
  return <LoopSizeFields name="Plate" loop={outline} onCommit={resizePlate} />;
}

export function ShapePanel(): ReactElement {
  const holes = useDocument(({ model }) => model.holes?.length ?? 0);
  return (
    <Section title="Shape" summary={holes > 0 ? counted(holes, 'hole') : undefined}>
      <TemplatePicker />
      <PlateSize />
      <SelectedPart />
    </Section>
  );
}

import type { ReactElement, ReactNode } from 'react';
import type { Loop, Point } from '../../model/types';
import { cornersIn } from '../commands/editing';
import { cornerAt } from '../edits/fillet';
import { loopAt, loopCentre, moveLoopTo, pathEdges, resizeLoop } from '../edits/loops';
import type { Target, TargetOf } from '../edits/target';
import { targetKey } from '../edits/target';
import { pageEditor } from '../sketch/page-editor';
import { controlAt, moveControl } from '../sketch/parts/control';
import { roundCorners } from '../sketch/parts/fillet';
import { edgesIn, moveGroup } from '../sketch/parts/group';
import { removeTarget } from '../sketch/parts/table';
import { moveVertex, vertexAt } from '../sketch/parts/vertex';
import { edit, useModel } from '../store/document';
import { useSelection } from '../store/selection';
import { Card } from '../ui/layout';
import { PointField } from '../ui/PointField';
import { QuantityField } from '../ui/QuantityField';
import { EdgeCard } from './EdgeCard';
import { LoopSizeFields } from './LoopSizeFields';
import { SupportSelect } from './SupportSelect';
import { useRefusal } from './use-refusal';

function FilletField({ group }: { group: Target[] }): ReactNode {
  const model = useModel();
  const [message, report] = useRefusal();
  const corners = cornersIn(group);
  if (!corners.some(({ loop, index }) => cornerAt(pathEdges(model, loop), index))) return null;
  return (
    <>
      <QuantityField
        label="Fillet radius"
        placeholder="Sharp"
        quantity="length"
        above={0}
        value={undefined}
        onCommit={(radius) => report(roundCorners(pageEditor, corners, radius))}
      />
      {message}
    </>
  );
}

function CornerCard({ target }: { target: TargetOf<'vertex'> }): ReactNode {
  const at = vertexAt(useModel(), target);
  if (!at) return null;
  const title = `${target.loop > 0 ? `Hole ${target.loop}, corner` : 'Corner'} ${target.index + 1}`;
  return (
    <Card title={title} onRemove={() => removeTarget(pageEditor, target)}>
      <PointField label="Corner" value={at} onCommit={(to) => edit((model) => moveVertex(model, target, to))} />
      <FilletField group={[target]} />
    </Card>
  );
}

function ControlCard({ target }: { target: TargetOf<'control'> }): ReactNode {
  const at = controlAt(useModel(), target);
  if (!at) return null;
  return (
    <Card title={`Curve point ${target.index + 1}`} onRemove={() => removeTarget(pageEditor, target)}>
      <PointField label="Curve point" value={at} onCommit={(to) => edit((model) => moveControl(model, target, to))} />
    </Card>
  );
}

function HoleCard({ loop }: { loop: number }): ReactNode {
  const hole = loopAt(useModel(), loop);
  if (!hole) return null;
  const target: Target = { kind: 'hole', loop };
  const change = (action: (hole: Loop) => void): void => edit((model) => action(loopAt(model, loop) as Loop));
  return (
    <Card title={`Hole ${loop}`} onRemove={() => removeTarget(pageEditor, target)}>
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
      <FilletField group={[target]} />
      <GroupSupport group={[target]} />
    </Card>
  );
}

function GroupSupport({ group }: { group: Target[] }): ReactNode {
  const edges = edgesIn(useModel(), group);
  return edges.length > 0 && <SupportSelect label="Support" edges={edges} springs />;
}

function GroupCard({ group }: { group: Target[] }): ReactElement {
  const model = useModel();
  const move = (by: Point): void => edit((draft) => moveGroup(model, draft, group, by));
  return (
    <Card title="Selection">
      <GroupSupport group={group} />
      <FilletField group={group} />
      <QuantityField label="Move by x" quantity="length" value={0} onCommit={(x) => move([x, 0])} />
      <QuantityField label="Move by y" quantity="length" value={0} onCommit={(y) => move([0, y])} />
    </Card>
  );
}

/** The numbers of whatever is selected. */
export function SelectionCards(): ReactNode {
  const group = useSelection((state) => state.group);
  const model = useModel();
  if (group.length > 1) return <GroupCard group={group} />;
  const [target] = group;
  if (!target) return null;
  // Keyed, so that text typed for one part is never committed to the next.
  const key = targetKey(target);
  if (target.kind === 'vertex') return <CornerCard key={key} target={target} />;
  if (target.kind === 'control') return <ControlCard key={key} target={target} />;
  if (target.kind === 'edge' && pathEdges(model, target.loop).length > 0) {
    return <EdgeCard key={key} loop={target.loop} edge={target.edge} />;
  }
  return 'loop' in target && target.loop > 0 && <HoleCard key={target.loop} loop={target.loop} />;
}

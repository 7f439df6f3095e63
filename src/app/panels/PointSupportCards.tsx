import { Plus } from 'lucide-react';
import type { ReactElement } from 'react';
import type { PointSupport } from '../../model/types';
import { openSpot } from '../edits/strays';
import { removeTarget } from '../sketch/parts/table';
import { currentModel, edit, useDocument } from '../store/document';
import { type TargetOf, useIsSelected } from '../store/selection';
import { Button } from '../ui/Button';
import { Card } from '../ui/layout';
import { PointField } from '../ui/PointField';

function SupportCard({ support, target }: { support: PointSupport; target: TargetOf<'support'> }): ReactElement {
  const title = `Point support ${target.index + 1}`;
  return (
    <Card title={title} selected={useIsSelected(target)} onRemove={() => removeTarget(target)}>
      <PointField
        label={title}
        value={support.at}
        onCommit={(at) => edit((model) => model.supports?.splice(target.index, 1, { ...support, at }))}
      />
    </Card>
  );
}

function addSupport(): void {
  const at = openSpot(currentModel());
  edit((model) => {
    model.supports = [...(model.supports ?? []), { type: 'point', at }];
  });
}

export function PointSupportCards(): ReactElement {
  const supports = useDocument(({ model }) => model.supports);
  return (
    <>
      {supports?.map((support, index) => {
        const target = { kind: 'support', index } as const;
        return support.type === 'point' && <SupportCard key={target.index} support={support} target={target} />;
      })}
      <Button look="filled" onClick={addSupport}>
        <Plus /> Add point support
      </Button>
    </>
  );
}

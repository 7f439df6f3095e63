import { Plus } from 'lucide-react';
import type { ReactElement } from 'react';
import type { Load } from '../../../model/types';
import { analysisView } from '../../results/table';
import { removeTarget } from '../../sketch/parts/table';
import { currentModel, edit, useDocument } from '../../store/document';
import { type TargetOf, useIsSelected } from '../../store/selection';
import { Button } from '../../ui/Button';
import { Card, Section } from '../../ui/layout';
import { Menu, MenuItem } from '../../ui/Menu';
import type { LoadKind } from './load-kind';
import { LOAD_KINDS } from './table';

function LoadCard({ load, target }: { load: Load; target: TargetOf<'load'> }): ReactElement {
  const kind = LOAD_KINDS[load.type];
  return (
    <Card
      inline
      title={kind?.label ?? `Load (${load.type})`}
      selected={useIsSelected(target)}
      onRemove={() => removeTarget(target)}
    >
      {kind && (
        <kind.Editor load={load} onChange={(next) => edit((model) => model.loads?.splice(target.index, 1, next))} />
      )}
    </Card>
  );
}

function addLoad(kind: LoadKind): void {
  const load = kind.create(currentModel());
  edit((model) => {
    model.loads = [...(model.loads ?? []), load];
  });
}

export function LoadsPanel(): ReactElement {
  const loads = useDocument(({ model }) => model.loads);
  const view = useDocument(({ model }) => analysisView(model));
  return (
    <Section title="Loads" summary={view.usesLoads ? 'Positive is down' : `No effect on ${view.label.toLowerCase()}`}>
      {loads?.map((load, index) => {
        const target = { kind: 'load', index } as const;
        return <LoadCard key={`${target.index}.${load.type}`} load={load} target={target} />;
      })}
      <Menu
        trigger={
          <Button look="filled">
            <Plus /> Add load
          </Button>
        }
      >
        {Object.values(LOAD_KINDS).map((kind) => (
          <MenuItem key={kind.label} label={kind.label} detail={kind.detail} onSelect={() => addLoad(kind)} />
        ))}
      </Menu>
    </Section>
  );
}

import { Plus } from 'lucide-react';
import type { ReactElement } from 'react';
import { place } from '../../placed/create';
import { analysisView } from '../../results/table';
import { useDocument } from '../../store/document';
import { Button } from '../../ui/Button';
import { Section } from '../../ui/layout';
import { Menu, MenuItem } from '../../ui/Menu';
import { ItemCards } from '../placed/ItemCards';
import { NEW_LOADS } from './table';

export function LoadsPanel(): ReactElement {
  const view = useDocument(({ model }) => analysisView(model));
  return (
    <Section title="Loads" summary={view.usesLoads ? 'Positive is down' : `No effect on ${view.label.toLowerCase()}`}>
      <ItemCards kind="load" />
      <Menu
        trigger={
          <Button look="filled">
            <Plus /> Add load
          </Button>
        }
      >
        {NEW_LOADS.map(({ label, detail, create }) => (
          <MenuItem key={label} label={label} detail={detail} onSelect={() => place('load', create)} />
        ))}
      </Menu>
    </Section>
  );
}

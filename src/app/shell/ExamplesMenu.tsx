import { ChevronDown } from 'lucide-react';
import type { ReactElement } from 'react';
import { EXAMPLES } from '../../model/examples';
import { openModel } from '../edits/open';
import { Button } from '../ui/Button';
import { Menu, MenuItem } from '../ui/Menu';

export function ExamplesMenu(): ReactElement {
  return (
    <Menu
      trigger={
        <Button>
          Examples <ChevronDown />
        </Button>
      }
    >
      {EXAMPLES.map(({ model, description, state }) => (
        <MenuItem key={model.name} label={model.name} detail={description} onSelect={() => openModel(model, state)} />
      ))}
    </Menu>
  );
}

import { Plus } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { columnsOf } from '../../engine/post/heads';
import type { Model, Support } from '../../model/types';
import { openSpot } from '../edits/strays';
import { addDrops } from '../placed/columns';
import { column, openSquare, place } from '../placed/create';
import { currentModel, edit, useDocument } from '../store/document';
import { Button } from '../ui/Button';
import { Menu, MenuItem, MenuRule } from '../ui/Menu';
import { ItemCards } from './placed/ItemCards';
import { ColumnGridDialog } from './slab/ColumnGridDialog';
import { FIRST_FOUNDATION } from './slab/FoundationFields';

function wall(model: Model): Support {
  const [from, [x]] = openSquare(model);
  return { type: 'line', from, to: [x, from[1]] };
}

function dropAll(): void {
  const model = currentModel();
  edit((draft) => addDrops(model, draft));
}

/** The supports away from the edges. */
export function PointSupportCards(): ReactElement {
  const [gridOpen, setGridOpen] = useState(false);
  const founded = useDocument(({ model }) => model.foundation !== undefined);
  const bare = useDocument(({ model }) => columnsOf(model).length > 1 && columnsOf(model).some(({ drop }) => !drop));
  const add = (create: (model: Model) => Support) => (): void => place('support', () => create(currentModel()));
  return (
    <>
      <ItemCards kind="support" />
      {bare && (
        <Button look="filled" onClick={dropAll}>
          Add drop panels to all columns
        </Button>
      )}
      <Menu
        trigger={
          <Button look="filled">
            <Plus /> Add support
          </Button>
        }
      >
        <MenuItem
          label="Point support"
          detail="A pin or a spring"
          onSelect={add((model) => ({ type: 'point', at: openSpot(model) }))}
        />
        <MenuItem label="Wall" detail="Rigid or elastic, along a line" onSelect={add(wall)} />
        <MenuItem
          label="Column"
          detail="Round or rectangular"
          onSelect={add((model) => column(model, openSpot(model)))}
        />
        <MenuItem label="Grid of columns…" detail="Many at once, in even bays" onSelect={() => setGridOpen(true)} />
        <MenuRule />
        <MenuItem
          label="Foundation"
          detail={founded ? 'The plate already has one' : 'An elastic bed under the whole plate'}
          disabled={founded}
          onSelect={() => edit((model) => Object.assign(model, { foundation: FIRST_FOUNDATION }))}
        />
      </Menu>
      {gridOpen && <ColumnGridDialog onClose={() => setGridOpen(false)} />}
    </>
  );
}

import { type ReactElement, useState } from 'react';
import { columnsOf } from '../../engine/post/heads';
import { ColumnGridDialog } from '../placed/views/column/ColumnGridDialog';
import { addDrops } from '../placed/views/column/edits';
import { currentModel, edit, useDocument } from '../store/document';
import { Button } from '../ui/Button';
import { AddMenu, MenuItem, MenuRule } from '../ui/Menu';
import { StartItems } from './placed/adding';
import { ItemCards } from './placed/ItemCards';
import { FIRST_FOUNDATION } from './slab/FoundationFields';

function dropAll(): void {
  const model = currentModel();
  edit((draft) => addDrops(model, draft));
}

/** The supports away from the edges. */
export function PointSupportCards(): ReactElement {
  const [gridOpen, setGridOpen] = useState(false);
  const founded = useDocument(({ model }) => model.foundation !== undefined);
  const bare = useDocument(({ model }) => columnsOf(model).length > 1 && columnsOf(model).some(({ drop }) => !drop));
  return (
    <>
      <ItemCards kind="support" />
      {bare && (
        <Button look="filled" onClick={dropAll}>
          Add drop panels to all columns
        </Button>
      )}
      <AddMenu label="Add support">
        <StartItems kind="support" />
        <MenuItem label="Grid of columns…" detail="Many at once, in even bays" onSelect={() => setGridOpen(true)} />
        <MenuRule />
        <MenuItem
          label="Foundation"
          detail={founded ? 'The plate already has one' : 'An elastic bed under the whole plate'}
          disabled={founded}
          onSelect={() => edit((model) => Object.assign(model, { foundation: FIRST_FOUNDATION }))}
        />
      </AddMenu>
      {gridOpen && <ColumnGridDialog onClose={() => setGridOpen(false)} />}
    </>
  );
}

import { Plus } from 'lucide-react';
import type { ReactElement } from 'react';
import type { ItemKind } from '../../../model/items';
import { place } from '../../placed/create';
import { startsOf } from '../../placed/table';
import { pageEditor } from '../../sketch/page-editor';
import { Button } from '../../ui/Button';
import { MenuItem } from '../../ui/Menu';

/** The entries of a menu that adds items of this kind. */
export function StartItems({ kind }: { kind: ItemKind }): ReactElement[] {
  return startsOf(kind).map(({ label, detail, create }) => (
    <MenuItem key={label} label={label} detail={detail} onSelect={() => place(pageEditor, kind, create)} />
  ));
}

/** For a kind that has one type. */
export function AddButton({ kind }: { kind: ItemKind }): ReactElement {
  const [{ label, create }] = startsOf(kind);
  return (
    <Button look="filled" onClick={() => place(pageEditor, kind, create)}>
      <Plus /> Add {label.toLowerCase()}
    </Button>
  );
}

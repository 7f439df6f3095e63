import type { ReactElement } from 'react';
import { place } from '../../placed/create';
import { startsOf } from '../../placed/table';
import { pageEditor } from '../../sketch/page-editor';
import { Button } from '../../ui/Button';
import { Columns, Note, Stack } from '../../ui/layout';

/** Stands in for the results of a plate without loads, and offers the usual ones in one click. */
export function LoadStarts({ children }: { children: string }): ReactElement {
  return (
    <Stack>
      <Note>{children}</Note>
      <Columns>
        {startsOf('load')
          .filter(({ usual }) => usual)
          .map(({ label, create }) => (
            <Button key={label} look="filled" onClick={() => place(pageEditor, 'load', create)}>
              Add {label.toLowerCase()}
            </Button>
          ))}
      </Columns>
    </Stack>
  );
}

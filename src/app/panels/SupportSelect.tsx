import type { ReactElement } from 'react';
import type { EdgeReference } from '../../geometry/domain-types';
import { SUPPORT_KINDS, SUPPORTS, setSupportKind, sharedKind } from '../edits/supports';
import { SupportIcon } from '../sketch/SupportedEdge';
import { edit, useDocument } from '../store/document';
import { Select } from '../ui/Select';
import { SpringFields } from './SpringFields';

const OPTIONS = SUPPORT_KINDS.map((kind) => ({ value: kind, ...SUPPORTS[kind], icon: <SupportIcon kind={kind} /> }));

interface Props {
  label: string;
  prefix?: string;
  edges: EdgeReference[];
  /** Also shows the stiffnesses, when all the edges rest on springs. */
  springs?: boolean;
}

/** One choice of support for all of `edges`. */
export function SupportSelect({ edges, springs, ...names }: Props): ReactElement {
  const kind = useDocument(({ model }) => sharedKind(model, edges));
  return (
    <>
      <Select
        {...names}
        placeholder="Mixed"
        value={kind}
        options={OPTIONS}
        onChange={(next) => edit((draft) => setSupportKind(draft, edges, next))}
      />
      {springs && kind === 'spring' && <SpringFields edges={edges} />}
    </>
  );
}

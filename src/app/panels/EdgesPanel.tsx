import { type ReactElement, useState } from 'react';
import type { EdgeReference } from '../../geometry/domain-types';
import type { Model } from '../../model/types';
import { edgeAt, edgeName, edgesOf, edgeTag, loopsOf, setSupport } from '../edits/loops';
import { newSupport, SUPPORT_KINDS, SUPPORTS, type SupportKind, supportKind } from '../edits/supports';
import { SupportIcon } from '../sketch/SupportedEdge';
import { currentModel, edit, useDocument } from '../store/document';
import { hover } from '../store/selection';
import { Button } from '../ui/Button';
import { Section, Stack } from '../ui/layout';
import { Select } from '../ui/Select';
import { PointSupportCards } from './PointSupportCards';
import styles from './panels.module.css';
import { SpringFields } from './SpringFields';

const LISTED_AT_FIRST = 12;

const OPTIONS = SUPPORT_KINDS.map((kind) => ({ value: kind, ...SUPPORTS[kind], icon: <SupportIcon kind={kind} /> }));

interface SupportSelectProps {
  label: string;
  prefix?: string;
  edges: EdgeReference[];
}

/** One choice of support for all of `edges`. */
function SupportSelect({ edges, ...names }: SupportSelectProps): ReactElement {
  const model = currentModel();
  const kinds = new Set(edges.map((edge) => supportKind(edgeAt(model, edge)?.support)));
  const change = (kind: SupportKind): void =>
    edit((draft) => {
      for (const edge of edges) {
        if (supportKind(edgeAt(draft, edge)?.support) !== kind) setSupport(draft, edge, newSupport(kind));
      }
    });
  const value = kinds.size === 1 ? [...kinds][0] : undefined;
  return <Select {...names} placeholder="Mixed" value={value} options={OPTIONS} onChange={change} />;
}

function EdgeRow({ edge }: { edge: EdgeReference }): ReactElement {
  const model = currentModel();
  const wide = supportKind(edgeAt(model, edge)?.support) === 'spring';
  return (
    <div data-wide={wide} onPointerEnter={() => hover({ kind: 'edge', ...edge })} onPointerLeave={() => hover(null)}>
      <Stack>
        <SupportSelect label={edgeName(model, edge)} prefix={edgeTag(model, edge)} edges={[edge]} />
        <SpringFields edge={edge} />
      </Stack>
    </div>
  );
}

/** All that the list shows. It stays the same through a drag, which therefore does not render the menus again. */
function layoutOf(model: Model): string {
  return loopsOf(model)
    .map((loop) => `${loop.type} ${edgesOf(loop).map(({ support }) => supportKind(support))}`)
    .join(';');
}

export function EdgesPanel(): ReactElement {
  const [showAll, setShowAll] = useState(false);
  useDocument(({ model }) => layoutOf(model));
  const edges = loopsOf(currentModel()).flatMap((each, loop) => edgesOf(each).map((_, edge) => ({ loop, edge })));
  const outer = edges.filter(({ loop }) => loop === 0);
  const round = outer.length === 1;
  const singly = round ? edges.slice(1) : edges;
  const listed = showAll ? singly : singly.slice(0, LISTED_AT_FIRST);
  return (
    <Section title="Edges">
      <SupportSelect label="Whole outline" edges={outer} />
      {round && <SpringFields edge={outer[0]} />}
      <div className={styles.edges}>
        {listed.map((edge) => (
          <EdgeRow key={`${edge.loop}.${edge.edge}`} edge={edge} />
        ))}
      </div>
      {listed.length < singly.length && <Button onClick={() => setShowAll(true)}>Show all {edges.length} edges</Button>}
      <PointSupportCards />
    </Section>
  );
}

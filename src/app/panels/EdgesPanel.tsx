import { type ReactElement, useState } from 'react';
import type { EdgeReference } from '../../geometry/domain-types';
import { counted, formatNumber } from '../../model/format';
import type { Model } from '../../model/types';
import { edgeAt, edgeName, edgesOf, edgeTag, loopsOf } from '../edits/loops';
import { repeatedHoleSizes, SUPPORT_KINDS, SUPPORTS, supportKind } from '../edits/supports';
import { allEdges } from '../placed/edge-ids';
import { currentModel, useDocument } from '../store/document';
import { useUnit } from '../store/preferences';
import { lighting, selectMany } from '../store/selection';
import { Button } from '../ui/Button';
import { Section, Stack } from '../ui/layout';
import { PointSupportCards } from './PointSupportCards';
import { SupportSelect } from './SupportSelect';
import styles from './shape.module.css';

/** Up to so many edges are listed at once, and more a page at a time on request. */
const PAGE = 12;
const MOST_HOLE_SIZES = 6;

function EdgeRow({ edge }: { edge: EdgeReference }): ReactElement {
  const model = currentModel();
  const wide = supportKind(edgeAt(model, edge)?.support) === 'spring';
  return (
    <div data-wide={wide} {...lighting({ kind: 'edge', ...edge })}>
      <Stack>
        <SupportSelect label={edgeName(model, edge)} prefix={edgeTag(model, edge)} edges={[edge]} springs />
      </Stack>
    </div>
  );
}

function EdgeRows({ edges }: { edges: EdgeReference[] }): ReactElement {
  return (
    <div className={styles.edges}>
      {edges.map((edge) => (
        <EdgeRow key={`${edge.loop}.${edge.edge}`} edge={edge} />
      ))}
    </div>
  );
}

/** Many edges fold into a count for each kind of support, which selects them. */
function EdgeList({ edges, of }: { edges: EdgeReference[]; of: string }): ReactElement {
  const [asked, setAsked] = useState<number | null>(null);
  if (edges.length <= PAGE) return <EdgeRows edges={edges} />;
  const model = currentModel();
  const pages = Math.ceil(edges.length / PAGE);
  const page = asked === null ? null : Math.min(asked, pages - 1);
  return (
    <>
      <div className={styles.buttons}>
        {SUPPORT_KINDS.map((kind) => {
          const own = edges.filter((edge) => supportKind(edgeAt(model, edge)?.support) === kind);
          const text = `${own.length} ${SUPPORTS[kind].label.toLowerCase()}`;
          const choose = (): void => selectMany(own.map((edge) => ({ kind: 'edge', ...edge })));
          return (
            own.length > 0 && (
              <Button key={kind} look="filled" aria-label={`Select ${text} of the ${of}`} onClick={choose}>
                {text}
              </Button>
            )
          );
        })}
        <Button
          aria-label={`List the ${counted(edges.length, 'edge')} of the ${of}`}
          aria-expanded={page !== null}
          onClick={() => setAsked(page === null ? 0 : null)}
        >
          {page === null ? 'List' : 'Fold'}
        </Button>
      </div>
      {page !== null && (
        <>
          <EdgeRows edges={edges.slice(page * PAGE, (page + 1) * PAGE)} />
          <div className={styles.actions}>
            <span>
              Page {page + 1} of {pages}
            </span>
            <Button onClick={() => setAsked((page + pages - 1) % pages)}>Previous</Button>
            <Button onClick={() => setAsked((page + 1) % pages)}>Next</Button>
          </div>
        </>
      )}
    </>
  );
}

/** Holes of one size are supported at once, as the bolts of a cover are. */
function HoleSizes(): ReactElement[] {
  const unit = useUnit('length');
  useDocument(({ model }) => JSON.stringify(repeatedHoleSizes(model)));
  return repeatedHoleSizes(currentModel())
    .slice(0, MOST_HOLE_SIZES)
    .map(({ diameter, edges }) => (
      <SupportSelect
        key={diameter}
        label={`${edges.length} × Ø ${formatNumber(diameter / unit.size, 4)}`}
        edges={edges}
      />
    ));
}

/** All that the list shows. It stays the same through a drag, which therefore does not render the menus again. */
function layoutOf(model: Model): string {
  return loopsOf(model)
    .map((loop) => `${loop.type} ${edgesOf(loop).map(({ support }) => supportKind(support))}`)
    .join(';');
}

export function EdgesPanel(): ReactElement {
  useDocument(({ model }) => layoutOf(model));
  const edges = allEdges(currentModel());
  const outer = edges.filter(({ loop }) => loop === 0);
  const inner = edges.slice(outer.length);
  const singly = outer.length === 1 ? [] : outer;
  const apart = inner.length > 1 || edges.length > PAGE;
  return (
    <Section title="Edges">
      <SupportSelect label="Whole outline" edges={outer} springs={outer.length === 1 || outer.length > PAGE} />
      <EdgeList edges={apart ? singly : [...singly, ...inner]} of="outline" />
      {apart && inner.length > 0 && (
        <>
          <SupportSelect label="All holes" edges={inner} springs={inner.length > PAGE} />
          <HoleSizes />
          <EdgeList edges={inner} of="holes" />
        </>
      )}
      <PointSupportCards />
    </Section>
  );
}

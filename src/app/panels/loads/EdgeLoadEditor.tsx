import { type ReactElement, useState } from 'react';
import type { EdgeReference } from '../../../geometry/domain-types';
import { loadCases } from '../../../model/load-cases';
import type { EdgeLoad } from '../../../model/types';
import { edgeAt, edgeName } from '../../edits/loops';
import { allEdges, ensureEdgeId, findEdge } from '../../placed/edge-ids';
import { without } from '../../placed/items';
import { edit, useModel } from '../../store/document';
import { Button } from '../../ui/Button';
import { ExpressionField } from '../../ui/ExpressionField';
import { Note, Stack } from '../../ui/layout';
import { Select } from '../../ui/Select';
import { heldParts, releaseFor } from '../membrane/in-plane';
import type { EditorProps } from '../placed/editor';
import { TimeField } from './TimeField';

const PARTS = [
  { key: 'force', label: 'Edge force', caption: 'Force', quantity: 'lineForce', inPlane: false },
  { key: 'moment', label: 'Edge moment', caption: 'Moment', quantity: 'moment', inPlane: false },
  { key: 'normal', label: 'Outward force', caption: 'Outward', quantity: 'lineForce', inPlane: true },
  { key: 'tangential', label: 'Force along the edge', caption: 'Along', quantity: 'lineForce', inPlane: true },
] as const;

const WAYS = { normal: 'across', tangential: 'along' };

const keyOf = ({ loop, edge }: EdgeReference): string => `${loop}.${edge}`;

export function EdgeLoadEditor(props: EditorProps<EdgeLoad>): ReactElement {
  const { item, onChange } = props;
  const model = useModel();
  const edges = allEdges(model);
  const own = findEdge(model, item.edge);
  const support = own && edgeAt(model, own)?.support;
  const [asked, setAsked] = useState(false);
  const held = own ? heldParts(item, edgeAt(model, own)) : [];
  // In-plane forces change the stiffness, so load cases would not add up with them.
  const hasCases = loadCases(model).length > 0;
  const inPlaneUsed =
    (!hasCases && (asked || model.analysis?.type === 'buckling')) ||
    item.normal !== undefined ||
    item.tangential !== undefined;

  function moveTo(key: string): void {
    const edge = edges.find((each) => keyOf(each) === key);
    const index = model.loads?.indexOf(item) ?? -1;
    if (!edge || index < 0) return;
    edit((draft) => draft.loads?.splice(index, 1, { ...item, edge: ensureEdgeId(draft, edge) }));
  }

  return (
    <>
      <Stack>
        <Select
          label="Loaded edge"
          prefix="on"
          placeholder="No edge"
          value={own && keyOf(own)}
          options={edges.map((edge) => ({ value: keyOf(edge), label: edgeName(model, edge) }))}
          onChange={moveTo}
        />
      </Stack>
      {PARTS.filter(({ inPlane }) => inPlaneUsed || !inPlane).map(({ key, label, caption, quantity }) => (
        <ExpressionField
          key={key}
          label={label}
          caption={caption}
          quantity={quantity}
          placeholder="None"
          value={item[key]}
          onCommit={(value) => onChange({ ...item, [key]: value })}
          onClear={() => onChange(without(item, key))}
        />
      ))}
      {!inPlaneUsed && !hasCases && (
        <Stack>
          <Button onClick={() => setAsked(true)}>Add in-plane forces</Button>
        </Stack>
      )}
      {inPlaneUsed && (
        <Note>A negative outward force compresses. A positive force along the edge has the plate on its left.</Note>
      )}
      {own && held.length > 0 && (
        <>
          <Note>
            This edge is held in the plane, so its support takes the force{' '}
            {held.map((part) => WAYS[part]).join(' and ')} it.
          </Note>
          <Stack>
            <Button look="filled" onClick={() => edit((draft) => releaseFor(draft, own, item))}>
              Let the edge move
            </Button>
          </Stack>
        </>
      )}
      {item.moment !== undefined && <Note>A sagging moment is positive.</Note>}
      {Boolean(item.force) && ['simple', 'simple-soft', 'clamped'].includes(String(support)) && (
        <Note>This edge is held, so the force goes straight into its support.</Note>
      )}
      <TimeField {...props} />
    </>
  );
}

import type { ReactNode } from 'react';
import { type ReactElement, useState } from 'react';
import type { EdgeReference } from '../../../geometry/domain-types';
import { times } from '../../../geometry/plane';
import type { GivenAmount } from '../../../model/items';
import { amountsOf, ITEMS } from '../../../model/items';
import { loadCases } from '../../../model/load-cases';
import type { EdgeLoad, Field, Model, Point } from '../../../model/types';
import { edgeAt, edgeName, edgesOf } from '../../edits/loops';
import { heldParts, inPlaneEdgeLoads, referenceForce, releaseFor } from '../../panels/membrane/in-plane';
import { toModel } from '../../sketch/camera';
import type { Station } from '../../sketch/paths';
import { beside, curvePoints, polyline, stations } from '../../sketch/paths';
import type { Editor } from '../../sketch/tools/editor';
import { edit, useModel } from '../../store/document';
import { Button } from '../../ui/Button';
import { Note, Stack } from '../../ui/layout';
import { Select } from '../../ui/Select';
import { roundValue } from '../create';
import { allEdges, EDGE_LOAD_INSET, ensureEdgeId, findEdge, loadedEdge } from '../edge-ids';
import { AmountField } from '../fields';
import { Arrow, ForceMark, MARK_SPACING, MomentMark, sharesAt, valueText } from '../marks';
import styles from '../placed.module.css';
import type { DrawingProps, FieldsProps, ItemView } from '../view';

/** What each part is called in the card, and before its value on the sketch. */
const CAPTIONS: Record<string, [card: string, sketch: string]> = {
  force: ['Force', ''],
  moment: ['Moment', ''],
  normal: ['Outward', 'outward '],
  tangential: ['Along', 'along '],
};

const partsOf = (load: EdgeLoad): GivenAmount[] => amountsOf(ITEMS['load.edge'], load);

const WAYS = { normal: 'across', tangential: 'along' };

const keyOf = ({ loop, edge }: EdgeReference): string => `${loop}.${edge}`;

function Fields({ item, onChange }: FieldsProps<EdgeLoad>): ReactElement {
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
      {partsOf(item)
        .filter(({ role }) => inPlaneUsed || role === 'load')
        .map((amount) => (
          <AmountField key={amount.key} caption={CAPTIONS[amount.key][0]} {...{ amount, item, onChange }} />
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
    </>
  );
}

function Drawing({ item, model, camera }: DrawingProps<EdgeLoad>): ReactNode {
  const edge = loadedEdge(model, item.edge);
  if (!edge) return null;
  const { force, moment } = item;
  const points = curvePoints(camera, edge.curve);
  const inset = (station: Station): Point => beside(station, edge.inward * EDGE_LOAD_INSET);
  const marks = stations(points, MARK_SPACING);
  const places = marks.map(({ at }) => toModel(camera, at));
  const [normal, tangential] = [sharesAt(item.normal, places), sharesAt(item.tangential, places)];
  return (
    <>
      <path className={styles.band} d={polyline(stations(points, 3).map(inset))} />
      {marks.map((station, index) => {
        const at = inset(station);
        // Where there are two parts, their marks take turns.
        const turns = moment && (!force || index % 2 === 1);
        const across = Boolean(item.normal) && (!item.tangential || index % 2 === 0);
        const share = across ? normal[index] : tangential[index];
        const [x, y] = times(station.along, edge.inward * Math.sign(share));
        return (
          <g key={String(at)}>
            {turns ? <MomentMark at={at} value={moment} /> : null}
            {!turns && force ? (
              <>
                <path className={styles.thin} d={polyline([station.at, at])} />
                <ForceMark at={at} value={force} radius={4.5} />
              </>
            ) : null}
            {Math.abs(share) >= 0.05 && (
              <Arrow at={at} along={across ? [-y, x] : [x, y]} length={5 + 12 * Math.abs(share)} />
            )}
          </g>
        );
      })}
    </>
  );
}

/** It changes the draft, since the edge may need an id. */
export function loadOnEdge(edge: EdgeReference, editor: Editor, draft: Model): EdgeLoad {
  const load: EdgeLoad = { type: 'edge', edge: ensureEdgeId(draft, edge) };
  // Only forces in the plane buckle a plate, and a model with load cases cannot have them.
  if (draft.analysis?.type !== 'buckling' || loadCases(draft).length > 0)
    return { ...load, force: roundValue(editor, 100, 'lineForce') };
  return { ...load, normal: -roundValue(editor, referenceForce(editor.model()), 'lineForce') };
}

function likeliestEdge(editor: Editor): EdgeReference {
  const [model, [selected, ...others]] = [editor.model(), editor.selection()];
  if (selected?.kind === 'edge' && others.length === 0) return selected;
  const [pushed, ...more] = inPlaneEdgeLoads(model).map(({ edge }) => findEdge(model, edge));
  const count = edgesOf(model.outline).length;
  // A lone force in the plane needs one on the opposite edge to balance it.
  if (model.analysis?.type === 'buckling' && pushed?.loop === 0 && more.length === 0)
    return { loop: 0, edge: (pushed.edge + (count >> 1)) % count };
  const edges = allEdges(model);
  return edges.find((edge) => (edgeAt(model, edge)?.support ?? 'free') === 'free') ?? edges[0];
}

export const edgeLoad: ItemView<EdgeLoad> = {
  starts: [
    {
      detail: 'A force and a moment along an edge',
      create: (editor, draft) => loadOnEdge(likeliestEdge(editor), editor, draft),
    },
  ],
  Fields,
  Drawing,
  mark: () => ({ size: [0, 14] }),
  caption: (load, { units }) =>
    partsOf(load)
      .flatMap(({ key, value, quantity }) =>
        value ? CAPTIONS[key][1] + valueText(value as Field, quantity, units) : [],
      )
      .join(', ') || 'No load',
  terms: { force: 'transverse', moment: 'moment', normal: 'outward', tangential: 'along the edge' },
};

import { type ReactElement, useState } from 'react';
import { holdsOf } from '../../../engine/defaults/holds';
import type { EdgeReference } from '../../../geometry/domain-types';
import { edgeAt, edgeName } from '../../edits/loops';
import { allEdges } from '../../placed/edge-ids';
import { edit, useDocument, useModel } from '../../store/document';
import { lighting } from '../../store/selection';
import { Note, Stack } from '../../ui/layout';
import { Segmented } from '../../ui/Segmented';
import { Select } from '../../ui/Select';
import { mobilityOf, setInPlane, setMobility } from './in-plane';
import styles from './membrane.module.css';

const MOBILITIES = [
  { value: 'immovable', label: 'Immovable', detail: 'Supported edges are held in the plane, as if welded or bolted' },
  { value: 'movable', label: 'Movable', detail: 'Edges slide in the plane, as in a gasket or on bearings' },
] as const;

const HOLDS = [
  { value: 'fixed', label: 'Held both ways', detail: 'No movement in the plane' },
  { value: 'normal', label: 'Held across', detail: 'Slides along the edge' },
  { value: 'tangential', label: 'Held along', detail: 'Moves in and out' },
  { value: 'free', label: 'Not held', detail: 'Moves freely in the plane' },
] as const;

/** More edges than this are set from the card of the one that is selected. */
const MOST_LISTED = 40;

export function InPlaneSelect({
  edge,
  ...names
}: {
  label: string;
  prefix?: string;
  edge: EdgeReference;
}): ReactElement {
  const value = useDocument(({ model }) => holdsOf(model)(edgeAt(model, edge)));
  return (
    <Select
      {...names}
      value={value}
      options={HOLDS}
      onChange={(next) => edit((model) => setInPlane(model, edge, next))}
    />
  );
}

export function MobilityChoice(): ReactElement {
  const mobility = useDocument(({ model }) => mobilityOf(model));
  return (
    <Segmented
      label="Edges in the plane"
      value={mobility}
      options={MOBILITIES}
      onChange={(next) => edit((model) => setMobility(model, next))}
    />
  );
}

function EdgeRows(): ReactElement {
  const model = useModel();
  const edges = allEdges(model);
  return (
    <div>
      {edges.slice(0, MOST_LISTED).map((edge) => (
        <div key={`${edge.loop}.${edge.edge}`} {...lighting({ kind: 'edge', ...edge })}>
          <Stack>
            <InPlaneSelect label={`${edgeName(model, edge)} in plane`} prefix={edgeName(model, edge)} edge={edge} />
          </Stack>
        </div>
      ))}
      {edges.length > MOST_LISTED && <Note>To set any other edge, click it on the sketch.</Note>}
    </div>
  );
}

export function InPlaneSupports(): ReactElement {
  const [open, setOpen] = useState(false);
  const mixed = useDocument(({ model }) => mobilityOf(model) === undefined);
  return (
    <>
      <h3 className={styles.subtitle}>Edges in the plane</h3>
      <MobilityChoice />
      <details className={styles.edges} onToggle={(event) => setOpen(event.currentTarget.open)}>
        <summary>Edge by edge{mixed && ' (they differ)'}</summary>
        {open && <EdgeRows />}
      </details>
    </>
  );
}

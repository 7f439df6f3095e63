import { type ReactElement, useState } from 'react';
import { headSize } from '../../../../engine/intent/storey';
import { columnsOf } from '../../../../engine/post/heads';
import { loopBounds } from '../../../../geometry/loops';
import { distance } from '../../../../geometry/plane';
import { counted } from '../../../../model/format';
import { toDigits } from '../../../../model/rounding';
import type { Model, Point } from '../../../../model/types';
import { tidy } from '../../../../model/units';
import { loopCentre, loopSize, loopsOf } from '../../../edits/loops';
import { onPlate } from '../../../edits/strays';
import { toScreen } from '../../../sketch/camera';
import { pageEditor } from '../../../sketch/page-editor';
import { loopPath } from '../../../sketch/paths';
import { edit, useModel } from '../../../store/document';
import { select } from '../../../store/selection';
import { Button } from '../../../ui/Button';
import { Dialog } from '../../../ui/Dialog';
import { Note, Stack } from '../../../ui/layout';
import { PointField } from '../../../ui/PointField';
import { HeadFields } from './ColumnFields';
import { type ColumnGrid, gridPoints, newColumn } from './edits';
import styles from './grid.module.css';

const MOST_IN_A_ROW = 30;
const PREVIEW: Point = [400, 150];

/** Even bays, with a quarter of one overhanging at each end. */
function evenGrid(model: Model, counts: Point): ColumnGrid {
  const [{ min }, size] = [loopBounds(model.outline), loopSize(model.outline)];
  const spacing = size.map((length, axis) => toDigits(length / (counts[axis] - 0.5), 2)) as Point;
  const first = size.map((length, axis) => tidy(min[axis] + (length - (counts[axis] - 1) * spacing[axis]) / 2));
  return { first: first as Point, spacing, counts };
}

function Preview({ model, points }: { model: Model; points: Point[] }): ReactElement {
  const [across, up] = loopSize(model.outline);
  const pixel = Math.max(across / PREVIEW[0], up / PREVIEW[1]);
  const camera = { centre: loopCentre(model.outline), pixel, width: across / pixel + 12, height: up / pixel + 12 };
  return (
    <svg
      className={styles.preview}
      viewBox={`0 0 ${camera.width} ${camera.height}`}
      role="img"
      aria-label="The new columns on the plate"
    >
      <path
        d={loopsOf(model)
          .map((loop) => loopPath(camera, loop))
          .join('')}
      />
      {points.map((at) => (
        <circle key={String(at)} transform={`translate(${toScreen(camera, at)})`} r={3} />
      ))}
    </svg>
  );
}

export function ColumnGridDialog({ onClose }: { onClose(): void }): ReactElement {
  const model = useModel();
  const [counts, setCounts] = useState<Point>([3, 3]);
  // Until they are typed, the spacing and the first column follow the counts.
  const [typed, setTyped] = useState<Partial<ColumnGrid>>({});
  const [head, setHead] = useState(() => newColumn([0, 0], pageEditor));
  const grid = { ...evenGrid(model, counts), ...typed };
  const [wanted, size] = [gridPoints(grid), headSize(head)];
  const isFree = (at: Point): boolean =>
    columnsOf(model).every((other) => distance(at, other.at) > (Math.max(...size) + Math.max(...headSize(other))) / 2);
  const crowded = counts.some((count, axis) => count > 1 && grid.spacing[axis] <= size[axis]);
  const points = crowded ? [] : wanted.filter((at) => onPlate(model, at) && isFree(at));

  function add(): void {
    edit((draft) => {
      draft.supports = [...(model.supports ?? []), ...points.map((at) => ({ ...head, at }))];
    });
    select({ kind: 'support', index: model.supports?.length ?? 0 });
    onClose();
  }

  return (
    <Dialog
      title="Grid of columns"
      onClose={onClose}
      footer={
        <Button look="primary" disabled={points.length === 0} onClick={add}>
          Add {counted(points.length, 'column')}
        </Button>
      }
    >
      <Stack>
        <Preview model={model} points={points} />
        <Note>Number of columns</Note>
        <PointField
          label="Columns along"
          quantity="number"
          whole
          min={1}
          max={MOST_IN_A_ROW}
          value={counts}
          onCommit={setCounts}
        />
        <Note>Spacing</Note>
        <PointField
          label="Spacing along"
          above={0}
          value={grid.spacing}
          onCommit={(spacing) => setTyped({ ...typed, spacing })}
        />
        <Note>Lower left column</Note>
        <PointField label="First column" value={grid.first} onCommit={(first) => setTyped({ ...typed, first })} />
        <Note>Section</Note>
        <HeadFields item={head} title="Column" onChange={setHead} />
        {points.length < wanted.length && (
          <Note>
            {crowded
              ? 'The columns would overlap. Space them further apart, or make them smaller.'
              : `${wanted.length - points.length} left out: off the plate, or on another column.`}
          </Note>
        )}
      </Stack>
    </Dialog>
  );
}

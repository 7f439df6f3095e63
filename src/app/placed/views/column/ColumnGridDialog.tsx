import { type ReactElement, useState } from 'react';
import { headSize } from '../../../../engine/intent/storey';
import { columnsOf } from '../../../../engine/post/heads';
import { flattenCurve, loopBounds, loopCurves } from '../../../../geometry/loops';
import { distance } from '../../../../geometry/plane';
import { counted } from '../../../../model/format';
import type { Model, Point } from '../../../../model/types';
import { tidy } from '../../../../model/units';
import { loopSize, loopsOf } from '../../../edits/loops';
import { onPlate } from '../../../edits/strays';
import { pageEditor } from '../../../sketch/page-editor';
import { polyline } from '../../../sketch/paths';
import { edit, useModel } from '../../../store/document';
import { select } from '../../../store/selection';
import { Button } from '../../../ui/Button';
import { Dialog } from '../../../ui/Dialog';
import { EntryField } from '../../../ui/EntryField';
import { Columns, Note, Stack } from '../../../ui/layout';
import { PointField } from '../../../ui/PointField';
import { QuantityField } from '../../../ui/QuantityField';
import { HeadFields } from './ColumnFields';
import { type ColumnGrid, gridPoints, newColumn } from './edits';
import styles from './grid.module.css';

const MOST_IN_A_ROW = 30;
const AXES = ['x', 'y'] as const;
const PREVIEW: Point = [400, 150];

/** Even bays, with a quarter of one overhanging at each end. */
function evenGrid(model: Model, counts: Point): ColumnGrid {
  const [{ min }, size] = [loopBounds(model.outline), loopSize(model.outline)];
  const spacing = size.map((length, axis) => Number((length / (counts[axis] - 0.5)).toPrecision(2))) as Point;
  const first = size.map((length, axis) => tidy(min[axis] + (length - (counts[axis] - 1) * spacing[axis]) / 2));
  return { first: first as Point, spacing, counts };
}

const isCount = (count: number): boolean => Number.isInteger(count) && count >= 1 && count <= MOST_IN_A_ROW;

function Preview({ model, points }: { model: Model; points: Point[] }): ReactElement {
  const [{ min, max }, [width, height]] = [loopBounds(model.outline), loopSize(model.outline)];
  const scale = Math.min(PREVIEW[0] / width, PREVIEW[1] / height);
  const shown = ([x, y]: Point): Point => [(x - min[0]) * scale, (max[1] - y) * scale];
  const loops = loopsOf(model).map((loop) => loopCurves(loop).flatMap((curve) => flattenCurve(curve, 0.3 / scale)));
  return (
    <svg
      className={styles.preview}
      viewBox={`-6 -6 ${width * scale + 12} ${height * scale + 12}`}
      role="img"
      aria-label="The new columns on the plate"
    >
      <path d={loops.map((loop) => `${polyline(loop.map(shown))}Z`).join('')} />
      {points.map((at) => (
        <circle key={String(at)} transform={`translate(${shown(at)})`} r={3} />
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
  const crowded = AXES.some((_, axis) => counts[axis] > 1 && grid.spacing[axis] <= size[axis]);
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
        <Columns>
          {AXES.map((name, axis) => (
            <EntryField<number>
              key={name}
              label={`Columns along ${name}`}
              prefix={name}
              shown={String(counts[axis])}
              explain={() => ({ unit: '' })}
              read={(text) =>
                isCount(Number(text))
                  ? { value: Number(text) }
                  : { problem: `Enter a whole number from 1 to ${MOST_IN_A_ROW}.` }
              }
              step={(count, steps) => (isCount(count + steps) ? count + steps : undefined)}
              onCommit={(count) => setCounts(counts.with(axis, count) as Point)}
            />
          ))}
        </Columns>
        <Note>Spacing</Note>
        <Columns>
          {AXES.map((name, axis) => (
            <QuantityField
              key={name}
              label={`Spacing along ${name}`}
              prefix={name}
              quantity="length"
              above={0}
              value={grid.spacing[axis]}
              onCommit={(step) => setTyped({ ...typed, spacing: grid.spacing.with(axis, step) as Point })}
            />
          ))}
        </Columns>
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

import { type ReactElement, useEffect, useMemo } from 'react';
import { FIELDS } from '../../../engine/field-names';
import { isNear, pointAt } from '../../../engine/post/points';
import type { CallOutput } from '../../../worker/calls/table';
import { useUnit } from '../../store/preferences';
import { Chart } from '../../ui/chart/Chart';
import { Note } from '../../ui/layout';
import { FIELD_ROWS, shortName } from '../fields/FieldPicker';
import { formatReading } from '../fields/format';
import { useFieldUnit } from '../fields/use-field-unit';
import { useOverlays } from '../overlay/overlays';

interface Props {
  cut: CallOutput<'cut'>;
  normalised: boolean;
  height?: number;
}

/** The chosen field along the cut, over the others of its row in the picker. */
export function CutChart({ cut, normalised, height }: Props): ReactElement {
  const { field, accuracy, singular, reach, points } = cut;
  const [{ size, symbol }, length] = [useFieldUnit(field, normalised), useUnit('length')];
  const x = useMemo(() => cut.distances.map((distance) => distance / length.size), [cut, length.size]);
  const series = useMemo(() => {
    const others = Object.values(FIELD_ROWS).find((row) => row.includes(cut.field)) ?? [];
    // Round-off along a held edge would otherwise be stretched to fill the chart.
    const noise = 1e-9 * cut.accuracy.scale;
    return [cut.field, ...others.filter((name) => name !== cut.field)].map((name, index) => ({
      label: shortName(name),
      values: cut.fields[name].map((value) => (Math.abs(value) < noise ? 0 : value / size)),
      faint: index > 0,
      filled: index === 0,
    }));
  }, [cut, size]);
  useEffect(() => () => useOverlays.setState({ cutCursor: null }), []);

  const nearSingular = (index: number): boolean => isNear(pointAt(points, index), singular, reach);
  return (
    <>
      <Chart
        label={`${FIELDS[field].label} along the cut`}
        x={x}
        series={series}
        height={height}
        xAxis={{ label: `From A (${length.symbol})` }}
        yAxis={{ label: normalised ? 'w / max' : `${FIELDS[field].symbol} (${symbol})` }}
        format={(value, index) =>
          formatReading(
            { value: value * size, accuracy, nearSingular: nearSingular(index), underHead: cut.underHead[index] },
            { size, symbol },
          )
        }
        onCursor={(index) =>
          useOverlays.setState({ cutCursor: index === null || index >= x.length ? null : pointAt(points, index) })
        }
      />
      {cut.underHead.includes(true) && <Note>The curve breaks under the rigid heads of columns.</Note>}
      {x.some((_, index) => nearSingular(index)) && (
        <Note>The cut passes a singular point. The height of the peak there means nothing.</Note>
      )}
    </>
  );
}

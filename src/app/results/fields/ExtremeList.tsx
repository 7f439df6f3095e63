import { Crosshair } from 'lucide-react';
import { type ReactElement, useMemo } from 'react';
import { FIELDS } from '../../../engine/field-names';
import { accuracyOf, extremeFinding, marginOf } from '../../../engine/post/accuracy';
import { isNear } from '../../../engine/post/points';
import { counted, formatMargin, formatQuantity } from '../../../model/format';
import { type Answer, useStatus } from '../../store/results';
import { IconButton } from '../../ui/Button';
import { Note } from '../../ui/layout';
import { type Pin, useDrawn, useOverlays } from '../overlay/overlays';
import { Group } from '../parts/Group';
import { useStyle, writeApart, writePlace } from '../parts/style';
import { Toggle } from '../parts/Toggle';
import { useAsked } from '../parts/use-asked';
import { showsLinearOnly } from '../static/shown-loadings';
import styles from './fields.module.css';
import { refinesAtProbes } from './offered-fields';
import { addProbe, hasProbeAt } from './probe-edits';
import { useFieldUnit } from './use-field-unit';

const MOST_SINGULAR_PINS = 4;
/** Against the reach of a singular point. The four corners of a column's head share one pin. */
const PINS_APART = 2;

/** The greatest and least values of the field on show, which it also pins on the plate. */
export function ExtremeList({ answer }: { answer: Answer }): ReactElement | null {
  const { state, field: wanted } = answer.picture;
  const { reply, current } = useAsked(answer, 'extremes', [state, wanted]);
  const field = reply?.field ?? wanted;
  const marked = useOverlays(({ showPins }) => showPins);
  const solved = useStatus() === 'solved';
  const { size } = answer.surface.frame;
  const [unit, style] = [useFieldUnit(field), useStyle(size)];
  const linear = showsLinearOnly(answer);

  const rows = useMemo(() => {
    if (!reply) return [];
    return Object.entries({ Max: reply.high, Min: reply.low }).flatMap(([name, extreme]) => {
      if (!extreme) return [];
      // A note below says when there is no estimate.
      const text = writeApart({ ...extremeFinding(reply.field, extreme, reply.accuracy), rough: false }, style).value;
      return { ...extreme, name, text, margin: marginOf(accuracyOf(extreme, reply.accuracy)) ?? 0 };
    });
  }, [reply, style]);
  const pins = useMemo((): Pin[] | null => {
    if (!reply || !current || !marked) return null;
    const away = reply.unbounded.length > 0 ? ' elsewhere' : '';
    const peaks = rows.filter(({ text, name, onRim }) => {
      return text !== '0' && !onRim && (name === 'Max' || FIELDS[reply.field].signed);
    });
    const apart: Pin['at'][] = [];
    for (const at of reply.unbounded) if (!isNear(at, apart, PINS_APART * reply.reach)) apart.push(at);
    return [
      ...apart.slice(0, MOST_SINGULAR_PINS).map((at) => ({ at, label: 'Unbounded' })),
      ...peaks.map(({ at, name, text }) => ({
        at,
        label: `${name}${away} ${text} ${unit.symbol}${linear ? ' (linear)' : ''}`,
      })),
    ];
  }, [reply, current, marked, rows, unit.symbol, linear]);
  useDrawn('pins', pins);
  if (!reply) return null;

  const { symbol, quantity } = FIELDS[field];
  const bounds = new Set(rows.flatMap(({ margin }) => (margin > 0 ? formatMargin(margin, unit) : [])));
  const [worst, ...others] = reply.unbounded;
  const mark = <Toggle label="Mark" checked={marked} onChange={(showPins) => useOverlays.setState({ showPins })} />;
  return (
    <Group title="Extremes" actions={mark} stale={!current}>
      {worst && (
        <p className={styles.caution}>
          <b>{symbol} has no finite extreme to rely on.</b> Plate theory makes the{' '}
          {quantity === 'stress' ? 'stresses' : `${quantity} field`} unbounded at {writePlace(worst, style)}
          {others.length > 0 && ` and ${counted(others.length, 'more point')}`}. These values lie at least{' '}
          {formatQuantity(reply.reach, style.unit('length', 0), 2)} away.
        </p>
      )}
      {rows.map(({ name, at, text, onRim, governing }) => (
        <div key={name} className={styles.extreme}>
          <span>{worst ? `${name} elsewhere` : `${name} ${symbol}`}</span>
          <p>
            <b>{text}</b> {unit.symbol}
          </p>
          {text !== '0' && (
            <Note>{`at ${writePlace(at, style)}${onRim ? ', and growing nearer in' : ''}${governing ? `, from ${governing}` : ''}`}</Note>
          )}
          <IconButton
            label={`Put a probe at the ${name.toLowerCase()}imum`}
            disabled={text === '0' || !solved || !current || hasProbeAt(answer.model, at, size)}
            onClick={() => addProbe(at)}
          >
            <Crosshair />
          </IconButton>
        </div>
      ))}
      {rows.length === 0 && !worst && <Note>This section has no thickness, so it has no stresses.</Note>}
      {rows.length > 0 && field !== 'w' && (
        <Note>
          {bounds.size > 0 ? `Good to about ${[...bounds].join(' and ')}.` : 'No error estimate.'}
          {refinesAtProbes(answer.result) && ' A probe there has the mesh refined for it.'}
        </Note>
      )}
    </Group>
  );
}

import { Crosshair } from 'lucide-react';
import { type ReactElement, useMemo } from 'react';
import { FIELDS } from '../../../engine/field-names';
import { accuracyOf, marginOf } from '../../../engine/post/accuracy';
import { isNear } from '../../../engine/post/survey';
import { formatMargin, formatPlace, formatQuantity } from '../../../model/format';
import { useUnit } from '../../store/preferences';
import { type Answer, useStatus } from '../../store/results';
import { IconButton } from '../../ui/Button';
import { Note } from '../../ui/layout';
import { type Pin, useDrawn, useOverlays } from '../overlay/overlays';
import { Group } from '../parts/Group';
import { Toggle } from '../parts/Toggle';
import { useAsked } from '../parts/use-asked';
import { showsLinearOnly } from '../static/shown-loadings';
import styles from './fields.module.css';
import { formatExtreme } from './format';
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
  const [unit, length] = [useFieldUnit(field), useUnit('length')];
  const marked = useOverlays(({ showPins }) => showPins);
  const solved = useStatus() === 'solved';
  const { size } = answer.surface.frame;

  const linear = showsLinearOnly(answer);

  const rows = useMemo(() => {
    if (!reply) return [];
    const { high, low, accuracy } = reply;
    return Object.entries({ Max: high, Min: low }).flatMap(([name, extreme]) =>
      extreme ? [{ ...extreme, name, text: formatExtreme(extreme, accuracy, unit) }] : [],
    );
  }, [reply, unit]);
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
  const margins = rows.map((row) => marginOf(accuracyOf(row, reply.accuracy)) ?? 0);
  const bounds = new Set(margins.filter((margin) => margin > 0).map((margin) => formatMargin(margin, unit)));
  const [worst, ...others] = reply.unbounded;
  const place = (at: Pin['at']): string => `${formatPlace(at, length, size)} ${length.symbol}`;
  const mark = <Toggle label="Mark" checked={marked} onChange={(showPins) => useOverlays.setState({ showPins })} />;
  return (
    <Group title="Extremes" actions={mark} stale={!current}>
      {worst && (
        <p className={styles.caution}>
          <b>{symbol} has no finite extreme to rely on.</b> Plate theory makes the{' '}
          {quantity === 'stress' ? 'stresses' : `${quantity} field`} unbounded at {place(worst)}
          {others.length > 0 && ` and ${others.length} more ${others.length > 1 ? 'points' : 'point'}`}. These values
          lie at least {formatQuantity(reply.reach, length, 2)} away.
        </p>
      )}
      {rows.map(({ name, at, text, onRim, governing }) => (
        <div key={name} className={styles.extreme}>
          <span>{worst ? `${name} elsewhere` : `${name} ${symbol}`}</span>
          <p>
            <b>{text}</b> {unit.symbol}
          </p>
          {text !== '0' && (
            <Note>{`at ${place(at)}${onRim ? ', and growing nearer in' : ''}${governing ? `, from ${governing}` : ''}`}</Note>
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

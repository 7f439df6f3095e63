import type { ReactElement } from 'react';
import type { PartOptions } from '../../io/drawings/parts';
import styles from './import.module.css';
import type { Reading } from './reader.worker';

function Check({
  label,
  checked,
  onChange,
}: {
  label: string;
  checked?: boolean;
  onChange(on: boolean): void;
}): ReactElement {
  return (
    <label className={styles.check}>
      <input type="checkbox" checked={checked ?? false} onChange={({ target }) => onChange(target.checked)} />
      {label}
    </label>
  );
}

interface Props {
  reading: Reading;
  options: PartOptions;
  onChange(options: PartOptions): void;
}

/** Only the choices that would change something in this drawing. */
export function ReadingOptions({ reading: { source, found }, options, onChange }: Props): ReactElement {
  const layers = source?.layers ?? [];
  const read = options.layers ?? layers;
  const setLayer = (layer: string, on: boolean): void =>
    onChange({ ...options, layers: on ? [...read, layer] : read.filter((other) => other !== layer) });
  return (
    <>
      {Boolean(found?.facetRuns) && (
        <Check
          label="Turn facets into curves"
          checked={options.fitCurves}
          onChange={(fitCurves) => onChange({ ...options, fitCurves })}
        />
      )}
      {found?.mayHaveBorder && (
        <Check
          label="Skip the outermost loop"
          checked={options.skipBorder}
          onChange={(skipBorder) => onChange({ ...options, skipBorder })}
        />
      )}
      {layers.length > 1 && (
        <fieldset className={styles.layers}>
          <legend>Layers</legend>
          {layers.map((layer) => (
            <Check
              key={layer}
              label={layer || 'No layer'}
              checked={read.includes(layer)}
              onChange={(on) => setLayer(layer, on)}
            />
          ))}
        </fieldset>
      )}
    </>
  );
}

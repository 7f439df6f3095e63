import type { ReactElement } from 'react';
import type { PartOptions } from '../../io/drawings/parts';
import { Toggle } from '../results/parts/Toggle';
import { Select } from '../ui/Select';
import styles from './import.module.css';
import type { Reading } from './reader.worker';

type Facets = NonNullable<PartOptions['facets']>;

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
  const { fine = 0, coarse = 0 } = found?.facetRuns ?? {};
  const { facets = 'fine' } = options;
  const choices: { value: Facets; label: string; offered: boolean }[] = [
    { value: 'none', label: 'Keep straight', offered: fine > 0 },
    {
      value: 'fine',
      label: fine === 0 ? 'Keep straight' : coarse > 0 ? 'Curve the fine ones' : 'Turn into curves',
      offered: true,
    },
    { value: 'all', label: fine > 0 ? 'Curve them all' : 'Turn into curves', offered: coarse > 0 },
  ];
  const facetChoices = choices.filter(({ value, offered }) => offered || value === facets);
  return (
    <>
      {facetChoices.length > 1 && (
        <Select<Facets>
          label="Facets"
          value={facets}
          options={facetChoices}
          onChange={(facets) => onChange({ ...options, facets })}
        />
      )}
      {found?.mayHaveBorder && (
        <Toggle
          label="Skip the outermost loop"
          checked={options.skipBorder ?? false}
          onChange={(skipBorder) => onChange({ ...options, skipBorder })}
        />
      )}
      {layers.length > 1 && (
        <fieldset className={styles.layers}>
          <legend>Layers</legend>
          {layers.map((layer) => (
            <Toggle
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

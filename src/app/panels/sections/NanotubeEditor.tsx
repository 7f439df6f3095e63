import type { ReactElement } from 'react';
import { formatNumber } from '../../../model/format';
import { materialSignature, NANOTUBE_PRESETS } from '../../../model/materials';
import type { NanotubeSection } from '../../../model/types';
import { fieldsOf } from '../../ui/bind';
import { Card, Note } from '../../ui/layout';
import { QuantityField } from '../../ui/QuantityField';
import { Segmented } from '../../ui/Segmented';
import { Select } from '../../ui/Select';
import { MaterialConstants } from '../MaterialFields';
import type { SectionEditorProps } from './editor-props';
import { Fold } from './Fold';
import { GradingPicture } from './GradingPicture';
import { Matrices } from './Matrices';
import { ShearFactor } from './ShearFactor';

const PATTERNS = [
  { value: 'UD', label: 'UD', detail: 'Uniform' },
  { value: 'FG-V', label: 'FG-V', detail: 'Richest at the bottom face' },
  { value: 'FG-O', label: 'FG-O', detail: 'Richest at the mid-plane' },
  { value: 'FG-X', label: 'FG-X', detail: 'Richest at both faces' },
] as const;

const PRESETS = NANOTUBE_PRESETS.map(({ volumeFraction }, index) => ({
  value: String(index),
  label: `${formatNumber(100 * volumeFraction)} % in PmPV`,
}));

function mixtureOf({ volumeFraction, efficiency, matrix, nanotube }: (typeof NANOTUBE_PRESETS)[number]): string {
  return [volumeFraction, ...efficiency, materialSignature(matrix), materialSignature(nanotube)].join();
}

export function NanotubeEditor({ section, onChange }: SectionEditorProps<NanotubeSection>): ReactElement {
  const change = (changes: Partial<NanotubeSection>): void => onChange({ ...section, ...changes });
  const field = fieldsOf(section, onChange);
  const preset = NANOTUBE_PRESETS.findIndex((mixture) => mixtureOf(mixture) === mixtureOf(section));
  return (
    <>
      <QuantityField label="Thickness" quantity="thickness" above={0} {...field('thickness')} />
      <Select
        label="Preset"
        placeholder="Custom"
        value={String(preset)}
        options={PRESETS}
        onChange={(index) => change(NANOTUBE_PRESETS[Number(index)])}
      />
      <Segmented
        label="Grading"
        value={section.pattern}
        options={PATTERNS}
        onChange={(pattern) => change({ pattern })}
      />
      <GradingPicture section={section} />
      <QuantityField label="Angle of tubes" quantity="angle" {...field('angle')} value={section.angle ?? 0} />
      <Fold title="Mixture" open={preset < 0}>
        <QuantityField
          label="Volume fraction"
          caption="Fraction"
          quantity="percent"
          min={0}
          max={section.pattern === 'UD' ? 1 : 0.5}
          {...field('volumeFraction')}
        />

        {['η₁', 'η₂', 'η₃'].map((symbol, index) => (
          <QuantityField
            key={symbol}
            label={`Efficiency ${index + 1}`}
            caption={`Efficiency ${symbol}`}
            quantity="number"
            above={0}
            value={section.efficiency[index]}
            onCommit={(value) =>
              change({ efficiency: section.efficiency.with(index, value) as NanotubeSection['efficiency'] })
            }
          />
        ))}

        <Note>The efficiencies are fitted to one volume fraction and one pair of materials. Change them together.</Note>
        <Card title="Matrix">
          <MaterialConstants material={section.matrix} onChange={(matrix) => change({ matrix })} />
        </Card>
        <Card title="Tubes">
          <MaterialConstants material={section.nanotube} onChange={(nanotube) => change({ nanotube })} />
        </Card>
      </Fold>
      <Fold title="Matrices and shear factor">
        <Matrices section={section} />
        <ShearFactor section={section} onChange={onChange} />
      </Fold>
    </>
  );
}

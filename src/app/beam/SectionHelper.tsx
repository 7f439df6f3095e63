import { Popover as Primitive } from 'radix-ui';
import type { ReactElement } from 'react';
import * as z from 'zod/mini';
import { ALL_MATERIALS, type MaterialKey } from '../../model/materials';
import { positive } from '../../model/schema/parts';
import { MATERIAL_OPTIONS } from '../panels/MaterialFields';
import { editBeam } from '../store/document';
import { documentStore } from '../store/scopes';
import { Button } from '../ui/Button';
import { fieldsOf } from '../ui/bind';
import { Note } from '../ui/layout';
import { Popover, PopoverContent, PopoverTrigger } from '../ui/Popover';
import { QuantityField, QuantityReadout } from '../ui/QuantityField';
import { Segmented } from '../ui/Segmented';
import { Select } from '../ui/Select';
import styles from './beam.module.css';
import { type CrossSection, sectionProperties } from './cross-section';

const SHAPES = [
  { value: 'rectangle', label: 'Rectangle' },
  { value: 'round', label: 'Round' },
  { value: 'tube', label: 'Tube' },
] as const;
const MATERIALS = MATERIAL_OPTIONS.map(({ detail: _, ...option }) => option);

/** The model holds only what comes of it, so the section is remembered beside it. */
const useSection = documentStore<CrossSection & { material: MaterialKey }>(
  () => ({
    material: 'steel',
    shape: 'rectangle',
    width: 0.04,
    depth: 0.06,
    wall: 0.004,
  }),
  {
    saved: {
      name: 'crossSection',
      fields: {
        material: z.enum(MATERIAL_OPTIONS.map(({ value }) => value)),
        shape: z.enum(SHAPES.map(({ value }) => value)),
        width: positive,
        depth: positive,
        wall: positive,
      },
    },
  },
);

export function SectionHelper(): ReactElement {
  const section = useSection();
  const { shape, material, depth, wall } = section;
  const properties = sectionProperties(section, ALL_MATERIALS[material].material);
  const solidTube = shape === 'tube' && 2 * wall > depth;
  const field = fieldsOf(section, (next) => useSection.setState(next));
  const size = (label: string, key: 'width' | 'depth' | 'wall'): ReactElement => (
    <QuantityField label={label} quantity="thickness" above={0} {...field(key)} />
  );
  const shown = solidTube ? undefined : properties;
  return (
    <Popover>
      <PopoverTrigger asChild>
        <Button look="filled">From a section…</Button>
      </PopoverTrigger>
      <PopoverContent aria-label="Cross-section" align="start">
        <div className={styles.helper}>
          <Segmented
            label="Shape"
            value={shape}
            options={SHAPES}
            onChange={(next) => useSection.setState({ shape: next })}
          />
          <Select
            label="Material"
            value={material}
            options={MATERIALS}
            onChange={(next) => useSection.setState({ material: next })}
          />
          {shape === 'rectangle' && size('Width', 'width')}
          {size(shape === 'rectangle' ? 'Depth' : 'Diameter', 'depth')}
          {shape === 'tube' && size('Wall', 'wall')}
          {solidTube && <Note>The wall is thicker than the radius. Make it thinner, or choose Round.</Note>}
          <QuantityReadout label="EI" quantity="rigidity" value={shown?.EI} />
          <QuantityReadout label="Mass" quantity="lineMass" value={shown?.massPerLength} />
          <QuantityReadout label="EA" quantity="force" value={shown?.EA} />
          <Primitive.Close asChild>
            <Button
              look="primary"
              disabled={solidTube}
              onClick={() => editBeam((beam) => Object.assign(beam, properties))}
            >
              Use this section
            </Button>
          </Primitive.Close>
        </div>
      </PopoverContent>
    </Popover>
  );
}

import { upperFirst } from 'es-toolkit';
import type { ReactElement } from 'react';
import { directed, SURFACE_SHAPES, surfaceField } from '../../engine/intent/surface';
import type { Model, SurfacePreset } from '../../model/types';
import { roundStep } from '../../model/units';
import { loopSize } from '../edits/loops';
import { currentModel, edit, useDocument } from '../store/document';
import { useView } from '../store/view';
import { assign, fieldsOf, optional } from '../ui/bind';
import { ExpressionField } from '../ui/ExpressionField';
import { Note, Section } from '../ui/layout';
import { QuantityField } from '../ui/QuantityField';
import { Segmented } from '../ui/Segmented';

const SHAPES = (['flat', ...SURFACE_SHAPES] as const).map((value) => ({
  value,
  label: upperFirst(value),
}));

const DIRECTIONS = [
  { value: 'x', label: 'Crown along x' },
  { value: 'y', label: 'Crown along y' },
] as const;

/** Against the plan's shorter side. */
const USUAL_RISE = 0.1;

function setSurface(surface?: Model['surface']): void {
  if (currentModel().analysis?.type !== 'static') useView.setState({ state: 0 });
  edit((model) => {
    assign(model, 'surface', surface);
    if (surface !== undefined) model.analysis = { type: 'static' };
  });
}

function setShape(type: SurfacePreset['type'], before?: SurfacePreset): void {
  const model = currentModel();
  const rise = before?.rise ?? roundStep(USUAL_RISE * Math.min(...loopSize(model.outline)));
  setSurface(directed({ ...before, type, rise }, model));
}

export function SurfacePanel(): ReactElement {
  const surface = useDocument(({ model }) => model.surface);
  // A flat plate does not watch its outline, so that a drag does not render this.
  const outline = useDocument(({ model }) => (model.surface === undefined ? undefined : model.outline));
  const preset = typeof surface === 'object' && outline ? directed(surface, { outline }) : undefined;
  const shape = surface === undefined ? 'flat' : preset?.type;
  const summary = SHAPES.find(({ value }) => value === shape)?.label ?? 'Formula';
  return (
    <Section title="Surface" summary={summary} folded={surface === undefined}>
      <Segmented
        label="Surface shape"
        value={shape}
        options={SHAPES}
        onChange={(next) => (next === 'flat' ? setSurface(undefined) : setShape(next, preset))}
      />
      {preset && <QuantityField label="Rise" quantity="length" {...fieldsOf(preset, setSurface)('rise')} />}
      {preset && preset.type !== 'dome' && (
        <Segmented
          label="Direction of the crown"
          value={preset.along}
          options={DIRECTIONS}
          onChange={(along) => setSurface({ ...preset, along })}
        />
      )}
      <ExpressionField
        label="z(x, y)"
        quantity="length"
        {...optional(outline && surfaceField({ surface, outline }), setSurface, 'Flat')}
      />
      <Note>
        z points down, as loads do. A curved surface makes the plate a shell, which is solved for bending only.
      </Note>
    </Section>
  );
}

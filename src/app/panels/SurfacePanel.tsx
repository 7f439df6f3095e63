import type { ReactElement } from 'react';
import { loopBounds } from '../../geometry/loops';
import { recogniseSurface, SURFACE_SHAPES, type SurfaceShape, surfaceFormula } from '../../model/surfaces';
import type { Field } from '../../model/types';
import { roundStep } from '../../model/units';
import { currentModel, edit, useDocument } from '../store/document';
import { useView } from '../store/view';
import { ExpressionField } from '../ui/ExpressionField';
import { Note, Section } from '../ui/layout';
import { QuantityField } from '../ui/QuantityField';
import { Segmented } from '../ui/Segmented';

const SHAPES = (['flat', ...SURFACE_SHAPES] as const).map((value) => ({
  value,
  label: value[0].toUpperCase() + value.slice(1),
}));

/** Against the plan's shorter side. */
const USUAL_RISE = 0.1;

function setSurface(surface: Field | undefined): void {
  if (currentModel().analysis?.type !== 'static') useView.setState({ state: 0 });
  edit((model) => {
    if (surface === undefined) {
      delete model.surface;
      return;
    }
    model.surface = surface;
    model.analysis = { type: 'static' };
  });
}

function setShape(shape: SurfaceShape, rise?: number): void {
  const plan = loopBounds(currentModel().outline);
  const shorter = Math.min(plan.max[0] - plan.min[0], plan.max[1] - plan.min[1]);
  setSurface(surfaceFormula(shape, rise ?? roundStep(USUAL_RISE * shorter), plan));
}

export function SurfacePanel(): ReactElement {
  const surface = useDocument(({ model }) => model.surface);
  // A flat plate does not watch its outline, so that a drag does not render this.
  const outline = useDocument(({ model }) => (model.surface === undefined ? undefined : model.outline));
  const preset = surface !== undefined && outline ? recogniseSurface(surface, loopBounds(outline)) : undefined;
  const shape = surface === undefined ? 'flat' : preset?.shape;
  const summary = SHAPES.find(({ value }) => value === shape)?.label ?? 'Formula';
  return (
    <Section title="Surface" summary={summary} folded={surface === undefined}>
      <Segmented
        label="Surface shape"
        value={shape}
        options={SHAPES}
        onChange={(next) => (next === 'flat' ? setSurface(undefined) : setShape(next, preset?.rise))}
      />
      {preset && (
        <QuantityField
          label="Rise"
          quantity="length"
          value={preset.rise}
          onCommit={(rise) => setShape(preset.shape, rise)}
        />
      )}
      <ExpressionField
        label="z(x, y)"
        quantity="length"
        placeholder="Flat"
        value={surface}
        onCommit={setSurface}
        onClear={() => setSurface(undefined)}
      />
      <Note>
        z points down, as loads do. A curved surface makes the plate a shell, which is solved for bending only.
      </Note>
    </Section>
  );
}

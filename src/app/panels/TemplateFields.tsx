import type { ReactElement } from 'react';
import { type Parameter, rangeOf } from '../../geometry/templates/parameters';
import { type Recognised, recogniseTemplates } from '../../geometry/templates/recognise';
import type { Shape, TemplateName } from '../../geometry/templates/shapes';
import type { Point } from '../../model/types';
import { setParameter } from '../edits/shape';
import { fitCamera } from '../sketch/camera';
import { useDocument } from '../store/document';
import { documentStore } from '../store/scopes';
import { Columns } from '../ui/layout';
import { QuantityField } from '../ui/QuantityField';

/** A skew plate set to 90° is also a rectangle, but must keep its angle field. */
export const usePreferredTemplate = documentStore<{ name?: TemplateName; base?: Point }>(() => ({}));

/** The template that the shape is, if it is one. */
export function templateOf(shape: Shape, preferred = usePreferredTemplate.getState()): Recognised | undefined {
  const found = recogniseTemplates(shape, preferred.base);
  return found.find(({ name }) => name === preferred.name) ?? found[0];
}

export function useTemplate(): Recognised | undefined {
  const outline = useDocument(({ model }) => model.outline);
  const holes = useDocument(({ model }) => model.holes);
  return templateOf({ outline, holes }, usePreferredTemplate());
}

export function TemplateFields({ template }: { template: Recognised }): ReactElement {
  const { name, base, parameters, values } = template;
  const field = (parameter: Parameter, prefix?: string): ReactElement => {
    const { key, label, quantity } = parameter;
    const [above, below] = rangeOf(parameter, values);
    const limits = quantity === 'count' ? { whole: true, min: above + 1, max: below - 1 } : { above, below };
    return (
      <QuantityField
        key={key}
        label={`Plate ${label.toLowerCase()}`}
        caption={label}
        prefix={prefix}
        quantity={quantity === 'count' ? 'number' : quantity}
        value={values[key]}
        {...limits}
        onCommit={(value) => {
          usePreferredTemplate.setState({ name, base });
          setParameter(template, key, value);
          fitCamera();
        }}
      />
    );
  };
  const paired = parameters[0].key === 'width';
  // The base of an L may run along y, but W is what the sketch shows as the width.
  const [across, up] = Math.abs(base?.[1] ?? 0) > Math.SQRT1_2 + 1e-9 ? [1, 0] : [0, 1];
  return (
    <>
      {paired && (
        <Columns>
          {field({ ...parameters[across], label: 'Width' }, 'W')}
          {field({ ...parameters[up], label: 'Height' }, 'H')}
        </Columns>
      )}
      {parameters.slice(paired ? 2 : 0).map((parameter) => field(parameter))}
    </>
  );
}

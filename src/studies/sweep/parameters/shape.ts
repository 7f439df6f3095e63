/** The parameters that change a plate's outline or holes. */

import { analysisOf } from '../../../engine/analyses/table';
import type { PointMap } from '../../../geometry/images';
import { rangeOf, type Parameter as TemplateParameter, type Values } from '../../../geometry/templates/parameters';
import { type Recognised, recogniseTemplates } from '../../../geometry/templates/recognise';
import type { TemplateName } from '../../../geometry/templates/shapes';
import { PlateError } from '../../../model/failure';
import { footprintOf, ITEM_LISTS, type Item } from '../../../model/items';
import { toDigits } from '../../../model/rounding';
import type { CircleLoop, PlateModel, Point } from '../../../model/types';
import { tidy, tidyPoint } from '../../../model/units';
import { loopImage } from '../reshape/affine';
import { isAffine, templateMap } from '../reshape/relative-places';
import { boxOf, mapFields, reshape } from '../reshape/reshape';
import { around, type Parameter, type Range, type Sides, type Variant } from './parameter';

type PlateParameter = Parameter<PlateModel>;
type Plate = Variant<PlateModel>;

const ASPECTS: Range = { from: 0.5, to: 2, count: 16 };

/** Of each template with an aspect ratio: the lengths that grow with a, which is the first, and the one that is b. */
const ASPECT_KEYS: Partial<Record<TemplateName, { along: string[]; across: string }>> = {
  rectangle: { along: ['width'], across: 'height' },
  skew: { along: ['base'], across: 'side' },
  trapezoid: { along: ['base', 'top', 'offset'], across: 'height' },
  triangle: { along: ['base', 'offset'], across: 'height' },
  ell: { along: ['width', 'leg'], across: 'height' },
  ellipse: { along: ['width'], across: 'height' },
};

function templateSides(name: TemplateName, values: Values): Sides {
  if (name === 'circle' || name === 'annulus') return { a: values.diameter / 2, meanings: { a: 'the outer radius' } };
  if (name === 'sector') return { a: values.radius, meanings: { a: 'the radius' } };
  if (name === 'polygon') return { a: values.diameter * Math.sin(Math.PI / values.sides), meanings: { a: 'the side' } };
  if (name === 'ellipse')
    return { a: values.width / 2, b: values.height / 2, meanings: { a: 'half the width', b: 'half the height' } };
  const { along, across } = ASPECT_KEYS[name] as { along: string[]; across: string };
  return { a: values[along[0]], b: values[across], meanings: { a: `the ${along[0]}`, b: `the ${across}` } };
}

export function boxSides({ outline }: PlateModel): Sides {
  const [a, b] = boxOf(outline).size.map(tidy);
  if (outline.type === 'path') return { a, b, meanings: { a: 'the extent along x', b: 'the extent along y' } };
  return { a: a / 2, b: b / 2, meanings: { a: 'half the extent along x', b: 'half the extent along y' } };
}

export function plateSides(model: PlateModel): Sides {
  const [template] = recogniseTemplates(model);
  return template ? templateSides(template.name, template.values) : boxSides(model);
}

/** Says what becomes of the things that this plate has. */
function followers(model: PlateModel, affine: boolean, holes = model.holes?.length ?? 0): string {
  const items = Object.values(ITEM_LISTS).flatMap((list): Item[] => model[list] ?? []);
  const forms = new Set(items.map((item) => footprintOf(item).form));
  let formulas = false;
  mapFields(structuredClone(model), (field) => {
    formulas ||= /\b[xy]\b/i.test(field);
    return field;
  });
  return [
    (forms.has('point') || forms.has('line')) && 'Probes, supports, masses and loads keep their relative places.',
    holes > 0 && 'Holes keep their size and their relative places.',
    forms.has('area') && 'Regions and load patches stretch with the plate.',
    items.some((item) => 'drop' in item) && 'Drop panels keep their size, and go with their columns.',
    typeof model.surface === 'object' && `The ${model.surface.type} keeps its rise.`,
    formulas && (affine ? 'Formulas in x and y stretch with the plate.' : 'Formulas in x and y stay as they are.'),
  ]
    .filter(Boolean)
    .join(' ');
}

function retemplate(variant: Plate, drawn: Recognised, change: (values: Values) => Values): Plate {
  const template = recogniseTemplates(variant.model, drawn.base).find(({ name }) => name === drawn.name);
  if (!template) throw new PlateError('invalid-geometry', 'The other parameter leaves another kind of shape.');
  const values = change(template.values);
  for (const parameter of template.parameters) {
    const [above, below] = rangeOf(parameter, values);
    if (values[parameter.key] > above && values[parameter.key] < below) continue;
    const message = `The ${parameter.label.toLowerCase()} does not fit the shape's other dimensions. Narrow the range.`;
    throw new PlateError('invalid-geometry', message);
  }
  const shape = template.rebuild(values);
  if (values.sides !== template.values.sides && shape.outline.type === 'path')
    shape.outline.edges = shape.outline.edges.map(({ id: _, ...edge }) => edge);
  const map = templateMap(variant.model, template, values);
  return reshape(variant, { shape, map, affine: isAffine(template), sides: templateSides(template.name, values) });
}

function suggestedFor({ name, values }: Recognised, parameter: TemplateParameter): Range {
  const { key, quantity } = parameter;
  if (quantity === 'count') return { from: 3, to: 12, count: 10 };
  if (name === 'ellipse' && key === 'angle') return { from: 0, to: 90, count: 7 };
  if (key === 'angle') return name === 'sector' ? { from: 30, to: 180, count: 11 } : { from: 45, to: 90, count: 10 };
  if (key === 'offset') return { from: 0, to: toDigits(values.base / 2, 2), count: 11 };
  const [above, below] = rangeOf(parameter, values);
  if (below < Infinity) return { from: toDigits(0.2 * below, 3), to: toDigits(0.8 * below, 3), count: 7 };
  const range = around(values[key]);
  return range.from > above ? range : { ...range, from: toDigits(values[key], 6) };
}

function templateParameter(model: PlateModel, template: Recognised, parameter: TemplateParameter): PlateParameter {
  const { key, label, quantity } = parameter;
  const [above, below] = rangeOf(parameter, template.values);
  const holes = (model.holes?.length ?? 0) - (template.name === 'annulus' ? 1 : 0);
  const leans = template.name === 'skew' && key === 'angle';
  const own = leans ? 'The angle between base and side, whose lengths stay.' : 'The other dimensions stay.';
  return {
    name: key,
    label: leans ? 'Corner angle' : label,
    measure: quantity === 'count' ? 'number' : quantity,
    note: `${own} ${followers(model, isAffine(template), holes)}`.trim(),
    suggested: suggestedFor(template, parameter),
    // A bound that is another dimension may itself be varied, so it is checked point by point.
    ...(quantity === 'length' ? above >= 0 && { above: 0 } : { above, below, whole: quantity === 'count' }),
    apply: (variant, value) => retemplate(variant, template, (values) => ({ ...values, [key]: value })),
  };
}

function transform(variant: Plate, map: PointMap, sides: (model: PlateModel) => Sides): Plate {
  const { model } = variant;
  const shape = { outline: loopImage(model.outline, (point) => tidyPoint(map(point))), holes: model.holes };
  return reshape(variant, { shape, map, affine: true, sides: sides({ ...model, ...shape }) });
}

function aspectParameter(model: PlateModel, template: Recognised | undefined): PlateParameter {
  const keys = template && ASPECT_KEYS[template.name];
  const shared = { name: 'aspect', label: 'Aspect ratio a/b', measure: 'number', above: 0 } as const;
  const { a, b = a } = keys ? plateSides(model) : boxSides(model);
  const usual = analysisOf(model).subject === 'Factors' ? { from: 0.5, to: 3, count: 26 } : ASPECTS;
  const suggested = a / b >= usual.from && a / b <= usual.to ? usual : around(a / b);
  if (template && keys) {
    const stretched = (values: Values, ratio: number): Values => {
      const factor = (ratio * values[keys.across]) / values[keys.along[0]];
      return { ...values, ...Object.fromEntries(keys.along.map((key) => [key, tidy(values[key] * factor)])) };
    };
    return {
      ...shared,
      suggested,
      note: `The ${keys.along[0]} changes and the ${keys.across} stays. ${followers(model, isAffine(template))}`.trim(),
      overwrites: keys.along,
      apply: (variant, ratio) => retemplate(variant, template, (values) => stretched(values, ratio)),
    };
  }
  return {
    ...shared,
    suggested,
    note: `The outline is stretched along x, and its extent along y stays. ${followers(model, true)}`.trim(),
    apply(variant, ratio): Plate {
      const { centre, size } = boxOf(variant.model.outline);
      const factor = (ratio * size[1]) / size[0];
      if (Math.abs(factor - 1) < 1e-12) return { ...variant, sides: boxSides(variant.model) };
      return transform(variant, ([x, y]): Point => [centre[0] + factor * (x - centre[0]), y], boxSides);
    },
  };
}

function skewParameter(model: PlateModel): PlateParameter {
  return {
    name: 'skew',
    label: 'Skew',
    measure: 'angle',
    note: `The outline is sheared along x, so its area stays. ${followers(model, true)}`.trim(),
    suggested: { from: 0, to: 45, count: 10 },
    above: -90,
    below: 90,
    apply(variant, degrees): Plate {
      const [slope, [, middle]] = [Math.tan((degrees * Math.PI) / 180), boxOf(variant.model.outline).centre];
      const { a, b } = variant.sides.meanings;
      const sides = { ...variant.sides, meanings: { a: `${a} before the skew`, b: b && `${b} before the skew` } };
      if (degrees === 0) return { ...variant, sides };
      return transform(
        variant,
        ([x, y]): Point => [x + slope * (y - middle), y],
        () => sides,
      );
    },
  };
}

function holeParameters({ holes = [] }: PlateModel): PlateParameter[] {
  const round = holes.filter((hole): hole is CircleLoop => hole.type === 'circle');
  if (round.length === 0 || round.some(({ radius }) => radius !== round[0].radius)) return [];
  const diameter = toDigits(2 * round[0].radius, 2);
  return [
    {
      name: 'hole',
      label: 'Hole diameter',
      measure: 'length',
      note: 'Every round hole keeps its centre. A probe on its edge stays on it.',
      suggested: { from: tidy(diameter / 4), to: tidy(1.25 * diameter), count: 9 },
      above: 0,
      apply(variant, value): Plate {
        const { outline, holes = [] } = variant.model;
        const resized = holes.map((hole) => (hole.type === 'circle' ? { ...hole, radius: value / 2 } : hole));
        const shape = { outline, holes: resized };
        return reshape(variant, { shape, map: (point) => point, affine: false, sides: variant.sides });
      },
    },
  ];
}

/** A polygon can gain or lose edges only if they are all alike. */
function edgesAlike({ outline, loads = [] }: PlateModel): boolean {
  if (outline.type !== 'path' || loads.some((load) => 'edge' in load)) return false;
  return new Set(outline.edges.map(({ support, inPlane }) => JSON.stringify([support, inPlane]))).size === 1;
}

/** In the order in which they are applied: each leaves a shape that the later ones still know. */
export function shapeParameters(model: PlateModel): PlateParameter[] {
  const templates = recogniseTemplates(model);
  const [template] = templates;
  const own = (template?.parameters ?? []).filter(({ key }) => key !== 'sides' || edgesAlike(model));
  const skew = templates.find(({ name }) => name === 'skew');
  const lean = skew && templateParameter(model, skew, skew.parameters[2]);
  return [
    ...own.map((parameter) => templateParameter(model, template, parameter)),
    aspectParameter(model, template),
    ...(skew === template && skew ? [] : [lean ?? skewParameter(model)]),
    ...(template?.name === 'annulus' ? [] : holeParameters(model)),
  ];
}

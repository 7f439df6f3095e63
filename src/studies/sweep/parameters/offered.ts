/** The parameters that a model offers, and the model at given values of them. */

import { analysisOf } from '../../../engine/analyses/table';
import { withIntent } from '../../../engine/intent';
import { meanRigidity, sectionField } from '../../../engine/mechanics/section';
import { type AnyModel, type BeamModel, isBeam } from '../../../model/beam-types';
import { PlateError, unlessRefused } from '../../../model/failure';
import { listChoices, nearestName, quote } from '../../../model/nearest';
import { parseAnyModel } from '../../../model/parse';
import type { PlateModel } from '../../../model/types';
import { tidy } from '../../../model/units';
import { keptWith } from '../../../numerics/memoise';
import { mapFields } from '../reshape/reshape';
import { around, editing, type Parameter, type Variant } from './parameter';
import { sectionParameters } from './section';
import { boxSides, plateSides, shapeParameters } from './shape';
import { supportParameters } from './supports';

export interface Setting {
  name: string;
  value: number;
}

function withLength(variant: Variant<BeamModel>, length: number): Variant<BeamModel> {
  const factor = length / variant.model.length;
  const along = (x: number): number => Math.min(tidy(x * factor), length);
  const { model } = editing<BeamModel>((beam) => {
    mapFields(beam, (formula) => formula.replace(/\bx\b/gi, `(x/${tidy(factor)})`));
    for (const load of beam.loads ?? []) if ('at' in load) load.at = [along(load.at[0])];
    if (beam.probes) beam.probes = beam.probes.map(([x]) => [along(x)]);
    beam.length = length;
  })(variant, length);
  return { ...variant, model, sides: { ...variant.sides, a: length } };
}

function beamParameters({ length, EI }: BeamModel): Parameter<BeamModel>[] {
  return [
    {
      name: 'length',
      label: 'Length',
      measure: 'length',
      note: 'Probes, loads and formulas in x keep their relative places.',
      suggested: around(length),
      above: 0,
      apply: withLength,
    },
    {
      name: 'EI',
      label: 'Bending stiffness EI',
      measure: 'rigidity',
      note: 'The mass and EA stay.',
      suggested: around(EI),
      above: 0,
      apply: editing((beam, value) => Object.assign(beam, { EI: value })),
    },
  ];
}

/** Only its order of magnitude matters, so a formula that fails at this corner may give any. */
function typicalRigidity({ section, outline }: PlateModel): number {
  return unlessRefused(
    () => meanRigidity(sectionField(section).at(...(outline.type === 'path' ? outline.edges[0].from : outline.center))),
    1,
  );
}

/** In the order in which they are applied. */
export function parametersOf(given: AnyModel): Parameter[] {
  const model = withIntent(given);
  if (isBeam(model))
    return [
      ...(beamParameters(model) as Parameter[]),
      ...supportParameters(model, { rigidity: model.EI, span: model.length }),
    ];
  const { a, b = a } = boxSides(model);
  const own = [...shapeParameters(model), ...sectionParameters(model)] as Parameter[];
  return [...own, ...supportParameters(model, { rigidity: typicalRigidity(model), span: Math.min(a, b) })];
}

/** What a user of this model most likely wants to vary. */
export function likelyParameter(model: AnyModel, offered: Parameter[]): Parameter {
  const shapeMatters = analysisOf(model).modal;
  const simple = !isBeam(model) && !model.holes?.length && !model.supports?.length;
  const wanted = ['volume-fraction', 'ply-angle', 'material-angle', shapeMatters && simple ? 'aspect' : 'thickness'];
  const names = [...wanted, 'thickness', 'thickness-factor', 'aspect'];
  return names.flatMap((name) => offered.filter((parameter) => parameter.name === name))[0] ?? offered[0];
}

const holds = (owner: unknown, key: string): boolean =>
  typeof owner === 'object' && owner !== null && Object.keys(owner).includes(key);

/** The object or the list that a path such as `loads.0` leads to. */
function ownerAt(model: AnyModel, keys: string[]): Record<string, unknown> | undefined {
  const owner = keys.reduce<unknown>(
    (own, key) => (holds(own, key) ? Reflect.get(own as object, key) : undefined),
    model,
  );
  return typeof owner === 'object' && owner !== null ? (owner as Record<string, unknown>) : undefined;
}

/** For a field that the model leaves out, a number that the format allows there, if it allows any. */
function allowedValue(model: AnyModel, keys: string[], key: string): number | undefined {
  if (!/^[a-z]\w*$/i.test(key) || Array.isArray(ownerAt(model, keys))) return undefined;
  return [1, 0.01].find((value) => {
    const trial = structuredClone(model);
    Object.assign(ownerAt(trial, keys) ?? {}, { [key]: value });
    return unlessRefused(() => parseAnyModel(trial), false);
  });
}

function fieldParameter(model: AnyModel, path: string): Parameter | undefined {
  const keys = path.split('.');
  const key = keys.pop() as string;
  const owner = ownerAt(model, keys);
  // The sweep sets the count of modes itself.
  if (!owner || path === 'analysis.count') return undefined;
  const value = holds(owner, key) ? owner[key] : allowedValue(model, keys, key);
  if (typeof value !== 'number') return undefined;
  const set = editing((own, next) => Object.assign(ownerAt(own, keys) ?? {}, { [key]: next }));
  return {
    name: path,
    label: path,
    measure: 'number',
    note: 'Only this number changes.',
    suggested: around(value || 1),
    apply(variant, next): Variant {
      const changed = set(variant, next);
      return keys[0] === 'outline' ? { ...changed, sides: boxSides(changed.model as PlateModel) } : changed;
    },
  };
}

/** By its name, or by the path of any number in the model. */
export function findParameter(model: AnyModel, name: string, offered = parametersOf(model)): Parameter {
  const found = offered.find((parameter) => parameter.name === name) ?? fieldParameter(model, name);
  if (found) return found;
  const names = offered.map((parameter) => parameter.name);
  const nearest = nearestName(name, names);
  const cure = nearest.close
    ? `Did you mean ${nearest.name}?`
    : `Use ${listChoices([...names, 'the path of a number in the model'])}.`;
  throw new PlateError('invalid-model', `This model has no parameter ${quote(name)}. ${cure}`);
}

const offeredBy = keptWith(parametersOf);

export function variantOf(model: AnyModel, settings: Setting[]): Variant {
  const offered = offeredBy(model);
  // A field given by its path means the model as it was written, so it comes first.
  const turn = ({ name }: Setting): number => offered.findIndex((parameter) => parameter.name === name);
  const drawn: Variant = {
    model,
    sides: isBeam(model) ? { a: model.length, meanings: { a: 'the length' } } : plateSides(model),
    carry: (point) => point,
  };
  // Drop panels and presets follow the named parameters, also in a file that spells them out.
  const start = settings.some((setting) => turn(setting) < 0) ? drawn : { ...drawn, model: withIntent(model) };
  return settings
    .toSorted((first, second) => turn(first) - turn(second))
    .reduce((variant, { name, value }) => findParameter(model, name, offered).apply(variant, value), start);
}

import { describe, expect, test } from 'vitest';
import * as z from 'zod/mini';
import { chooseMethod } from '../../src/engine/methods/choice';
import { METHODS } from '../../src/engine/methods/table';
import { FEATURES, featuresBeyond, KINDS } from '../../src/engine/problem/terms/table';
import { solve } from '../../src/engine/solve';
import { beamSchema } from '../../src/model/schema/beam';
import { plateSchema } from '../../src/model/schema/plate';
import { plate, pressure, rectangle } from '../support/plates';

/** The path of every field, with the type of each variant in it, as in "loads.point.at". */
function fieldsOf(node, path = '') {
  if (node.anyOf ?? node.oneOf) return (node.anyOf ?? node.oneOf).flatMap((one) => fieldsOf(one, path));
  if (node.items || node.prefixItems)
    return [node.items ?? node.prefixItems].flat().flatMap((one) => fieldsOf(one, path));
  const type = node.properties?.type?.const;
  return Object.entries(node.properties ?? {}).flatMap(([key, inner]) => {
    const own = [path, type, key].filter(Boolean).join('.');
    return [own, ...fieldsOf(inner, own)];
  });
}

const { loads, supports, others } = KINDS;
const owned = (prefix, { uses }) => Object.keys(uses).map((key) => `${prefix}${key}`);

const OWNED = [
  ...Object.entries(loads).flatMap(([type, kind]) => owned(`loads.${type}.`, kind)),
  ...Object.entries(supports).flatMap(([type, kind]) => owned(`supports.${type}.`, kind)),
  ...owned('', others.wholePlate),
  ...owned('', others.wholeBeam),
  ...owned('regions.', others.region),
  ...owned('masses.', others.pointMass),
  ...owned('prestress.', others.prestress),
  ...owned('foundation.', others.foundation),
  ...owned('section.solid.', others.section),
  ...['transient', 'harmonic', 'forced-response'].flatMap((type) => owned(`analysis.${type}.`, others.motion)),
  ...['path.edges', 'circle', 'ellipse'].flatMap((loop) => owned(`outline.${loop}.`, others.edgeSupport)),
];

/** What every method reads alike, through the geometry, the sections, the defaults or its analysis. */
const SETTINGS = [
  /^(\$schema|version|kind|name|theory|tolerance|probes|caseKinds|method(\.name)?)$/,
  /^(outline|section|regions|foundation|supports|masses|loads|analysis|length|EI|EA|massPerLength|prestress\.N)$/,
  /^loads\.[\w-]+\.(time|case)$/,
  /^combinations\.(name|factors|rule(\.(permanent|variable))?)$/,
  /^surface\.\w+\.(type|rise|along)$/,
  /^supports\.column\.(storey\.(height|E|farEnd|above)|drop\.(size|depth))$/,
  /^outline\.\w+\.(type|center|radius|radii|angle|edges(\.from|\.curve(\.\w+\.(type|through|controls|weights))?)?)$/,
  /(\.support|^ends)\.(translation|rotation)$/,
  /^section\.\w+\.(type|material|angle|shearFactor|plies(\.(material|thickness|angle))?)$/,
  /^section\.cntrc\.(thickness|pattern|volumeFraction|efficiency|matrix|nanotube)$/,
  /^section\.stiffness\.(D|A|B|shear|massPerArea|rotaryInertia|thickness)$/,
  /\.(material|matrix|nanotube)\.(E|nu|density|E1|E2|G12|G13|G23|nu12)$/,
  /^analysis\.[\w-]+\.(type|linear|count|factors|times|frequencies|amplitudes|from|to|initial\.(deflection|velocity))$/,
];

test('every field of a model belongs to a kind of term, or is a setting that all methods read', () => {
  const fields = [plateSchema, beamSchema]
    .flatMap((schema) => fieldsOf(z.toJSONSchema(schema)))
    .map((path) =>
      path.replace(/^(holes|regions\.loop|loads\.pressure\.over)\./, 'outline.').replace(/^regions\.(?=\w+\.)/, ''),
    );
  expect(fields).toContain('loads.edge.tangential');
  expect(fields.filter((path) => !OWNED.includes(path) && !SETTINGS.some((one) => one.test(path)))).toEqual([]);
});

const at = [0.4, 0.5];
const circle = { type: 'circle', center: at, radius: 0.1 };
const line = { type: 'line', from: at, to: [0.6, 0.6] };
const base = plate(rectangle(1, 1, 'clamped'), { loads: [] });
const withFirstEdge = (more) => ({
  outline: { type: 'path', edges: base.outline.edges.map((edge, k) => (k === 0 ? { ...edge, ...more } : edge)) },
});
const onEdge = (load) => ({ ...withFirstEdge({ id: 'a' }), loads: [{ type: 'edge', edge: 'a', ...load }] });

/** The least change to a clamped square that uses each feature. */
const USING = {
  pressures: { loads: [pressure(1)] },
  'pressure patches': { loads: [{ ...pressure(1), over: circle }] },
  'point loads': { loads: [{ type: 'point', at, value: 1 }] },
  'point moments': { loads: [{ type: 'moment', at, value: [1, 0] }] },
  'in-plane point forces': { loads: [{ type: 'in-plane', at, value: [1, 0] }] },
  'line loads': { loads: [{ ...line, value: 1 }] },
  'edge loads': onEdge({ moment: 1 }),
  'in-plane edge loads': onEdge({ tangential: 1 }),
  'self-weight': { loads: [{ type: 'self-weight' }] },
  'point supports': { supports: [{ type: 'point', at }] },
  walls: { supports: [line] },
  columns: { supports: [{ type: 'column', at, radius: 0.05, axial: 'fixed' }] },
  'rectangular columns': { supports: [{ type: 'column', at, size: [0.1, 0.1], axial: 'fixed' }] },
  holes: { holes: [circle] },
  'a curved surface': { surface: 0 },
  'load cases': { loads: [{ ...pressure(1), case: 'live' }] },
  'a varying thickness': { section: { ...base.section, thickness: '0.01 + 0.001 * x' } },
  regions: { regions: [{ loop: circle }] },
  'a foundation under a region': { regions: [{ loop: circle, foundation: { winkler: 1 } }] },
  'a Winkler foundation': { foundation: { winkler: 1 } },
  'a Pasternak foundation': { foundation: { pasternak: 1 } },
  'a cubic foundation': { foundation: { cubic: 1 }, analysis: { type: 'large-deflection' } },
  'edge springs': withFirstEdge({ support: { translation: 1 } }),
  'point masses': { masses: [{ at, mass: 1 }] },
  prestress: { prestress: { Nx: 1 } },
  'a prestress that relaxes': { prestress: { Nx: 'x', freeEdges: 'released' } },
  'initial conditions': { analysis: { type: 'transient', times: [1], initial: { velocity: 1 } } },
  damping: { analysis: { type: 'transient', times: [1], damping: 0.1 } },
};

const beam = { version: 1, kind: 'beam', length: 1, EI: 1, massPerLength: 1, ends: ['simple', 'simple'] };
const USING_ON_BEAM = {
  'springs at the ends': { ends: ['simple', { translation: 1 }] },
  'point loads': { loads: [{ type: 'point', at: [0.5], value: 1 }] },
  'a Pasternak foundation': { foundation: { pasternak: 1 } },
};

const refusal = (name) => ({ code: 'method-not-applicable', message: expect.stringContaining(name) });

describe('a method refuses whatever it does not declare', () => {
  test('each feature has a model that uses it', () => {
    expect(Object.keys({ ...USING, ...USING_ON_BEAM }).sort()).toEqual([...FEATURES].sort());
    for (const [name, more] of Object.entries(USING)) expect(featuresBeyond({ ...base, ...more }, [])).toContain(name);
    expect(featuresBeyond(base, [])).toEqual([]);
  });

  const variants = [
    ...METHODS.slice(1).map(({ name }) => [name, { method: { name } }]),
    ['dq by curvatures', { method: { name: 'dq', boundary: 'curvature' } }],
    ['dq in Mindlin theory', { method: { name: 'dq' }, theory: 'mindlin' }],
    ['auto on a shell', { surface: '0.1 * x * x' }],
  ];
  test.each(variants)('%s', async (_, choice) => {
    const { method, options } = chooseMethod(choice);
    let refused = 0;
    for (const [name, more] of Object.entries(USING)) {
      const given = { ...base, theory: undefined, ...more, ...choice };
      const { takes, analyses } = method.scope(given, options);
      const analysis =
        more.analysis ?? (analyses[0] === 'transient' ? USING['initial conditions'].analysis : undefined);
      if (takes.includes(name) || (analysis && (name === 'load cases' || !analyses.includes(analysis.type)))) continue;
      await expect(solve({ ...given, analysis }), name).rejects.toMatchObject(refusal(name));
      refused++;
    }
    expect(refused).toBeGreaterThan(3);
  });

  test.each(Object.entries(USING_ON_BEAM))('dq on a beam with %s', async (name, more) => {
    await expect(solve({ ...beam, ...more, method: { name: 'dq' } })).rejects.toMatchObject(refusal(name));
    expect((await solve({ ...beam, ...more })).converged).toBe(true);
  });

  test('a load across the plate is no obstacle to its modes', () => {
    expect(featuresBeyond({ ...base, ...USING['point loads'], analysis: { type: 'modes' } }, [])).toEqual([]);
  });
});

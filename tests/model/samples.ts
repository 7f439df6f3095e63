import { PlateError } from '../../src/model/failure';
import type { Model } from '../../src/model/types';

export const steel = { E: 210e9, nu: 0.3, density: 7850 };
export const carbon = { E1: 138e9, E2: 9e9, G12: 7e9, nu12: 0.3, G23: 3e9 };

export const square: Model = {
  version: 1,
  outline: {
    type: 'path',
    edges: [
      { from: [0, 0], support: 'simple', id: 'south' },
      { from: [1, 0], support: 'simple' },
      { from: [1, 1], support: 'simple' },
      { from: [0, 1], support: 'simple' },
    ],
  },
  section: { type: 'solid', material: steel, thickness: 0.01 },
  loads: [{ type: 'pressure', value: 1000 }],
  probes: [[0.5, 0.5]],
};

/** Uses every kind of loop, curve, section, support and load. */
export const everything: Model = {
  version: 1,
  kind: 'plate',
  name: 'Décor – 5 µm',
  outline: {
    type: 'path',
    edges: [
      { from: [0, 0], id: 'south', support: { translation: 'fixed', rotation: 4000 }, inPlane: 'normal' },
      { from: [4, 0], curve: { type: 'arc', through: [5, 2] }, support: 'clamped' },
      { from: [4, 4], curve: { type: 'bezier', controls: [[2, 5]], weights: [0.7] } },
      { from: [0, 4], curve: { type: 'spline', through: [[-0.5, 2]] } },
    ],
  },
  holes: [{ type: 'ellipse', center: [2, 2], radii: [0.3, 0.2], angle: 30, id: 'rim' }],
  section: { type: 'solid', material: steel, thickness: '0.01+0.001*x' },
  regions: [
    {
      loop: { type: 'circle', center: [1, 1], radius: 0.2 },
      section: { type: 'laminate', plies: [{ material: carbon, thickness: 0.01, angle: 45 }] },
    },
    {
      loop: { type: 'circle', center: [3, 1], radius: 0.2 },
      section: {
        type: 'stiffness',
        D: [4, 1, 0, 4, 0, 2],
        A: [9, 1, 0, 9, 0, 3],
        B: [1, 0, 0, -1, 0, 0],
        shear: [5, 0, 5],
      },
    },
    {
      loop: { type: 'circle', center: [3, 3], radius: 0.2 },
      section: {
        type: 'cntrc',
        thickness: 0.01,
        pattern: 'FG-X',
        volumeFraction: 0.11,
        efficiency: [0.1, 0.9, 0.9],
        matrix: steel,
        nanotube: carbon,
      },
    },
  ],
  foundation: { winkler: 1e5, pasternak: 10, cubic: -1 },
  supports: [
    { type: 'point', at: [1, 3] },
    { type: 'line', from: [1, 2], to: [1, 2.5], stiffness: 1e6 },
    { type: 'column', at: [3, 2], size: [0.2, 0.3], axial: 'fixed', bending: 1e5 },
  ],
  masses: [{ at: [2, 1], mass: 4 }],
  loads: [
    { type: 'pressure', value: '100*sin(pi*x)', over: { type: 'circle', center: [2, 3], radius: 0.2 }, time: 't^2' },
    { type: 'point', at: [2, 1], value: -5 },
    { type: 'line', from: [1, 1], to: [2, 1], value: 10 },
    { type: 'edge', edge: 'rim', moment: 10, normal: '-y' },
    { type: 'self-weight' },
  ],
  prestress: { Nx: -10, Nxy: 'x' },
  surface: 'x*y/100',
  theory: 'mindlin',
  analysis: { type: 'transient', times: [0, 0.1], initial: { deflection: 'x/1000' }, damping: 0.02 },
  method: { name: 'auto', anything: [1, { goes: true }] },
  tolerance: 1e-3,
  probes: [[1, 1]],
};

/** The dotted path of every value within a value. */
export function paths(value: unknown, prefix = ''): string[] {
  if (typeof value !== 'object' || value === null) return [];
  return Object.entries(value).flatMap(([key, each]) => [prefix + key, ...paths(each, `${prefix}${key}.`)]);
}

/** A copy of the model with the value at a dotted path replaced. */
export function edited(model: Model, path: string, value: unknown): unknown {
  const copy = JSON.parse(JSON.stringify(model));
  const keys = path.split('.');
  keys.slice(0, -1).reduce((part, key) => part[key], copy)[keys[keys.length - 1]] = value;
  return copy;
}

/** The `PlateError` that an action throws, if any. Other errors fail the test. */
export function refusal(action: () => unknown): PlateError | undefined {
  try {
    action();
    return undefined;
  } catch (error) {
    if (error instanceof PlateError) return error;
    throw error;
  }
}

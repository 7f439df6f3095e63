import { MATERIALS } from '../materials';
import type { Loop, Point, Support } from '../types';
import { corners, type Example, type ExampleGroup, ring } from './example';

const cover: Example = {
  id: 'machine-cover',
  description: '0.5 bar on steel, bolted all round',
  model: {
    version: 1,
    name: 'Machine cover',
    outline: {
      type: 'path',
      edges: [
        { from: [0.1, 0], support: 'clamped' },
        { from: [0.5, 0], curve: { type: 'arc', through: [0.56, 0.02] }, support: 'clamped' },
        { from: [0.6, 0.1], support: 'clamped' },
        { from: [0.6, 0.3], curve: { type: 'arc', through: [0.56, 0.38] }, support: 'clamped' },
        { from: [0.5, 0.4], support: 'clamped' },
        { from: [0.1, 0.4], curve: { type: 'arc', through: [0.04, 0.38] }, support: 'clamped' },
        { from: [0, 0.3], support: 'clamped' },
        { from: [0, 0.1], curve: { type: 'arc', through: [0.04, 0.02] }, support: 'clamped' },
      ],
    },
    holes: [
      { type: 'circle', center: [0.19, 0.2], radius: 0.06 },
      { type: 'circle', center: [0.45, 0.25], radius: 0.035 },
    ],
    section: { type: 'solid', material: MATERIALS.steel.material, thickness: 0.008 },
    loads: [{ type: 'pressure', value: 50e3 }],
    probes: [[0.32, 0.2]],
    analysis: { type: 'static' },
    tolerance: 1e-3,
  },
};

const bracket: Example = {
  id: 'bracket',
  description: '100 N on a cantilever that also twists',
  model: {
    version: 1,
    name: 'L-bracket',
    outline: {
      type: 'path',
      edges: [
        { from: [0, 0] },
        { from: [0.15, 0], curve: { type: 'arc', through: [0.18, 0.01] } },
        { from: [0.2, 0.05] },
        { from: [0.2, 0.14], curve: { type: 'arc', through: [0.17, 0.17] } },
        { from: [0.14, 0.14] },
        { from: [0.14, 0.085], curve: { type: 'arc', through: [0.135, 0.07] } },
        { from: [0.115, 0.06] },
        { from: [0, 0.06], support: 'clamped' },
      ],
    },
    holes: [{ type: 'circle', center: [0.17, 0.14], radius: 0.01 }],
    section: { type: 'solid', material: MATERIALS.steel.material, thickness: 0.006 },
    loads: [{ type: 'point', at: [0.17, 0.115], value: 100 }],
    analysis: { type: 'static' },
    tolerance: 1e-3,
  },
};

const flange: Example = {
  id: 'thick-annulus',
  description: 'A load on the rim, in Mindlin theory',
  model: {
    version: 1,
    name: 'Thick annulus',
    outline: { type: 'circle', center: [0, 0], radius: 0.2, id: 'rim' },
    holes: [
      { type: 'circle', center: [0, 0], radius: 0.06, support: 'clamped' },
      ...ring(6, 0.135).map((center): Loop => ({ type: 'circle', center, radius: 0.025 })),
    ],
    section: { type: 'solid', material: MATERIALS.steel.material, thickness: 0.04 },
    theory: 'mindlin',
    loads: [{ type: 'edge', edge: 'rim', force: 50e3 }],
    analysis: { type: 'static' },
    tolerance: 1e-3,
  },
};

const pointSupports = (points: Point[]): Support[] => points.map((at) => ({ type: 'point', at }));

const table: Example = {
  id: 'glass-table',
  description: 'An ellipse on four legs, with a point load',
  model: {
    version: 1,
    name: 'Glass table',
    outline: { type: 'ellipse', center: [0, 0], radii: [0.75, 0.45] },
    section: { type: 'solid', material: MATERIALS.glass.material, thickness: 0.012 },
    supports: pointSupports([0.4, -0.4].flatMap((x) => [0.2, -0.2].map((y): Point => [x, y]))),
    loads: [{ type: 'self-weight' }, { type: 'point', at: [0.1, 0], value: 300 }],
    analysis: { type: 'static' },
    tolerance: 1e-3,
  },
};

const flatSlab: Example = {
  id: 'flat-slab',
  description: 'Three bays by two of a concrete floor',
  model: {
    version: 1,
    name: 'Slab on point supports',
    outline: corners([0, 0], [20, 0], [20, 14], [0, 14]),
    section: { type: 'solid', material: MATERIALS.concrete.material, thickness: 0.25 },
    supports: pointSupports([1, 7, 13, 19].flatMap((x) => [1, 7, 13].map((y): Point => [x, y]))),
    loads: [{ type: 'self-weight' }, { type: 'pressure', value: 3000 }],
    analysis: { type: 'static' },
    tolerance: 1e-3,
  },
};

const slab: Example = {
  id: 'l-shaped-slab',
  description: 'A floor on walls, with a re-entrant corner',
  model: {
    version: 1,
    name: 'L-shaped slab',
    outline: corners(
      [0, 0, 'simple'],
      [10, 0, 'simple'],
      [10, 5, 'simple'],
      [5, 5, 'simple'],
      [5, 10, 'simple'],
      [0, 10, 'simple'],
    ),
    section: { type: 'solid', material: MATERIALS.concrete.material, thickness: 0.22 },
    loads: [{ type: 'self-weight' }, { type: 'pressure', value: 3000 }],
    analysis: { type: 'static' },
    tolerance: 1e-3,
  },
};

const tank: Example = {
  id: 'tank-wall',
  description: '4 m of water, and a free top edge',
  model: {
    version: 1,
    name: 'Tank wall',
    outline: corners([0, 0, 'clamped'], [6, 0, 'clamped'], [6, 4], [0, 4, 'clamped']),
    section: { type: 'solid', material: MATERIALS.concrete.material, thickness: 0.2 },
    loads: [{ type: 'pressure', value: '9810*(4-y)' }],
    probes: [[3, 0]],
    analysis: { type: 'static' },
    tolerance: 1e-3,
  },
};

const deck: Example = {
  id: 'skew-deck',
  description: 'A 12 m span at 30°, with traffic in one lane',
  model: {
    version: 1,
    name: 'Skew bridge deck',
    outline: corners([0, 0], [12, 0, 'simple'], [17.2, 9], [5.2, 9, 'simple']),
    section: { type: 'solid', material: MATERIALS.concrete.material, thickness: 0.6 },
    loads: [
      { type: 'self-weight' },
      { type: 'pressure', value: 9000, over: corners([2, 1], [12, 1], [13.7, 4], [3.7, 4]) },
    ],
    probes: [[8.6, 4.5]],
    analysis: { type: 'static' },
    tolerance: 1e-3,
  },
};

export const BENDING_EXAMPLES: ExampleGroup = {
  title: 'Bending',
  examples: [cover, bracket, flange, table, flatSlab, slab, tank, deck],
};

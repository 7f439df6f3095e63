/** The model file, version 1. Numbers are SI and angles are degrees; docs/model-format.md gives the meanings. */

export type Point = [x: number, y: number];

/** A number, or an expression in `x` and `y`. */
export type Field = number | string;

export type Stiffness = number | 'fixed';

export type NamedSupport = 'free' | 'simple' | 'simple-soft' | 'clamped' | 'guided';
export type SpringSupport = { translation?: Stiffness; rotation?: number };
export type EdgeSupport = NamedSupport | SpringSupport;
export type InPlaneSupport = 'fixed' | 'normal' | 'tangential' | 'free';

/** Whether a prestress relaxes at edges that are not held in the plane, or is applied to them. */
export type FreeEdges = 'released' | 'loaded';

export interface EdgeProperties {
  id?: string;
  support?: EdgeSupport;
  inPlane?: InPlaneSupport;
}

export type EdgeCurve =
  | { type: 'arc'; through: Point }
  | { type: 'bezier'; controls: Point[]; weights?: number[] }
  | { type: 'spline'; through: Point[] };

/** Runs from `from` to the next edge's `from`. */
export interface Edge extends EdgeProperties {
  from: Point;
  curve?: EdgeCurve;
}

export interface PathLoop {
  type: 'path';
  edges: Edge[];
}

export interface CircleLoop extends EdgeProperties {
  type: 'circle';
  center: Point;
  radius: number;
}

export interface EllipseLoop extends EdgeProperties {
  type: 'ellipse';
  center: Point;
  radii: [number, number];
  angle?: number;
}

export type Loop = PathLoop | CircleLoop | EllipseLoop;

export interface IsotropicMaterial {
  E: number;
  nu: number;
  density?: number;
}

export interface OrthotropicMaterial {
  E1: number;
  E2: number;
  G12: number;
  nu12: number;
  G13?: number;
  G23?: number;
  density?: number;
}

export type Material = IsotropicMaterial | OrthotropicMaterial;

export interface SolidSection {
  type: 'solid';
  material: Material;
  thickness: Field;
  angle?: number;
  shearFactor?: number;
}

export interface Ply {
  material: Material;
  thickness: number;
  angle: number;
}

export interface LaminateSection {
  type: 'laminate';
  plies: Ply[];
  shearFactor?: number | 'layered';
}

export interface NanotubeSection {
  type: 'cntrc';
  thickness: number;
  pattern: 'UD' | 'FG-V' | 'FG-O' | 'FG-X';
  volumeFraction: number;
  efficiency: [number, number, number];
  matrix: Material;
  nanotube: Material;
  angle?: number;
  shearFactor?: number;
}

/** The entries 11, 12, 16, 22, 26, 66 of a symmetric 3 × 3 matrix. */
export type Symmetric3 = [number, number, number, number, number, number];

export interface StiffnessSection {
  type: 'stiffness';
  D: Symmetric3;
  A?: Symmetric3;
  B?: Symmetric3;
  shear?: [number, number, number];
  massPerArea?: number;
  rotaryInertia?: number;
  thickness?: number;
}

export type Section = SolidSection | LaminateSection | NanotubeSection | StiffnessSection;

export interface Foundation {
  winkler?: number;
  pasternak?: number;
  cubic?: number;
}

export interface Region {
  loop: Loop;
  section?: Section;
  foundation?: Foundation;
}

export interface PointSupport {
  type: 'point';
  at: Point;
  stiffness?: number;
}

export interface LineSupport {
  type: 'line';
  from: Point;
  to: Point;
  stiffness?: number;
}

/** A solid column of its head's section, braced against sway. */
export interface Storey {
  height: number;
  /** Left out, that of the plate. */
  E?: number;
  farEnd?: 'fixed' | 'pinned';
  /** An equal column stands on the slab. It resists turning, but carries none of the slab. */
  above?: boolean;
}

/** A rectangle about a column, where the slab is thicker by `depth`. */
export interface Drop {
  size: [number, number];
  depth: number;
}

/** Round with `radius`, rectangular with `size`. A `storey` gives the springs that are left out. */
export interface ColumnSupport {
  type: 'column';
  at: Point;
  radius?: number;
  size?: [number, number];
  axial?: Stiffness;
  bending?: Stiffness;
  storey?: Storey;
  drop?: Drop;
}

export type Support = PointSupport | LineSupport | ColumnSupport;

export interface PointMass {
  at: Point;
  mass: number;
}

interface LoadProperties {
  /** A number, or an expression in `t`, that multiplies the load in a transient analysis. */
  time?: number | string;
  /** The load case that it belongs to, in a static analysis. */
  case?: string;
}

export interface PressureLoad extends LoadProperties {
  type: 'pressure';
  value: Field;
  over?: Loop;
}

export interface PointLoad extends LoadProperties {
  type: 'point';
  at: Point;
  value: number;
}

/** It does the work mx ∂w/∂x + my ∂w/∂y, on a disc of that `radius`. */
export interface MomentLoad extends LoadProperties {
  type: 'moment';
  at: Point;
  value: [mx: number, my: number];
  radius?: number;
}

/** A force in the plane of the plate, on a disc of that `radius`. */
export interface InPlaneLoad extends LoadProperties {
  type: 'in-plane';
  at: Point;
  value: [Fx: number, Fy: number];
  radius?: number;
}

export interface LineLoad extends LoadProperties {
  type: 'line';
  from: Point;
  to: Point;
  value: Field;
}

export interface EdgeLoad extends LoadProperties {
  type: 'edge';
  edge: string;
  force?: Field;
  moment?: Field;
  normal?: Field;
  tangential?: Field;
}

export interface SelfWeight extends LoadProperties {
  type: 'self-weight';
  gravity?: number;
}

export type Load = PressureLoad | PointLoad | MomentLoad | InPlaneLoad | LineLoad | EdgeLoad | SelfWeight;

export type CaseKind = 'permanent' | 'variable';

/** The factor on every case of each kind. */
export type CombinationRule = Record<CaseKind, number>;

/** A sum of load cases, each times its factor. It has either `factors` or a `rule`. */
export interface Combination {
  name: string;
  factors?: Record<string, number>;
  rule?: CombinationRule;
}

/** A parabolic surface over the outline's bounding box. `along` is the direction of a vault's crown. */
export type SurfacePreset =
  { type: 'barrel' | 'saddle'; rise: number; along?: 'x' | 'y' } | { type: 'dome'; rise: number };

export type Analysis =
  | { type: 'static'; linear?: boolean }
  | { type: 'modes'; count?: number }
  | { type: 'buckling'; count?: number }
  | { type: 'large-deflection'; factors?: number[] }
  | { type: 'transient'; times: number[]; initial?: { deflection?: Field; velocity?: Field }; damping?: number }
  | { type: 'harmonic'; frequencies: number[]; damping?: number };

export type Theory = 'kirchhoff' | 'mindlin';

export interface MethodChoice {
  name: string;
  [option: string]: unknown;
}

export interface PlateModel {
  /** Where an editor finds the JSON Schema. PlateLab keeps it, and never follows it. */
  $schema?: string;
  version: 1;
  kind?: 'plate';
  name?: string;
  outline: Loop;
  holes?: Loop[];
  section: Section;
  regions?: Region[];
  foundation?: Foundation;
  supports?: Support[];
  masses?: PointMass[];
  loads?: Load[];
  combinations?: Combination[];
  caseKinds?: Record<string, CaseKind>;
  prestress?: { Nx?: Field; Ny?: Field; Nxy?: Field; freeEdges?: FreeEdges };
  surface?: Field | SurfacePreset;
  theory?: Theory | 'auto';
  analysis?: Analysis;
  method?: MethodChoice;
  tolerance?: number;
  probes?: Point[];
}

export type Model = PlateModel;

/** The five equations collocated on one grid: their residual, exact Jacobian and inertia. */
import { PlateError } from '../../../../model/failure';
import type { Model } from '../../../../model/types';
import { type Matrix, rowOf, zeros } from '../../../../numerics/matrix';
import { type EdgeCondition, edgeCondition, plateEdges } from '../../../mechanics/edge-conditions';
import { meanRigidity, type SectionProperties, sectionField } from '../../../mechanics/section';
import type { OptionValues } from '../../../method';
import { gridNodes } from '../grids';
import { applyKronecker, type TensorGrid } from '../tensor-grid';
import { quadratureWeights } from '../weights';
import { addProducts, DERIVATIVES, FIELDS, type Form, JET_LENGTH, type PlateLaw, plateLaw, slot, W } from './equations';
import { type Freedom, freedomsOf, type GridNode, gridNodesOn, ORDERS } from './nodes';
import { type Quadrilateral, quadrilateralOf } from './quadrilateral';

/** Three fields on 41 × 41 points, or five on 31 × 31. One matrix then takes 200 MB. */
const MOST_VALUES = 5100;

/** The unknowns are pure numbers: each field over its entry of `units`, so that w counts in thicknesses. */
export class Collocation {
  readonly shape: Quadrilateral;
  readonly section: SectionProperties;
  readonly conditions: EdgeCondition[];
  readonly grid: TensorGrid;
  readonly nodes: GridNode[];
  readonly law: PlateLaw;
  /** Whether u and v take part. */
  readonly stretches: boolean;
  readonly units: number[];
  readonly freedoms: Freedom[];
  /** The nonzero parts of all directions. `place` counts the nodes of each field in turn. */
  private readonly parts: { unknown: number; place: number; share: number }[];

  constructor(model: Model, options: OptionValues) {
    this.shape = quadrilateralOf(model) as Quadrilateral;
    const field = sectionField(model.section);
    this.section = field.at(...this.shape.corners[0]);
    const { A, massMoment } = this.section;
    const type = model.analysis?.type;
    this.stretches = field.coupled || type === 'large-deflection' || (type === 'modes' && massMoment !== 0);
    this.conditions = plateEdges(model)[0].map(edgeCondition);
    this.grid = [quadratureWeights(gridNodes(options, 0)), quadratureWeights(gridNodes(options, 1))];
    this.nodes = gridNodesOn(this.shape, this.grid);
    const most = Math.floor(MOST_VALUES / (this.stretches ? FIELDS : 3));
    if (this.nodes.length > most) {
      const side = Math.floor(Math.sqrt(most));
      const message = `The grid has ${this.nodes.length} nodes, and the limit for a Mindlin plate that stretches is ${most}. Use at most ${side} × ${side} points.`;
      throw new PlateError('too-large', message, { path: 'method.points' });
    }
    this.law = plateLaw(this.section);
    this.freedoms = freedomsOf(this.nodes, this.shape.normals, this.conditions, this.law, this.stretches);

    const { size } = this.shape;
    const depth = this.stretches ? Math.sqrt((24 * meanRigidity(this.section)) / (A[0] + A[3])) : size;
    this.units = [depth ** 2 / size, depth ** 2 / size, depth, depth / size, depth / size];
    this.parts = this.freedoms.flatMap(({ node, direction }, unknown) =>
      direction.flatMap((part, k) =>
        part === 0 ? [] : [{ unknown, place: k * this.nodes.length + node, share: part * this.units[k] }],
      ),
    );
  }

  /** The nodal values of each field, in SI units. */
  fields(unknowns: Float64Array): Float64Array[] {
    const count = this.nodes.length;
    const values = new Float64Array(FIELDS * count);
    for (const { unknown, place, share } of this.parts) values[place] += share * unknowns[unknown];
    return this.units.map((_, field) => values.subarray(field * count, (field + 1) * count));
  }

  /** The unknowns of a displacement that the edges allow, given as the five fields at a node. */
  sample(displacement: (node: GridNode) => number[]): Float64Array {
    return Float64Array.from(this.freedoms, ({ node, direction }) =>
      displacement(this.nodes[node]).reduce((sum, value, k) => sum + (value * direction[k]) / this.units[k], 0),
    );
  }

  /** A row for each node. */
  jets(unknowns: Float64Array, nonlinear: boolean): Float64Array[] {
    const [x, y] = this.grid;
    const all = zeros(this.nodes.length, JET_LENGTH);
    const jets = this.nodes.map((_, node) => rowOf(all, node));
    for (const [field, values] of this.fields(unknowns).entries()) {
      for (const [k, [r, s]] of ORDERS.entries()) {
        const derivative = applyKronecker(x.derivatives[r], y.derivatives[s], values);
        for (let node = 0; node < jets.length; node++) {
          const { chain } = this.nodes[node];
          for (let d = 0; d < DERIVATIVES; d++) jets[node][slot(field, d)] += chain[d][k] * derivative[node];
        }
      }
    }
    if (nonlinear) jets.forEach(addProducts);
    return jets;
  }

  /** The forces with which the plate resists, von Kármán terms included. In equilibrium they equal `load`. */
  resistance(unknowns: Float64Array): Float64Array {
    const jets = this.jets(unknowns, true);
    return Float64Array.from(this.freedoms, (freedom) => this.law.value(freedom, jets[freedom.node]));
  }

  load(pressure: (x: number, y: number) => number): Float64Array {
    return Float64Array.from(this.freedoms, ({ node, transverse }) =>
      transverse ? pressure(...this.nodes[node].at) : 0,
    );
  }

  /** The Jacobian of `resistance`. That of the flat plate is the linear stiffness. */
  tangent(unknowns: Float64Array = new Float64Array(this.freedoms.length)): Matrix {
    const jets = this.jets(unknowns, true);
    return this.assemble((freedom) => this.law.gradient(freedom, jets[freedom.node]));
  }

  /** Its rows for the edge conditions are zero. */
  inertia(): Matrix {
    const { mass, massMoment, rotaryInertia } = this.section;
    const between = (a: number, b: number): number => {
      if (a === b) return a <= W ? mass : rotaryInertia;
      return Math.abs(a - b) === 3 ? massMoment : 0;
    };
    return this.assemble(({ inner, direction }) => {
      const form = new Float64Array(JET_LENGTH);
      for (let a = 0; inner && a < FIELDS; a++)
        for (let b = 0; b < FIELDS; b++) form[slot(b, 0)] += direction[a] * between(a, b);
      return form;
    });
  }

  /** Each coefficient of a form scales one row of a Kronecker product, which is never formed whole. */
  private assemble(formOf: (freedom: Freedom) => Form): Matrix {
    const { freedoms, nodes, grid, parts } = this;
    const matrix = zeros(freedoms.length, freedoms.length);
    const byValue = new Float64Array(FIELDS * nodes.length);
    for (const [equation, freedom] of freedoms.entries()) {
      const form = formOf(freedom);
      const { indices, chain } = nodes[freedom.node];
      byValue.fill(0);
      for (const [k, [r, s]] of ORDERS.entries()) {
        const [along, across] = [rowOf(grid[0].derivatives[r], indices[0]), rowOf(grid[1].derivatives[s], indices[1])];
        for (let field = 0; field < FIELDS; field++) {
          let coefficient = 0;
          for (let d = 0; d < DERIVATIVES; d++) coefficient += form[slot(field, d)] * chain[d][k];
          for (let i = 0; coefficient !== 0 && i < along.length; i++) {
            const [factor, start] = [coefficient * along[i], field * nodes.length + i * across.length];
            for (let j = 0; factor !== 0 && j < across.length; j++) byValue[start + j] += factor * across[j];
          }
        }
      }
      const row = rowOf(matrix, equation);
      for (const { unknown, place, share } of parts) row[unknown] += share * byValue[place];
    }
    return matrix;
  }
}

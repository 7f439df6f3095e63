/** A beam on one mesh, in the terms that the analyses of plates work in. Its matrices live on the heap. */
import type { Load } from '../../model/types';
import { heap } from '../../numerics/heap';
import {
  type ElementMatrix,
  type ElementPattern,
  type Factor,
  factorise,
  orderPattern,
  type Symbolic,
} from '../../numerics/sparse';
import { dot, innerProducts } from '../../numerics/vectors';
import type { Discretisation, Reactions } from '../physics/discretisation';
import { type Form, Integrals } from './integrals';
import { type BeamProblem, countRigidModes, type Profile, profileOf } from './problem';
import { locate, type Space, scatter, shapesAt } from './space';

export class DiscreteBeam implements Discretisation {
  readonly integrals: Integrals;
  readonly symbolic: Symbolic;
  readonly stiffness: ElementMatrix;
  readonly rigidModes: number;
  readonly hiddenModes = 0;
  readonly loose: boolean;
  /** The end springs, each on its unknown. */
  readonly springs: { unknown: number; stiffness: number; element: number }[];
  private readonly pattern: ElementPattern;
  private readonly form: Form;
  private readonly massMatrix: ElementMatrix;

  constructor(
    readonly problem: BeamProblem,
    readonly space: Space,
  ) {
    const { EI, N, winkler, pasternak, massPerLength, ends } = problem;
    const { elements, size } = space;
    const start = new Int32Array(elements.length + 1);
    for (const [e, { unknowns }] of elements.entries()) start[e + 1] = start[e] + unknowns.length;
    const unknowns = Int32Array.from(
      elements.flatMap((element) => element.unknowns),
      (unknown) => (unknown < size ? unknown : -1),
    );
    this.pattern = { size, start, unknowns };
    this.symbolic = orderPattern(this.pattern);
    this.integrals = new Integrals(space);
    this.springs = ends
      .flatMap((end, side) =>
        end.map((stiffness, kind) => ({
          unknown: space.ends[side][kind],
          stiffness,
          element: side * (elements.length - 1),
        })),
      )
      .filter(({ unknown }) => unknown < size);
    this.form = [winkler, pasternak + N, EI];
    this.stiffness = this.matrix(this.form, this.springs);
    this.massMatrix = this.matrix([massPerLength]);
    this.rigidModes = countRigidModes(problem, pasternak + N);
    this.loose = countRigidModes(problem, 0) > 0;
  }

  matrix(form: Form, springs: DiscreteBeam['springs'] = []): ElementMatrix {
    const { elements } = this.space;
    const blocks = Int32Array.from(elements, ({ unknowns }, e) => {
      const block = this.integrals.block(form, e);
      for (const { unknown, stiffness, element } of springs)
        if (element === e) block[unknowns.indexOf(unknown) * (unknowns.length + 1)] += stiffness;
      return heap.store(block);
    });
    return { pattern: this.pattern, blocks, orders: Int32Array.from(elements, ({ unknowns }) => unknowns.length) };
  }

  factor(): Factor {
    return factorise(this.symbolic, [{ matrix: this.stiffness, scale: 1 }]);
  }

  applyStiffness(vectors: Float64Array[]): Float64Array[] {
    return vectors.map((x) => {
      const forces = this.integrals.apply(this.form, x);
      for (const { unknown, stiffness } of this.springs) forces[unknown] += stiffness * x[unknown];
      return forces;
    });
  }

  projectStiffness(vectors: Float64Array[]): Float64Array {
    return innerProducts(vectors, this.applyStiffness(vectors));
  }

  mass(): ElementMatrix {
    return this.massMatrix;
  }

  rigidInertia(): { forces: Float64Array[]; mass: number } {
    const { length, massPerLength } = this.problem;
    const forces = [() => massPerLength, (x: number) => massPerLength * x].map((value) =>
      this.spread({ value, breaks: [0, length] }),
    );
    return { forces, mass: massPerLength * length };
  }

  inertia(field: (x: number, y: number) => number): Float64Array {
    const { length, massPerLength } = this.problem;
    return this.spread(profileOf((x) => massPerLength * field(x, 0), length, 'analysis.initial'));
  }

  /** The forces of a load that is spread along the beam. */
  spread(profile: Profile): Float64Array {
    const vector = new Float64Array(this.space.size);
    this.integrals.addProfile(profile, vector);
    return vector;
  }

  loads(chosen: (load: Load) => boolean = () => true): {
    vector: Float64Array;
    reactions(displacement: Float64Array): Reactions;
  } {
    const { space, integrals, problem } = this;
    const all = new Float64Array(space.total);
    let load = 0;
    // The analyses choose loads by `time` and `case` alone.
    for (const force of problem.forces.filter((force) => chosen(force.load as Load))) {
      if ('profile' in force) load += integrals.addProfile(force.profile, all);
      else {
        const { element, t } = locate(space, force.at);
        scatter(element, shapesAt(element, t)[0], force.value, all);
        load += force.value;
      }
    }
    const reactions = (x: Float64Array): Reactions => {
      const inner = integrals.apply(this.form, x, new Float64Array(space.total));
      const supports = space.ends.map(([unknown], side) => ({
        force: problem.ends[side][0] > 0 ? all[unknown] - inner[unknown] : 0,
      }));
      const bedded = problem.winkler * dot(integrals.sample(x, 0), integrals.weights);
      return { load, reaction: supports[0].force + supports[1].force + bedded, supports };
    };
    return { vector: all.slice(0, space.size), reactions };
  }

  flexuralScale(): number {
    const { EI, massPerLength, length } = this.problem;
    return (10 * EI) / (massPerLength * length ** 4);
  }
}

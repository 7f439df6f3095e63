/** How the plate lies in space and strains as it moves. The mesh and the fields belong to its plan, whatever its shape. */
import type { Point } from '../../../model/types';
import type { SectionField, SectionProperties } from '../../mechanics/section';
import type { Problem } from '../../problem/problem';
import type { Element } from '../mesh/fine-mesh';
import { type Jacobian, sampleShape } from '../mesh/shape';
import { referenceElement } from '../reference/triangle';
import type { Layout } from './layout';
import { type ElementStrains, flatStrains } from './strains';
import { type ElementView, jacobianAt, makeSite, type Site } from './view';

export type Displacement = 'u' | 'v' | 'w';

export interface Kinematics {
  /** Whether the surface is the same at every site, so that one site can stand for a straight element. */
  uniform: boolean;
  /** Lifts a point of the plan, and the element's map onto the plan, to the surface. */
  site(x: number, y: number, jacobian: Jacobian, weight: number, section: SectionProperties): Site;
  /** Any strain may draw on any field. A `rigid` element, as in a column's head, neither bends nor shears. */
  strains(view: ElementView, layout: Layout, rigid: boolean): ElementStrains;
  /**
   * The displacements of a point, given in unit coordinates, in the six rigid motions: lifting, tilting along x and y,
   * sliding along x and y, and turning about z.
   */
  rigidMotions(at: Point): Record<Displacement, number[]>;
}

/** The place of the first slide among the rigid motions. */
export const FIRST_SLIDE = 3;

const FLAT: Kinematics = {
  uniform: true,
  site: makeSite,
  strains: flatStrains,
  rigidMotions: ([x, y]) => ({ w: [1, x, y, 0, 0, 0], u: [0, 0, 0, 1, 0, -y], v: [0, 0, 0, 0, 1, x] }),
};

export const kinematicsOf = (_problem: Problem): Kinematics => FLAT;

export function viewElement(problem: Problem, element: Element, section: SectionField, pointwise = false): ElementView {
  const { uniform, site } = kinematicsOf(problem);
  const reference = referenceElement(element.degree);
  const x0 = problem.domain.frame.centre[0] + element.origin[0];
  const y0 = problem.domain.frame.centre[1] + element.origin[1];
  const plain = uniform && !element.curved && !pointwise;
  const evenly = (own: SectionProperties): ElementView => ({
    element,
    reference,
    sites: [site(x0, y0, element.jacobian, 1, own)],
    shape: null,
  });
  if (plain && section.uniform) return evenly(section.at(x0, y0));
  const shape = sampleShape(element);
  const sites: Site[] = [];
  for (let q = 0; q < reference.points.inside; q++) {
    const x = x0 + shape[0].value[q];
    const y = y0 + shape[1].value[q];
    sites.push(site(x, y, jacobianAt(shape, q), reference.points.weights[q], section.at(x, y)));
  }
  if (plain && sites.every((own) => own.section === sites[0].section)) return evenly(sites[0].section);
  return { element, reference, sites, shape };
}

/** The same element by its quadrature points, even if it is uniform, to integrate a field over it. */
export function pointwiseView(problem: Problem, view: ElementView, section: SectionField): ElementView {
  return view.shape ? view : viewElement(problem, view.element, section, true);
}

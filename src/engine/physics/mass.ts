/**
 * The kinetic energy ½∫ I₀ (ẇ² + |u̇|²) − 2 I₁ u̇·θ̇ + I₂ |θ̇|², written as a sum of squares.
 * A thin plate has no I₁ or I₂, and u takes part only where it is among the unknowns.
 */

import { group } from 'd3-array';
import { type Block, part, rowAt } from '../../numerics/block';
import { heap } from '../../numerics/heap';
import type { ElementMatrix } from '../../numerics/sparse';
import { type GramRows, gramMatrix } from '../fem/assembly/gram-blocks';
import type { Elements } from '../fem/assembly/system';
import { clearColumns, fillExtras, type Layout } from '../fem/element/layout';
import { covariant, type ElementView, sampleCount, writeOperator } from '../fem/element/view';
import type { SectionProperties } from '../mechanics/section';
import { solves } from '../problem/problem';
import { deflectionAtNode } from './springs';

const offset = ({ mass, massMoment }: SectionProperties): number => (mass > 0 ? massMoment / mass : 0);

function writeRotation(
  view: ElementView,
  layout: Layout,
  factor: (section: SectionProperties) => number,
  out: Block,
): void {
  for (const [operand, sign, column] of [
    [view.reference.gradient, 1, layout.w],
    [view.reference.shear(), -1, layout.shear],
  ] as const) {
    const weights = (site: ElementView['sites'][number]): number[] => {
      const scale = sign * factor(site.section);
      return covariant(site, [scale, 0, 0, scale]);
    };
    writeOperator(view, operand, 2, weights, part(out, 0, column));
  }
}

/** Point masses, which Mindlin theory spreads over their discs. */
function attachedMasses(elements: Elements): {
  perArea: Float64Array;
  atVertices: { element: number; column: number; mass: number }[];
} {
  const { problem, space, views } = elements;
  const perArea = new Float64Array(views.length);
  const atVertices = [];
  for (const { term, node, disc } of problem.points) {
    const { mass } = term;
    if (!mass) continue;
    const covered = [...(space.discs.get(disc)?.keys() ?? [])];
    const area = covered
      .flatMap((e) => views[e].sites.map(({ root }) => root ** 2 / (views[e].shape ? 1 : 2)))
      .reduce((a, b) => a + b, 0);
    for (const e of covered) perArea[e] += mass / area;
    if (disc < 0) atVertices.push({ ...deflectionAtNode(elements, node), mass });
  }
  return { perArea, atVertices };
}

export function massMatrix(elements: Elements): ElementMatrix {
  const [mindlin, membrane] = [solves(elements.problem, 'shear'), solves(elements.problem, 'u')];
  const { perArea, atVertices } = attachedMasses(elements);
  const byElement = group(atVertices, ({ element }) => element);
  const rowsOf = (e: number): GramRows => {
    const [view, layout] = [elements.views[e], elements.space.layouts[e]];
    const { value } = view.reference;
    const samples = sampleCount(view);
    const points = byElement.get(e) ?? [];
    const inPlane = points.length + samples;
    const turning = inPlane + (membrane ? 2 * samples : 0);
    const rows = turning + (mindlin ? 2 * samples : 0);
    const write = (out: Block): void => {
      points.forEach(({ column, mass }, row) => {
        heap.f64[rowAt(out, row) + column] = Math.sqrt(mass);
      });
      writeOperator(
        view,
        value,
        1,
        ({ section }) => [Math.sqrt(section.mass + perArea[e])],
        part(out, points.length, layout.w),
      );
      if (membrane) {
        writeOperator(view, value, 2, ({ section }) => [Math.sqrt(section.mass), 0], part(out, inPlane, layout.u));
        writeOperator(view, value, 2, ({ section }) => [0, Math.sqrt(section.mass)], part(out, inPlane, layout.v));
        if (mindlin)
          writeRotation(view, layout, (section) => -Math.sqrt(section.mass) * offset(section), part(out, inPlane, 0));
      }
      const aboutCentre = (section: SectionProperties): number =>
        section.rotaryInertia - (membrane ? section.massMoment * offset(section) : 0);
      if (mindlin) writeRotation(view, layout, (section) => Math.sqrt(aboutCentre(section)), part(out, turning, 0));
      fillExtras(layout, part(out, 0, 0, inPlane), 'values');
      fillExtras(layout, part(out, inPlane, 0), 'slopes');
      clearColumns(part(out, inPlane, 0), layout.sliding);
    };
    return { order: layout.rotation, rows, bands: [0, inPlane, turning], write };
  };
  return gramMatrix(elements, rowsOf, (e) => perArea[e] === 0 && !byElement.has(e));
}

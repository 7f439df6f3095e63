/** Which section and foundation apply where, once regions are taken into account. */
import { loopBounds, loopContains } from '../../geometry/loops';
import type { Foundation, PlateModel } from '../../model/types';
import { type SectionField, type SectionProperties, sectionField } from './section';

export interface Zone {
  section: SectionField;
  foundation: Foundation;
}

export interface PlateSections {
  /** The plate's own section first, then those of the regions that have one. */
  fields: SectionField[];
  /** The zone inside the given regions, listed in rising order. The last to give a section or a foundation wins. */
  inside(regions: readonly number[]): Zone;
  at(x: number, y: number): SectionProperties;
}

export function plateSections(model: PlateModel): PlateSections {
  const base = sectionField(model.section);
  const regions = (model.regions ?? []).map(({ loop, section, foundation }, i) => ({
    loop,
    bounds: loopBounds(loop),
    section: section && sectionField(section, `regions.${i}.section`),
    foundation,
  }));
  const inside = (indices: readonly number[]): Zone => {
    const zone = { section: base, foundation: model.foundation ?? {} };
    for (const index of indices) {
      zone.section = regions[index].section ?? zone.section;
      zone.foundation = regions[index].foundation ?? zone.foundation;
    }
    return zone;
  };
  const at = (x: number, y: number): SectionProperties => {
    const region = regions.findLast(
      ({ loop, section, bounds: { min, max } }) =>
        section && x >= min[0] && x <= max[0] && y >= min[1] && y <= max[1] && loopContains(loop, [x, y]),
    );
    return (region?.section ?? base).at(x, y);
  };
  return { fields: [base, ...regions.flatMap(({ section }) => section ?? [])], inside, at };
}

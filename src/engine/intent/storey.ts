/** The springs of a column that says how tall it is. */
import { PlateError } from '../../model/failure';
import type { ColumnSupport, Point, Section, Stiffness, Storey } from '../../model/types';

export function headSize({ size, radius = 0 }: ColumnSupport): Point {
  return size ?? [2 * radius, 2 * radius];
}

/** A column is of the plate's material, where that has one modulus. */
export function plateModulus(section: Section): number | undefined {
  return section.type === 'solid' && 'E' in section.material ? section.material.E : undefined;
}

/** A head has one rotational spring for both axes, so a rectangle gives that of its weaker axis. */
export function storeySprings(column: ColumnSupport, storey: Storey, E: number): { axial: number; bending: number } {
  const [thin, wide] = [...headSize(column)].sort((a, b) => a - b);
  const area = column.size ? thin * wide : (Math.PI * thin ** 2) / 4;
  const inertia = (area * thin ** 2) / (column.size ? 12 : 16);
  const factor = (storey.farEnd === 'pinned' ? 3 : 4) * (storey.above ? 2 : 1);
  return { axial: (E * area) / storey.height, bending: (factor * E * inertia) / storey.height };
}

/** A spring that is stated wins over that of the storey. Neither is known where the storey lacks a modulus. */
export function springsOf(column: ColumnSupport, section: Section): { axial?: Stiffness; bending?: Stiffness } {
  const { storey, axial, bending } = column;
  const E = storey?.E ?? plateModulus(section);
  const derived = storey && E !== undefined ? storeySprings(column, storey, E) : undefined;
  return { axial: axial ?? derived?.axial, bending: bending ?? derived?.bending };
}

export function resistsTurning({ bending, storey }: ColumnSupport): boolean {
  return Boolean(bending ?? storey);
}

export function withSprings(column: ColumnSupport, index: number, section: Section): ColumnSupport {
  const { storey, ...rest } = column;
  if (!storey) return column;
  if ((storey.E ?? plateModulus(section)) === undefined) {
    const message = `Column ${index + 1} takes its modulus from the plate, which is not of one isotropic material. Give its storey a modulus E.`;
    throw new PlateError('invalid-model', message, { path: `supports.${index}.storey.E`, at: column.at });
  }
  return { ...rest, ...springsOf(column, section) };
}

// The records that `ordering/fronts.ts` and `sparse/layout.ts` write, field for field.
import { bytes } from './memory';

@unmanaged export class Front {
  pivots: i32;
  order: i32;
  /** Where its positions start in the list of indices; the pivots come first. */
  firstIndex: i32;
  bandOffset: i32;
  updateOffset: i32;
  firstChild: i32;
  nextSibling: i32;
  firstElement: i32;
}

/** Counts, then addresses in doubles. */
@unmanaged export class Layout {
  size: i32;
  frontCount: i32;
  elementCount: i32;
  fronts: i32;
  indices: i32;
  nextElement: i32;
  elementStart: i32;
  /** The elements' unknowns by position in the elimination; `size` where held. */
  elementPositions: i32;
  /** The position of each unknown. */
  positions: i32;

  @inline front(index: i32): Front {
    return changetype<Front>(bytes(this.fronts) + index * offsetof<Front>());
  }

  @inline indicesOf(front: Front): usize {
    return bytes(this.indices) + ((<usize>front.firstIndex) << 2);
  }
}

@inline export function layoutAt(address: i32): Layout {
  return changetype<Layout>(bytes(address));
}

/** The doubles that a front's rows of the factor take, as `packBands` writes them. */
@inline export function bandsSize(pivots: i32, order: i32): i32 {
  const whole = pivots & ~3;
  return pivots * order - (whole * (whole - 4)) / 2 - (pivots - whole) * whole;
}

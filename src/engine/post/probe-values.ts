import type { FieldName } from '../field-names';
import type { ProbeResult } from '../result';

/** A probe's values under the names of the fields. A field that probes do not report is absent. */
export function probeValues({ at: _, top, bottom, ...values }: ProbeResult): Partial<Record<FieldName, number | null>> {
  return {
    ...values,
    topSx: top.sx,
    topSy: top.sy,
    topSxy: top.sxy,
    topVonMises: top.vonMises,
    bottomSx: bottom.sx,
    bottomSy: bottom.sy,
    bottomSxy: bottom.sxy,
    bottomVonMises: bottom.vonMises,
  };
}

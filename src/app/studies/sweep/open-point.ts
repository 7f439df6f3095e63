import type { AnyModel } from '../../../model/beam-types';
import { parseAnyModel } from '../../../model/parse';
import { variantOf } from '../../../studies/sweep/parameters';
import { planSweep, type SweepRequest } from '../../../studies/sweep/plan';
import { isModal } from '../../../studies/sweep/results';
import type { Cell } from '../../../studies/sweep/view';
import { openModel } from '../../edits/open';
import { closeShellDialog } from '../../shell/dialogs';
import { currentDocument } from '../../store/document';
import { placeText } from './curves';
import type { Units } from './units';

/** The models that were opened from a sweep. While one is open unedited, the panel stays with that sweep. */
const origins = new WeakMap<AnyModel, AnyModel>();

export function originOf(model: AnyModel): AnyModel | undefined {
  return origins.get(model);
}

/** Opens the model of a point, at its mode. Throws a `PlateError` if the values make no model. */
export function openPoint(request: SweepRequest, { point, reading }: Cell, units: Units): void {
  const plan = planSweep(request);
  const { model } = variantOf(
    plan.model,
    plan.axes.map(({ name }, i) => ({ name, value: point.values[i] })),
  );
  const rank = reading && isModal(reading.result) ? Number(reading.at) : 1;
  const place = placeText(plan.axes, point.values, units);
  const opened = parseAnyModel({
    ...model,
    name: model.name ? `${model.name}, ${place}` : place,
    // A curve may run on among the spare modes.
    ...(plan.modes && rank > plan.modes.count && { analysis: { ...model.analysis, count: rank } }),
  });
  openModel(opened, rank - 1);
  origins.set(currentDocument(), request.model);
  closeShellDialog();
}

import type { AnyModel } from '../../../model/beam-types';
import { parseAnyModel } from '../../../model/parse';
import { variantOf } from '../../../studies/sweep/parameters/offered';
import { isMode } from '../../../studies/sweep/results';
import { planSweep, type SweepRequest } from '../../../studies/sweep/run/plan';
import type { Cell } from '../../../studies/sweep/view/view';
import { openReceived } from '../../edits/open';
import { currentDocument } from '../../store/document';
import { documentStore } from '../../store/scopes';
import { stopped } from '../study-store';
import { placeText } from './curves';
import { useSweep } from './run';
import { useSetup } from './setup';
import type { Units } from './units';

/** Set for a model that was opened from a sweep. While it is unedited, the panel stays with that sweep. */
const useOrigin = documentStore<{ point?: AnyModel; origin?: AnyModel }>(() => ({}), { park: (state) => state });

export function originOf(model: AnyModel): AnyModel | undefined {
  const { point, origin } = useOrigin.getState();
  return model === point ? origin : undefined;
}

/** Opens the model of a point, at its mode. Throws a `PlateError` if the values make no model. */
export function openPoint(request: SweepRequest, { point, reading }: Cell, units: Units): void {
  const plan = planSweep(request);
  const { model } = variantOf(
    plan.model,
    plan.axes.map(({ name }, i) => ({ name, value: point.values[i] })),
  );
  const rank = reading && isMode(reading) ? Number(reading.at) : 1;
  const place = placeText(plan.axes, point.values, units);
  const opened = parseAnyModel({
    ...model,
    name: model.name ? `${model.name}, ${place}` : place,
    // A curve may run on among the spare modes.
    ...(plan.modes && rank > plan.modes.count && { analysis: { ...model.analysis, count: rank } }),
  });
  const [setup, run] = [useSetup.getState(), stopped(useSweep.getState())];
  openReceived(opened, rank - 1);
  useSetup.setState(setup);
  useSweep.setState(run);
  useOrigin.setState({ point: currentDocument(), origin: request.model });
}

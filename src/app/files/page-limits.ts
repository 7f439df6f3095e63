import { type AnyModel, isBeam } from '../../model/beam-types';
import { PlateError } from '../../model/failure';
import { LIMITS } from '../../model/limits';

/** The page lists each of these, and a model that froze it would be autosaved and freeze it again at every start. */
export function checkFitsPage(model: AnyModel): void {
  const lists = { probes: model.probes, loads: isBeam(model) ? model.loads : [] };
  for (const [name, { length } = []] of Object.entries(lists)) {
    if (length <= LIMITS.listedInApp) continue;
    const message = `The model has ${length} ${name} and the app’s limit is ${LIMITS.listedInApp}: use fewer, or solve it with “platelab solve”.`;
    throw new PlateError('too-large', message, { path: name });
  }
}

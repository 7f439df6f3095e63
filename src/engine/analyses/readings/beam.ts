import type { BeamSolution } from '../../beam/solution';
import { sampleBeam } from '../../post/beam-samples';
import { BEAM_FIELDS } from '../columns';
import { type Reader, type Reading, reading } from './reading';

const STEPS = 400;

export function beamReader({ model, result, states }: BeamSolution): Reader {
  const { error, momentError, shearError } = result;
  const worse = (own: number | null): number | null => (own === null || error === null ? null : Math.max(own, error));
  const errors = { w: error, slope: worse(momentError), M: worse(momentError), Q: worse(shearError) };
  const places = Float64Array.from({ length: STEPS + 1 }, (_, step) => model.length * (step / STEPS));

  function survey(index: number): ReturnType<Reader['survey']> {
    const { shapes, peaks } = sampleBeam({ model, result, states: [states[index]] });
    const extremes = (): Reading[] =>
      (['M', 'Q'] as const).flatMap((name) =>
        (['max', 'min'] as const).map((at) =>
          reading({ result: name, at }, Math[at](...shapes[0][name]), errors[name], peaks[name]),
        ),
      );
    return { fields: BEAM_FIELDS.map((name) => ({ result: name, error: errors[name], scale: peaks[name] })), extremes };
  }

  return { result, survey, deflections: (index) => states[index](places).w, valuesAt: (probe) => ({ ...probe }) };
}

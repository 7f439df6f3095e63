import { isLaminated } from '../../../engine/mechanics/traits';
import type { ProbeResult } from '../../../engine/result';
import { displayUnit, type UnitSystem } from '../../../model/units';
import type { Answer } from '../../store/results';
import type { Graph } from '../content';
import { historyGraph } from '../curves';

const worseFace = ({ top, bottom }: ProbeResult): number | null =>
  top.vonMises === null || bottom.vonMises === null ? null : Math.max(top.vonMises, bottom.vonMises);

export function stressHistory({ model, result: { history } }: Answer, system: UnitSystem): Graph[] {
  if (!history || isLaminated(model) || !history[0]?.probes.some((probe) => worseFace(probe) !== null)) return [];
  const field = { name: 'Von Mises stress of the worse face', symbol: 'σvM', unit: displayUnit('stress', system) };
  return [historyGraph(history, field, worseFace)];
}

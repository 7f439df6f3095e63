/** What the methods ask of a model that fit one polynomial to the edges of the whole plate. */
import type { Model } from '../../../../model/types';
import { type Feature, outsideReach } from '../../../problem/scope';
import { bendsIsotropically } from '../isotropy';

export function outsideFittedReach(model: Model, takes: Feature[] = []): string | null {
  return (
    outsideReach(model, { theories: ['kirchhoff'], analyses: ['static'], takes: ['self-weight', ...takes] }) ??
    (bendsIsotropically(model) ? null : 'It needs an isotropic section.')
  );
}

import type { Load, Model } from '../../../model/types';
import { edgeAt, edgesOf } from '../../edits/loops';
import { openSpot } from '../../edits/strays';
import { edgeLoad, lineLoad, openPatch, openSquare, pointLoad, pressureLoad } from '../../placed/create';
import { allEdges, findEdge } from '../../placed/edge-ids';
import { useSelection } from '../../store/selection';
import { inPlaneLoads } from '../membrane/in-plane';

export interface NewLoad {
  label: string;
  detail: string;
  /** Offered beside the results while the plate has no load. */
  usual?: boolean;
  /** `model` is a draft. */
  create(model: Model): Load;
}

function onLikeliestEdge(model: Model): Load {
  const { selected } = useSelection.getState();
  if (selected?.kind === 'edge') return edgeLoad(model, selected);
  const [pushed, ...more] = inPlaneLoads(model).map(({ edge }) => findEdge(model, edge));
  const count = edgesOf(model.outline).length;
  // A lone force in the plane needs one on the opposite edge to balance it.
  if (model.analysis?.type === 'buckling' && pushed?.loop === 0 && more.length === 0)
    return edgeLoad(model, { loop: 0, edge: (pushed.edge + (count >> 1)) % count });
  const edges = allEdges(model);
  return edgeLoad(model, edges.find((edge) => (edgeAt(model, edge)?.support ?? 'free') === 'free') ?? edges[0]);
}

/** The menu that adds a load. */
export const NEW_LOADS: NewLoad[] = [
  {
    label: 'Pressure',
    detail: 'Over the whole plate: a number, or a formula in x and y',
    usual: true,
    create: () => pressureLoad(),
  },
  {
    label: 'Patch',
    detail: 'Pressure on a rectangle or a circle',
    create: (model) => pressureLoad(openPatch(model, 'rectangle')),
  },
  { label: 'Point load', detail: 'Drag it into place on the sketch', create: (model) => pointLoad(openSpot(model)) },
  { label: 'Line load', detail: 'Along a straight line', create: (model) => lineLoad(...openSquare(model)) },
  { label: 'Edge load', detail: 'A force and a moment along an edge', create: onLikeliestEdge },
  {
    label: 'Self-weight',
    detail: 'From the density and the thickness',
    usual: true,
    create: () => ({ type: 'self-weight' }),
  },
];

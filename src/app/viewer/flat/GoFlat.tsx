import { useEffect } from 'react';
import { useView } from '../../store/view';

/** Stands in for a 3D view that failed, and calls up the 2D one. */
export function GoFlat(): null {
  useEffect(() => useView.setState({ flat: 'lost' }), []);
  return null;
}

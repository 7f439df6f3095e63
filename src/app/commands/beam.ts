import { RectangleHorizontal } from 'lucide-react';
import { NEW_BEAM } from '../../model/examples/beams';
import { openReceived } from '../edits/open';
import { usePanes } from '../frame/layout';
import type { Command } from './command';

export const newBeamCommand: Command = {
  label: 'Beam',
  icon: RectangleHorizontal,
  run() {
    usePanes.setState({ pane: 'viewer' });
    openReceived({ ...NEW_BEAM, name: 'New beam' });
  },
};

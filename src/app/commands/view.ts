import { Grid3x3, Moon, Pause, Play, Sun, Waves } from 'lucide-react';
import { currentModel } from '../store/document';
import { usePreferences } from '../store/preferences';
import { useView, type Viewpoint } from '../store/view';
import type { Command } from './command';

export const playCommand: Command = {
  label: 'Play',
  icon: Play,
  shortcuts: ['Space'],
  enabled: () => !useView.getState().playing,
  run: () => useView.setState({ playing: true }),
};

export const pauseCommand: Command = {
  label: 'Pause',
  icon: Pause,
  shortcuts: ['Space'],
  enabled: () => useView.getState().playing,
  run: () => useView.setState({ playing: false }),
};

const inThreeDimensions = (): boolean => useView.getState().flat === null;

function viewpointCommand(viewpoint: Viewpoint, label: string, shortcut: string): Command {
  return {
    label,
    shortcuts: [shortcut],
    enabled: inThreeDimensions,
    run: () => useView.setState({ camera: { viewpoint } }),
  };
}

export const VIEWPOINT_COMMANDS: Command[] = [
  viewpointCommand('top', 'Top view', '1'),
  viewpointCommand('front', 'Front view', '2'),
  viewpointCommand('side', 'Side view', '3'),
  viewpointCommand('isometric', 'Isometric view', '4'),
  viewpointCommand('home', 'Reset the 3D view', '0'),
];

export const sandCommand: Command = {
  label: 'Chladni sand',
  icon: Waves,
  shortcuts: ['5'],
  enabled: () => inThreeDimensions() && currentModel().analysis?.type === 'modes',
  active: () => useView.getState().sand,
  run: () => useView.setState(({ sand }) => ({ sand: !sand })),
};

export const meshCommand: Command = {
  label: 'Show the mesh',
  icon: Grid3x3,
  shortcuts: ['M'],
  active: () => useView.getState().mesh,
  run: () => useView.setState(({ mesh }) => ({ mesh: !mesh })),
};

export const darkThemeCommand: Command = {
  label: 'Dark theme',
  icon: Moon,
  run: () => usePreferences.setState({ theme: 'dark' }),
};

export const lightThemeCommand: Command = {
  label: 'Light theme',
  icon: Sun,
  run: () => usePreferences.setState({ theme: 'light' }),
};

export const VIEW_COMMANDS: Command[] = [playCommand, pauseCommand, ...VIEWPOINT_COMMANDS, sandCommand, meshCommand];

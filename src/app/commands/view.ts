import { Moon, Pause, Play, Rotate3d, Sun } from 'lucide-react';
import { usePreferences } from '../store/preferences';
import { useView } from '../store/view';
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

export const resetViewCommand: Command = {
  label: 'Reset the 3D view',
  icon: Rotate3d,
  shortcuts: ['0'],
  run: () => useView.setState(({ cameraResets }) => ({ cameraResets: cameraResets + 1 })),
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

export const VIEW_COMMANDS: Command[] = [playCommand, pauseCommand, resetViewCommand];

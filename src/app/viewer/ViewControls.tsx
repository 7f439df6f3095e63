import { Rotate3d, SlidersHorizontal } from 'lucide-react';
import { memo, type ReactElement } from 'react';
import { CommandButton } from '../commands/CommandButton';
import { meshCommand, pauseCommand, playCommand, sandCommand, VIEWPOINT_COMMANDS } from '../commands/view';
import type { AnalysisView } from '../results/analysis-view';
import { Toggle } from '../results/parts/Toggle';
import { useView } from '../store/view';
import { IconButton } from '../ui/Button';
import { Island } from '../ui/Island';
import { Menu, MenuItem } from '../ui/Menu';
import { Popover, PopoverContent, PopoverTrigger } from '../ui/Popover';
import styles from './viewer.module.css';

interface SliderProps {
  label: string;
  setting: 'speed' | 'exaggeration';
  min: number;
  disabled?: boolean;
}

function Slider({ label, setting, min, disabled }: SliderProps): ReactElement {
  const value = useView((view) => view[setting]);
  const text = `${Math.round(100 * value)} %`;
  return (
    <label className={styles.slider}>
      {label}
      <input
        type="range"
        aria-label={label}
        aria-valuetext={text}
        {...{ min, value, disabled }}
        max={3}
        step={0.1}
        onChange={(event) => useView.setState({ [setting]: event.target.valueAsNumber })}
      />
      <b>{disabled ? '' : text}</b>
    </label>
  );
}

function Check({ label, setting }: { label: string; setting: 'trueScale' | 'trueThickness' }): ReactElement {
  const checked = useView((view) => view[setting]);
  return <Toggle label={label} checked={checked} onChange={(on) => useView.setState({ [setting]: on })} />;
}

/** Memoised, since the viewer renders at every step of a drag. */
export const ViewControls = memo(function ViewControls({ view }: { view: AnalysisView }): ReactElement {
  const playing = useView((state) => state.playing);
  const trueScale = useView((state) => state.trueScale);
  const flat = useView((state) => state.flat !== null);
  return (
    <Island label="View" place="top-right">
      {!flat && view.oscillates && <CommandButton command={playing ? pauseCommand : playCommand} />}
      {!flat && view.initial.type === 'modes' && <CommandButton command={sandCommand} />}
      <CommandButton command={meshCommand} />
      {!flat && (
        <>
          <Menu
            align="end"
            trigger={
              <IconButton label="Standard views">
                <Rotate3d />
              </IconButton>
            }
          >
            {VIEWPOINT_COMMANDS.map(({ label, shortcuts, run }) => (
              <MenuItem key={label} label={label} icon={<kbd className={styles.key}>{shortcuts}</kbd>} onSelect={run} />
            ))}
          </Menu>
          <Popover>
            <PopoverTrigger asChild>
              <IconButton label="Display settings">
                <SlidersHorizontal />
              </IconButton>
            </PopoverTrigger>
            <PopoverContent aria-label="Display settings" align="end">
              {(view.oscillates || view.initial.type === 'transient') && (
                <Slider label="Speed" setting="speed" min={0.2} />
              )}
              <Slider label="Scale" setting="exaggeration" min={0} disabled={trueScale && !view.normalised} />
              {!view.normalised && <Check label="True-scale deflection" setting="trueScale" />}
              <Check label="True thickness" setting="trueThickness" />
            </PopoverContent>
          </Popover>
        </>
      )}
    </Island>
  );
});

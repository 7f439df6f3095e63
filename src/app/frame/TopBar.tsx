import { ChevronDown, Download, EllipsisVertical } from 'lucide-react';
import { lazy, type ReactElement, Suspense } from 'react';
import { UNIT_SYSTEMS, type UnitSystem } from '../../model/units';
import { newBeamCommand } from '../commands/beam';
import { CommandButton, CommandItem } from '../commands/CommandButton';
import type { Command } from '../commands/command';
import { redoCommand, undoCommand } from '../commands/history';
import { newPlateCommand } from '../commands/sketch';
import { darkThemeCommand, lightThemeCommand } from '../commands/view';
import { examplesCommand, helpCommand, studiesCommand } from '../dialogs/dialogs';
import { ExportMenu } from '../exports/ExportMenu';
import { backCommand } from '../files/commands';
import { FileBar } from '../files/FileBar';
import { useBeam, useBlank } from '../store/document';
import { usePreferences } from '../store/preferences';
import { Boundary } from '../ui/Boundary';
import { Button, IconButton } from '../ui/Button';
import { Divider } from '../ui/Island';
import { Menu, MenuChoices, MenuRule } from '../ui/Menu';
import styles from './frame.module.css';
import { type Layout, usePanes } from './layout';
import { NameField } from './NameField';

const BeamExportMenu = lazy(() => import('../beam/BeamExportMenu'));

const UNIT_OPTIONS = Object.entries(UNIT_SYSTEMS).map(([system, { description }]) => ({
  value: system as UnitSystem,
  label: description,
}));

/** Also brings the sketch into view, where it is one tab of several. */
const newSketchCommand: Command = {
  ...newPlateCommand,
  run() {
    usePanes.setState({ pane: 'sketch' });
    newPlateCommand.run();
  },
};

/** The button makes a plate, and its menu offers both kinds. */
function NewButton(): ReactElement {
  return (
    <div className={styles.split}>
      <Button onClick={newSketchCommand.run}>New</Button>
      <Menu
        trigger={
          <IconButton label="Kind of model">
            <ChevronDown />
          </IconButton>
        }
      >
        <CommandItem command={{ ...newSketchCommand, label: 'Plate' }} />
        <CommandItem command={newBeamCommand} />
      </Menu>
    </div>
  );
}

function Exports(): ReactElement {
  const beam = useBeam();
  const blank = useBlank();
  if (blank)
    return (
      <Button look="primary" disabled>
        <Download /> Export
      </Button>
    );
  if (!beam) return <ExportMenu />;
  return (
    <Boundary fallback={null}>
      <Suspense>
        <BeamExportMenu beam={beam} />
      </Suspense>
    </Boundary>
  );
}

function UnitChoices(): ReactElement {
  const system = usePreferences((state) => state.units);
  return <MenuChoices value={system} options={UNIT_OPTIONS} onChange={(units) => usePreferences.setState({ units })} />;
}

function UnitsMenu(): ReactElement {
  const { label } = UNIT_SYSTEMS[usePreferences((state) => state.units)];
  return (
    <Menu
      align="end"
      trigger={
        <Button aria-label={`Units: ${label}`}>
          {label} <ChevronDown />
        </Button>
      }
    >
      <UnitChoices />
    </Menu>
  );
}

function OverflowMenu({ themeCommand }: { themeCommand: Command }): ReactElement {
  return (
    <Menu
      align="end"
      trigger={
        <IconButton label="More">
          <EllipsisVertical />
        </IconButton>
      }
    >
      <CommandItem command={newSketchCommand} />
      <CommandItem command={newBeamCommand} />
      <CommandItem command={backCommand} />
      <CommandItem command={examplesCommand} />
      <CommandItem command={studiesCommand} />
      <MenuRule />
      <UnitChoices />
      <MenuRule />
      <CommandItem command={themeCommand} />
      <CommandItem command={helpCommand} />
    </Menu>
  );
}

export function TopBar({ layout }: { layout: Layout }): ReactElement {
  const themeCommand = usePreferences(({ theme }) => (theme === 'dark' ? lightThemeCommand : darkThemeCommand));
  const roomy = layout !== 'phone';
  const blank = useBlank();
  return (
    <header className={styles.topBar}>
      <h1 className={styles.brand}>
        <img src="icon.svg" alt="" width={22} height={22} />
        <span className={layout === 'wide' ? undefined : styles.unseen}>PlateLab</span>
      </h1>
      {roomy && <CommandButton command={backCommand} />}
      {roomy && <NewButton />}
      {roomy && <Button onClick={examplesCommand.run}>{examplesCommand.label}</Button>}
      <FileBar />
      {roomy ? <NameField /> : <span className={styles.spring} />}
      <CommandButton command={undoCommand} />
      <CommandButton command={redoCommand} />
      {roomy && (
        <>
          <Divider />
          <UnitsMenu />
          <CommandButton command={themeCommand} />
          <CommandButton command={helpCommand} />
          <Divider />
        </>
      )}
      {layout === 'wide' && (
        <Button disabled={blank} onClick={studiesCommand.run}>
          {studiesCommand.label}
        </Button>
      )}
      {roomy && layout !== 'wide' && <CommandButton command={studiesCommand} />}
      <Exports />
      {!roomy && <OverflowMenu themeCommand={themeCommand} />}
    </header>
  );
}

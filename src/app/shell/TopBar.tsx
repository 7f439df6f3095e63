import { ChevronDown } from 'lucide-react';
import type { ReactElement } from 'react';
import { UNIT_SYSTEMS, type UnitSystem } from '../../model/units';
import { CommandButton } from '../commands/CommandButton';
import { redoCommand, undoCommand } from '../commands/history';
import { darkThemeCommand, lightThemeCommand } from '../commands/view';
import { ExportMenu } from '../exports/ExportMenu';
import { FileBar } from '../files/FileBar';
import { usePreferences } from '../store/preferences';
import { Button } from '../ui/Button';
import { Divider } from '../ui/Island';
import { Menu, MenuChoices } from '../ui/Menu';
import { ExamplesMenu } from './ExamplesMenu';
import { NameField } from './NameField';
import styles from './shell.module.css';

const UNIT_OPTIONS = Object.entries(UNIT_SYSTEMS).map(([system, { description }]) => ({
  value: system as UnitSystem,
  label: description,
}));

function UnitsMenu(): ReactElement {
  const system = usePreferences((state) => state.units);
  const { label } = UNIT_SYSTEMS[system];
  return (
    <Menu
      align="end"
      trigger={
        <Button aria-label={`Units: ${label}`}>
          {label} <ChevronDown />
        </Button>
      }
    >
      <MenuChoices value={system} options={UNIT_OPTIONS} onChange={(units) => usePreferences.setState({ units })} />
    </Menu>
  );
}

export function TopBar(): ReactElement {
  const theme = usePreferences((state) => state.theme);
  return (
    <header className={styles.topBar}>
      <h1 className={styles.brand}>
        <img src="icon.svg" alt="" width={22} height={22} />
        <span>PlateLab</span>
      </h1>
      <ExamplesMenu />
      <FileBar />
      <NameField />
      <CommandButton command={undoCommand} />
      <CommandButton command={redoCommand} />
      <Divider />
      <UnitsMenu />
      <CommandButton command={theme === 'dark' ? lightThemeCommand : darkThemeCommand} />
      <Divider />
      <ExportMenu />
    </header>
  );
}

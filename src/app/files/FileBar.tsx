import { History, Link, TriangleAlert } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { CommandButton } from '../commands/CommandButton';
import { useBlank } from '../store/document';
import { IconButton } from '../ui/Button';
import { Popover, PopoverContent, PopoverTrigger } from '../ui/Popover';
import { useAutosave } from './autosave';
import { Banners } from './Banners';
import { openCommand, saveCommand } from './commands';
import { DropTarget } from './DropTarget';
import styles from './files.module.css';
import { RecentPanel } from './RecentPanel';
import { SharePanel } from './SharePanel';

function Recent(): ReactElement {
  const [open, setOpen] = useState(false);
  const fault = useAutosave((state) => state.fault);
  return (
    <Popover open={open} onOpenChange={setOpen}>
      <PopoverTrigger asChild>
        <IconButton label={fault ? 'Recent: changes not autosaved' : 'Recent'}>
          {fault ? <TriangleAlert className={styles.unsaved} /> : <History />}
        </IconButton>
      </PopoverTrigger>
      <PopoverContent aria-label="Recent plates" align="start">
        <RecentPanel onOpen={() => setOpen(false)} />
      </PopoverContent>
    </Popover>
  );
}

export function FileBar(): ReactElement {
  const blank = useBlank();
  return (
    <div className={styles.bar}>
      <CommandButton command={openCommand} />
      <Recent />
      <CommandButton command={saveCommand} />
      <Popover>
        <PopoverTrigger asChild>
          <IconButton label="Share" disabled={blank}>
            <Link />
          </IconButton>
        </PopoverTrigger>
        <PopoverContent aria-label="Share" align="start">
          <SharePanel />
        </PopoverContent>
      </Popover>
      <DropTarget />
      <Banners />
    </div>
  );
}

import type { ReactElement } from 'react';
import { type Command, describeShortcut } from '../commands/command';
import { COMMAND_GROUPS } from '../commands/table';
import { useBeam } from '../store/document';
import { Dialog } from '../ui/Dialog';
import { closePageDialog } from './dialogs';
import styles from './help.module.css';

const STEPS = {
  Draw: 'Choose New and draw an outline, pick a template, or drop a DXF on the page.',
  Support: 'Click an edge to clamp it, support it or free it. Then set the material and the loads.',
  Read: 'Choose an analysis. Every edit is solved at once, and the status line gives the error.',
  Export: 'Save the numbers as CSV, or share the whole model as a link.',
};

const BEAM_NOTE = 'These steps and keys are for plates. Undo, redo and the general keys also work for a beam.';

/** Commands of one name, such as a nudge in each direction, share a row. */
function rowsOf(commands: Command[]): [label: string, keys: string[]][] {
  const rows = new Map<string, string[]>();
  for (const { label, shortcuts } of commands) {
    if (shortcuts?.length) rows.set(label, [...new Set([...(rows.get(label) ?? []), ...shortcuts])]);
  }
  return [...rows];
}

export default function HelpSheet(): ReactElement {
  return (
    <Dialog
      title="Help and shortcuts"
      description={useBeam() ? BEAM_NOTE : undefined}
      size="large"
      onClose={closePageDialog}
    >
      <ol className={styles.steps}>
        {Object.entries(STEPS).map(([step, text], index) => (
          <li key={step}>
            <strong>
              {index + 1}. {step}
            </strong>
            {text}
          </li>
        ))}
      </ol>
      <div className={styles.groups}>
        {Object.entries(COMMAND_GROUPS).map(([title, commands]) => (
          <section key={title}>
            <h3>{title}</h3>
            <dl>
              {rowsOf(commands).map(([label, keys]) => (
                <div key={label} className={styles.row}>
                  <dt>{label}</dt>
                  <dd>
                    {keys.map((key) => (
                      <kbd key={key}>{describeShortcut(key)}</kbd>
                    ))}
                  </dd>
                </div>
              ))}
            </dl>
          </section>
        ))}
      </div>
    </Dialog>
  );
}

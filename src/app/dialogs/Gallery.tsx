import type { ReactElement } from 'react';
import { BEAM_EXAMPLES } from '../../model/examples/beams';
import type { BeamExample, Example } from '../../model/examples/example';
import { EXAMPLE_GROUPS } from '../../model/examples/table';
import { openReceived } from '../edits/open';
import { METHOD_EXAMPLES } from '../methods/examples';
import { Dialog } from '../ui/Dialog';
import { closePageDialog } from './dialogs';
import styles from './gallery.module.css';

const GROUPS = [
  ...EXAMPLE_GROUPS,
  { title: 'Beams', examples: BEAM_EXAMPLES },
  { title: 'Methods from the literature', examples: METHOD_EXAMPLES },
];

export function openExample({ model, state }: Example | BeamExample): void {
  openReceived(model, state);
}

function Card(example: Example | BeamExample): ReactElement {
  const { id, model, description } = example;
  return (
    <button type="button" className={styles.card} onClick={() => openExample(example)}>
      <img src={`examples/${id}.svg`} alt="" />
      <strong>{model.name}</strong>
      <span>{description}</span>
    </button>
  );
}

export default function Gallery(): ReactElement {
  return (
    <Dialog
      title="Examples"
      description="Open one and make it your own. Your own work stays under Recent, and Back returns to it."
      size="large"
      onClose={closePageDialog}
    >
      {GROUPS.filter(({ examples }) => examples.length > 0).map(({ title, examples }) => (
        <section key={title} className={styles.group}>
          <h3>{title}</h3>
          <ul className={styles.cards}>
            {examples.map((example) => (
              <li key={example.id}>
                <Card {...example} />
              </li>
            ))}
          </ul>
        </section>
      ))}
    </Dialog>
  );
}

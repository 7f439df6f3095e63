import { RadioGroup } from 'radix-ui';
import { type ReactElement, useState } from 'react';
import type { Part } from '../../io/drawings/parts';
import { Button } from '../ui/Button';
import styles from './import.module.css';
import { PartPicture } from './PartPicture';

const PAGE = 24;

interface Props {
  parts: Part[];
  chosen: number;
  onChoose(index: number): void;
}

export function PartChooser({ parts, chosen, onChoose }: Props): ReactElement {
  const [shown, setShown] = useState(PAGE);
  return (
    <div className={styles.parts}>
      <RadioGroup.Root aria-label="Part" value={String(chosen)} onValueChange={(value) => onChoose(Number(value))}>
        {parts.slice(0, shown).map((part, index) => (
          // biome-ignore lint/suspicious/noArrayIndexKey: a part is known by its rank
          <RadioGroup.Item key={index} value={String(index)} className={styles.part}>
            <PartPicture part={part} label={`Part ${index + 1}`} />
          </RadioGroup.Item>
        ))}
      </RadioGroup.Root>
      {parts.length > shown && <Button onClick={() => setShown(shown + PAGE)}>More</Button>}
    </div>
  );
}

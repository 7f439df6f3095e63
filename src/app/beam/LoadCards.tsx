import { Plus } from 'lucide-react';
import type { ReactElement } from 'react';
import type { BeamLoad, BeamModel } from '../../model/beam-types';
import { TIME } from '../../model/expression';
import { editBeam } from '../store/document';
import { Button } from '../ui/Button';
import { ExpressionField } from '../ui/ExpressionField';
import { Card, Note, Section } from '../ui/layout';
import { Menu, MenuItem } from '../ui/Menu';
import { QuantityField } from '../ui/QuantityField';
import { addLoad, analysisOf, assign, usesLoads } from './edits';
import { AlongField, optional } from './fields';

const LOAD_NAMES: Record<BeamLoad['type'], string> = {
  point: 'Point load',
  pressure: 'Spread load',
  'self-weight': 'Self-weight',
};
const STANDARD_GRAVITY = 9.80665;

function LoadCard({ beam, load, index }: { beam: BeamModel; load: BeamLoad; index: number }): ReactElement {
  const title = `${LOAD_NAMES[load.type]} ${index + 1}`;
  const set = (next: BeamLoad): void => editBeam(({ loads }) => loads?.splice(index, 1, next));
  const setTime = (time: BeamLoad['time']): void => editBeam(({ loads = [] }) => assign(loads[index], 'time', time));
  return (
    <Card title={title} onRemove={() => editBeam(({ loads }) => loads?.splice(index, 1))}>
      {load.type === 'point' && (
        <>
          <QuantityField
            label="Force"
            quantity="force"
            value={load.value}
            onCommit={(value) => set({ ...load, value })}
          />
          <QuantityField
            label="At x"
            quantity="length"
            min={0}
            max={beam.length}
            value={load.at[0]}
            onCommit={(x) => set({ ...load, at: [x] })}
          />
        </>
      )}
      {load.type === 'pressure' && (
        <AlongField
          label="Per length"
          quantity="lineForce"
          value={load.value}
          onCommit={(value) => set({ ...load, value })}
        />
      )}
      {load.type === 'self-weight' && (
        <QuantityField
          label="Gravity"
          quantity="acceleration"
          value={load.gravity ?? STANDARD_GRAVITY}
          onCommit={(gravity) => set({ ...load, gravity })}
        />
      )}
      {(analysisOf(beam).type === 'transient' || load.time !== undefined) && (
        <ExpressionField
          label="Factor in time"
          quantity="number"
          variables={TIME}
          {...optional(load.time, setTime, load.type === 'self-weight' ? 'steady' : '1')}
        />
      )}
    </Card>
  );
}

export function LoadCards({ beam }: { beam: BeamModel }): ReactElement {
  const { loads = [] } = beam;
  return (
    <Section title="Loads" summary={usesLoads(beam) ? undefined : 'Not used in this analysis'}>
      {loads.map((load, index) => (
        // biome-ignore lint/suspicious/noArrayIndexKey: a load has no name but its number
        <LoadCard key={index} beam={beam} load={load} index={index} />
      ))}
      <Menu
        trigger={
          <Button look="filled">
            <Plus /> Add a load
          </Button>
        }
      >
        {Object.entries(LOAD_NAMES).map(([type, label]) => (
          <MenuItem
            key={type}
            label={label}
            onSelect={() => editBeam((draft) => addLoad(draft, type as BeamLoad['type']))}
          />
        ))}
      </Menu>
      <Note>Loads and deflections are positive downwards.</Note>
    </Section>
  );
}

import type { ReactElement } from 'react';
import type { BeamLoad, BeamModel } from '../../model/beam-types';
import { TIME } from '../../model/expression';
import { amountsOf, BEAM_LOADS } from '../../model/items';
import type { Dimension } from '../../model/units';
import { AmountField } from '../placed/fields';
import { editBeam } from '../store/document';
import { fieldsOf } from '../ui/bind';
import { ALONG, ExpressionField } from '../ui/ExpressionField';
import { Card, Note, Section } from '../ui/layout';
import { AddMenu, MenuItem } from '../ui/Menu';
import { QuantityField } from '../ui/QuantityField';
import type { Limits } from '../ui/quantity-rules';
import { addLoad, analysisOf, usesLoads } from './edits';

/** The props of a field for a place on the beam. */
export const onBeam = ({ length }: BeamModel): Limits & { quantity: Dimension } => ({
  quantity: 'length',
  min: 0,
  max: length,
});

function LoadCard({ beam, load, index }: { beam: BeamModel; load: BeamLoad; index: number }): ReactElement {
  const set = (next: BeamLoad): void => editBeam(({ loads }) => loads?.splice(index, 1, next));
  const declared = BEAM_LOADS[load.type];
  return (
    <Card title={`${declared.name} ${index + 1}`} onRemove={() => editBeam(({ loads }) => loads?.splice(index, 1))}>
      {amountsOf(declared, load).map(({ symbol: _, label, ...amount }) => (
        <AmountField
          key={amount.key}
          amount={{ ...amount, label: amount.key === 'gravity' ? 'Gravity' : label }}
          variables={ALONG}
          item={load}
          onChange={set}
        />
      ))}
      {load.type === 'point' && (
        <QuantityField label="At x" {...onBeam(beam)} value={load.at[0]} onCommit={(x) => set({ ...load, at: [x] })} />
      )}
      {(analysisOf(beam).type === 'transient' || load.time !== undefined) && (
        <ExpressionField
          label="Factor in time"
          quantity="number"
          variables={TIME}
          {...fieldsOf(load, set)('time', load.type === 'self-weight' ? 'steady' : '1')}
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
      <AddMenu label="Add a load">
        {Object.entries(BEAM_LOADS).map(([type, { name }]) => (
          <MenuItem
            key={type}
            label={name}
            onSelect={() => editBeam((draft) => addLoad(draft, type as BeamLoad['type']))}
          />
        ))}
      </AddMenu>
      <Note>Loads and deflections are positive downwards.</Note>
    </Section>
  );
}

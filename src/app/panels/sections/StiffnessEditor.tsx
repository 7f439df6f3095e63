import type { ReactElement } from 'react';
import { formatNumber } from '../../../model/format';
import type { StiffnessSection } from '../../../model/types';
import type { Quantity } from '../../../model/units';
import { parseQuantity } from '../../../model/units-parse';
import { without } from '../../placed/items';
import { Button } from '../../ui/Button';
import { EntryField } from '../../ui/EntryField';
import { Note } from '../../ui/layout';
import { QuantityField } from '../../ui/QuantityField';
import { steppedWithin, within } from '../../ui/quantity-rules';
import type { SectionEditorProps } from './editor-props';
import { Fold } from './Fold';
import { MATRICES } from './Matrices';

type Props = SectionEditorProps<StiffnessSection>;
type Part = 'A' | 'B' | 'D' | 'shear';

/** Each entry's subscript and its place in the model, in the order that they are shown. */
const PLANE = [
  ['11', 0],
  ['22', 3],
  ['12', 1],
  ['66', 5],
  ['16', 2],
  ['26', 4],
] as const;
const TRANSVERSE = [
  ['xx', 0],
  ['yy', 2],
  ['xy', 1],
] as const;

const MASS_PER_AREA = { symbol: 'kg/m²', size: 1 };

function Entries({ section, onChange, part }: Props & { part: Part }): ReactElement {
  const [symbol, layout] = part === 'shear' ? ['S', TRANSVERSE] : [part, PLANE];
  const quantity: Quantity = part === 'shear' ? 'shear' : MATRICES[part].quantity;
  const entries: number[] | undefined = section[part];
  return (
    <>
      {layout.map(([subscript, index]) => (
        <QuantityField
          key={subscript}
          label={symbol + subscript}
          quantity={quantity}
          value={entries?.[index]}
          onCommit={(value) => onChange({ ...section, [part]: (entries ?? layout.map(() => 0)).with(index, value) })}
        />
      ))}
      {entries && part !== 'D' && (
        <Button look="filled" onClick={() => onChange(without(section, part))}>
          Leave out {symbol}
        </Button>
      )}
    </>
  );
}

export function StiffnessEditor(props: Props): ReactElement {
  const { section, onChange } = props;
  return (
    <>
      <Fold title="Bending, D" open>
        <Entries {...props} part="D" />
      </Fold>
      <Fold title="Stretching, A">
        <Entries {...props} part="A" />
      </Fold>
      <Fold title="Coupling, B">
        <Entries {...props} part="B" />
      </Fold>
      <Fold title="Transverse shear, S">
        <Entries {...props} part="shear" />
      </Fold>
      <EntryField<number>
        label="Mass per area"
        placeholder="None"
        shown={section.massPerArea === undefined ? '' : formatNumber(section.massPerArea)}
        explain={() => ({ unit: MASS_PER_AREA.symbol })}
        read={(text) =>
          within(parseQuantity(text.replace(/kg\/m(²|\^?2)\s*$/, ''), 'number', 'si'), { above: 0 }, MASS_PER_AREA)
        }
        step={(from, steps) => steppedWithin(from, steps, { above: 0 }, MASS_PER_AREA)}
        onCommit={(massPerArea) => onChange({ ...section, massPerArea })}
        onClear={() => onChange(without(section, 'massPerArea'))}
      />
      <QuantityField
        label="Rotary inertia"
        quantity="mass"
        placeholder="None"
        min={0}
        value={section.rotaryInertia}
        onCommit={(rotaryInertia) => onChange({ ...section, rotaryInertia })}
        onClear={() => onChange(without(section, 'rotaryInertia'))}
      />
      <QuantityField
        label="Thickness"
        quantity="thickness"
        placeholder="None"
        above={0}
        value={section.thickness}
        onCommit={(thickness) => onChange({ ...section, thickness })}
        onClear={() => onChange(without(section, 'thickness'))}
      />
      <Note>
        The thickness changes no stiffness. With it, stresses are those of a solid plate, which are wrong for ribs or a
        sandwich: work from the moments there.
      </Note>
    </>
  );
}

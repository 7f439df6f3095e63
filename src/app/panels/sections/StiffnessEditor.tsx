import type { ReactElement } from 'react';
import type { StiffnessSection } from '../../../model/types';
import type { Dimension } from '../../../model/units';
import { Button } from '../../ui/Button';
import { fieldsOf, without } from '../../ui/bind';
import { Note } from '../../ui/layout';
import { QuantityField } from '../../ui/QuantityField';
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

function Entries({ section, onChange, part }: Props & { part: Part }): ReactElement {
  const [symbol, layout] = part === 'shear' ? ['S', TRANSVERSE] : [part, PLANE];
  const quantity: Dimension = part === 'shear' ? 'shear' : MATRICES[part].quantity;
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
  const field = fieldsOf(section, onChange);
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
      <QuantityField label="Mass per area" quantity="areaMass" above={0} {...field('massPerArea', 'None')} />
      <QuantityField label="Rotary inertia" quantity="mass" min={0} {...field('rotaryInertia', 'None')} />
      <QuantityField label="Thickness" quantity="thickness" above={0} {...field('thickness', 'None')} />
      <Note>
        The thickness changes no stiffness. With it, stresses are those of a solid plate, which are wrong for ribs or a
        sandwich: work from the moments there.
      </Note>
    </>
  );
}

import { Plus } from 'lucide-react';
import type { ReactElement } from 'react';
import { holdsItsLength, isNonlinear, SLIDING_END } from '../../engine/defaults/beam';
import type { BeamModel } from '../../model/beam-types';
import { toleranceOf } from '../../model/tolerance';
import { MethodFields } from '../methods/MethodFields';
import { ToleranceField } from '../panels/SolverPanel';
import { editBeam } from '../store/document';
import { Button } from '../ui/Button';
import { assign, fieldsOf, optional } from '../ui/bind';
import { Card, Note, Section } from '../ui/layout';
import { QuantityField } from '../ui/QuantityField';
import { EndFields } from './EndFields';
import { addProbe, analysisOf, resize } from './edits';
import { LoadCards, onBeam } from './LoadCards';
import { SectionHelper } from './SectionHelper';

const setter =
  <Key extends keyof BeamModel>(key: Key) =>
  (value?: BeamModel[Key]): void =>
    editBeam((beam) => assign(beam, key, value));

function Probes({ beam }: { beam: BeamModel }): ReactElement {
  return (
    <Section title="Probes">
      {beam.probes?.map(([x], index) => (
        <Card
          // biome-ignore lint/suspicious/noArrayIndexKey: a probe has no name but its number
          key={index}
          title={`Probe ${index + 1}`}
          inline
          onRemove={() => editBeam(({ probes }) => probes?.splice(index, 1))}
        >
          <QuantityField
            label={`Probe ${index + 1} x`}
            prefix="x"
            {...onBeam(beam)}
            value={x}
            onCommit={(next) => editBeam(({ probes }) => probes?.splice(index, 1, [next]))}
          />
        </Card>
      ))}
      <Button look="filled" onClick={() => editBeam(addProbe)}>
        <Plus /> Add a probe
      </Button>
    </Section>
  );
}

export function Inspector({ beam }: { beam: BeamModel }): ReactElement {
  const { foundation, prestress } = beam;
  const { type } = analysisOf(beam);
  const setForce = (N?: number): void => setter('prestress')(N === undefined ? undefined : { N });
  const bed = fieldsOf(foundation ?? {}, (next) =>
    setter('foundation')(Object.keys(next).length > 0 ? next : undefined),
  );
  const [bedded, stressed] = [Boolean(foundation), Boolean(prestress) || type === 'buckling'];
  return (
    <>
      <Section title="Beam">
        <QuantityField
          label="Length"
          quantity="length"
          above={0}
          value={beam.length}
          onCommit={(length) => editBeam((draft) => resize(draft, length))}
        />
        <QuantityField label="EI" quantity="rigidity" above={0} value={beam.EI} onCommit={setter('EI')} />
        <QuantityField
          label="Mass"
          quantity="lineMass"
          above={0}
          {...optional(beam.massPerLength, setter('massPerLength'))}
        />
        <QuantityField label="EA" quantity="force" above={0} {...optional(beam.EA, setter('EA'))} />
        {isNonlinear(beam) && (
          <Note>
            {holdsItsLength(beam)
              ? 'With EA the ends cannot move together, so the beam stretches as it bends.'
              : SLIDING_END}
          </Note>
        )}
        <SectionHelper />
      </Section>
      <Section title="Ends">
        <EndFields beam={beam} end={0} />
        <EndFields beam={beam} end={1} />
      </Section>
      <LoadCards beam={beam} />
      <Probes beam={beam} />
      <Section title="Foundation" folded={!bedded} summary={bedded ? 'Elastic' : 'None'}>
        <QuantityField label="Winkler" quantity="edgeSpring" min={0} {...bed('winkler', 'None')} />
        <QuantityField label="Pasternak" quantity="force" min={0} {...bed('pasternak', 'None')} />
        {(isNonlinear(beam) || foundation?.cubic !== undefined) && (
          <QuantityField label="Cubic" quantity="cubicSpring" {...bed('cubic', 'None')} />
        )}
        <Note>For the whole width of the beam. It pulls as well as pushes.</Note>
      </Section>
      <Section
        key={type}
        title="Prestress"
        folded={!stressed}
        summary={prestress?.N ? (prestress.N > 0 ? 'Tension' : 'Compression') : 'None'}
      >
        <QuantityField label="Axial force" quantity="force" {...optional(prestress?.N, setForce)} />
        <Note>Tension is positive.</Note>
      </Section>
      <Section title="Solver" summary={beam.method?.name} folded>
        <ToleranceField value={toleranceOf(beam)} onCommit={setter('tolerance')} />
        <MethodFields />
      </Section>
    </>
  );
}

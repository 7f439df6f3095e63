import { type ReactElement, useMemo, useState } from 'react';
import { REFERENCE_METHOD } from '../../engine/check';
import type { Method } from '../../engine/method';
import { describeChange, fittingChoice, obstacle, withOption } from '../../engine/methods/fitting';
import { METHODS } from '../../engine/methods/table';
import { type AnyModel, isBeam } from '../../model/beam-types';
import type { MethodChoice } from '../../model/types';
import { Toggle } from '../results/parts/Toggle';
import { documentOf, useDocument } from '../store/document';
import { Button } from '../ui/Button';
import { Note } from '../ui/layout';
import { Select } from '../ui/Select';
import { Message } from '../wording/Message';
import { returnToAuto, setMethod } from './choose';
import { useGridShown } from './grid-shown';
import styles from './methods.module.css';
import { OptionField } from './OptionField';

const AUTO: MethodChoice = { name: REFERENCE_METHOD };

interface Chosen {
  model: AnyModel;
  method?: Method;
  choice: MethodChoice;
}

function Misfit({ model, method, choice, reason }: Chosen & { reason: string }): ReactElement {
  const cure = method && fittingChoice(model, method, choice);
  return (
    <div className={styles.misfit} role="alert">
      <p>
        <strong>This method does not fit.</strong> <Message>{reason}</Message>
      </p>
      {cure && (
        <Button look="filled" onClick={() => setMethod(cure)}>
          Use {describeChange(method, choice, cure)}
        </Button>
      )}
      {obstacle(model, AUTO) === null && (
        <Button look="filled" onClick={returnToAuto}>
          Solve with auto
        </Button>
      )}
    </div>
  );
}

function Options({ model, method, choice }: Required<Chosen>): ReactElement {
  const [explained, setExplained] = useState(false);
  const gridShown = useGridShown();
  const options = Object.entries(method.options).filter(
    ([key, { matters }]) => key in choice || (matters?.(model, choice) ?? true),
  );
  return (
    <>
      {options.map(([key, schema]) => (
        <OptionField
          key={key}
          schema={schema}
          explained={explained}
          value={choice[key]}
          onChange={(value) => setMethod(withOption(method, choice, key, value))}
        />
      ))}
      <div>
        {options.length > 0 && <Toggle label="Explain the options" checked={explained} onChange={setExplained} />}
        {!isBeam(model) && (
          <Toggle
            label="Draw its grid or nodes"
            checked={gridShown}
            onChange={(shown) => useGridShown.setState(shown, true)}
          />
        )}
      </div>
      {Object.keys(choice).length > 1 && (
        <Button look="filled" onClick={() => setMethod({ name: method.name })}>
          Reset the options
        </Button>
      )}
      <Note>Its result is checked against auto, which is solved to the tolerance above.</Note>
    </>
  );
}

export default function MethodPicker(): ReactElement {
  // A drag would ask every method about every step of it.
  const model = useDocument((state) =>
    state.gestureStart ? (state.beamAtGestureStart ?? state.gestureStart) : documentOf(state),
  );
  const choice = model.method ?? AUTO;
  const method = METHODS.find(({ name }) => name === choice.name);
  const offers = useMemo(
    () =>
      METHODS.map((offered) => {
        const usual = { name: offered.name };
        const fitting = fittingChoice(model, offered, usual);
        const detail = fitting ? offered.source : `${offered.source}\nDoes not fit. ${obstacle(model, usual)}`;
        return {
          value: offered.name,
          label: `${offered.name} · ${offered.title}`,
          detail,
          fitting,
          disabled: !fitting && offered.name !== REFERENCE_METHOD,
        };
      }),
    [model],
  );
  const reason = obstacle(model, choice);
  function choose(name: string): void {
    if (name !== choice.name) setMethod(offers.find(({ value }) => value === name)?.fitting ?? { name });
  }
  return (
    <>
      <Select label="Method" value={choice.name} placeholder={choice.name} options={offers} onChange={choose} />
      {method && (
        <Note>
          {method.title}: {method.source}.
        </Note>
      )}
      {reason && <Misfit model={model} method={method} choice={choice} reason={reason} />}
      {method && method.name !== REFERENCE_METHOD && (
        <Options key={method.name} model={model} method={method} choice={choice} />
      )}
    </>
  );
}

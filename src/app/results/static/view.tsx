import type { ReactElement, ReactNode } from 'react';
import { DESIGN_FIELDS, FIELDS, type FieldName } from '../../../engine/field-names';
import { isSlab } from '../../../engine/mechanics/traits';
import { envelopeSide, governingSide } from '../../../engine/post/shown';
import { hasPrestress } from '../../../model/prestress';
import type { Model } from '../../../model/types';
import { LoadStarts } from '../../panels/loads/LoadStarts';
import { PlyStresses } from '../../panels/sections/PlyStresses';
import type { Answer } from '../../store/results';
import { Note } from '../../ui/layout';
import type { AnalysisView } from '../analysis-view';
import { Directions } from '../fields/Directions';
import { ExtremeList } from '../fields/ExtremeList';
import { FieldPicker } from '../fields/FieldPicker';
import { CONTOURED_FIELDS, offeredFields } from '../fields/offered-fields';
import { ProbeTable } from '../fields/ProbeTable';
import { useOverlays } from '../overlay/overlays';
import { useHeadMarks } from '../overlay/use-head-marks';
import { Toggle } from '../parts/Toggle';
import { EnvelopeReactions } from '../reactions/EnvelopeReactions';
import { ReactionGroup } from '../reactions/ReactionGroup';
import { loadingChoices } from './choices';
import { Headlines } from './Headlines';
import { StaticSettings } from './StaticSettings';
import { showsLinearOnly } from './shown-loadings';

const isDesignField = (field: FieldName): boolean => DESIGN_FIELDS.some((name) => name === field);

const isStressed = (model: Model): boolean => Boolean(model.loads?.length) || hasPrestress(model);

function useOffered({ model }: Answer): FieldName[] {
  return offeredFields(model, useOverlays(({ showDesign }) => showDesign) ?? isSlab(model));
}

const caption: AnalysisView['caption'] = (answer) => {
  const { model, result, picture } = answer;
  const { symbol, label } = FIELDS[picture.field];
  const side = envelopeSide(result, picture.state);
  const choices = loadingChoices(model);
  const loading = side
    ? choices.find(({ value }) => value === governingSide(picture.field, side))
    : choices.at(picture.state);
  const linear = showsLinearOnly(answer);
  return [symbol, [label, loading?.label, linear && 'linear theory'].filter(Boolean).join(' · ')];
};

function Results({ answer }: { answer: Answer }): ReactNode {
  const { model, result, picture } = answer;
  const fields = useOffered(answer);
  const enveloped = envelopeSide(result, picture.state) !== undefined;
  useHeadMarks(model);
  const starts = !model.loads?.length && <LoadStarts>Add a load to bend the plate.</LoadStarts>;
  if (!isStressed(model)) return starts;
  return (
    <>
      {starts}
      <Headlines answer={answer} />
      <FieldPicker fields={fields} />
      {isDesignField(picture.field) && (
        <Note>
          Wood–Armer moments for bars along x and y.
          {enveloped && ' Both sides of the envelope show the one that governs.'}
        </Note>
      )}
      <div>
        <Toggle
          label="Design moments"
          checked={fields.some(isDesignField)}
          onChange={(showDesign) => useOverlays.setState({ showDesign })}
        />
        {!enveloped && <Directions answer={answer} />}
      </div>
      <ExtremeList answer={answer} />
    </>
  );
}

function Details({ answer }: { answer: Answer }): ReactElement | null {
  const fields = useOffered(answer);
  if (!isStressed(answer.model)) return null;
  return (
    <>
      <ProbeTable answer={answer} fields={fields} />
      {envelopeSide(answer.result, answer.picture.state) ? (
        <EnvelopeReactions answer={answer} />
      ) : (
        <>
          <PlyStresses answer={answer} />
          {answer.result.load !== undefined && Boolean(answer.model.loads?.length) && <ReactionGroup answer={answer} />}
        </>
      )}
    </>
  );
}

export const staticView: AnalysisView = {
  initial: { type: 'static' },
  usesLoads: true,
  fields: CONTOURED_FIELDS,
  oscillates: false,
  normalised: false,
  caption,
  Settings: StaticSettings,
  Results,
  Details,
};

import { Download } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { plyStressTable } from '../../../engine/tables/plies';
import { downloadCsv, reportUnwritten } from '../../exports/download';
import { Group } from '../../results/parts/Group';
import { useAsked } from '../../results/parts/use-asked';
import { useUnit } from '../../store/preferences';
import type { Answer } from '../../store/results';
import { ask } from '../../store/solver';
import { IconButton } from '../../ui/Button';
import { Note } from '../../ui/layout';
import { Segmented } from '../../ui/Segmented';
import { Select } from '../../ui/Select';
import { PlyRows } from './PlyRows';
import { StressProfile } from './StressProfile';

const AXES = [
  { value: 'ply', label: 'Ply axes', detail: '1 along the fibres, 2 across them' },
  { value: 'plate', label: 'Plate axes', detail: 'x and y' },
] as const;

const COMPONENTS = { plate: [0, 1, 2], ply: [3, 4, 5] };

/** A mode has no size, and so no stresses. */
function hasPlyStresses({ model }: Answer): boolean {
  const sections = [model.section, ...(model.regions ?? []).map(({ section }) => section)];
  const layered = sections.some((section) => section?.type === 'laminate' || section?.type === 'cntrc');
  return layered && !['modes', 'buckling'].includes(model.analysis?.type ?? '');
}

/** Stresses through the thickness at a probe, in the state on show. */
export function PlyStresses({ answer }: { answer: Answer }): ReactElement | null {
  const [wanted, setWanted] = useState(1);
  const [axes, setAxes] = useState<keyof typeof COMPONENTS>('ply');
  const unit = useUnit('stress');
  const { state } = answer.picture;
  const probed = Boolean(answer.model.probes?.length);
  const { reply, current } = useAsked(answer, 'plyStresses', probed && hasPlyStresses(answer) ? [state, wanted] : null);
  if (!probed && hasPlyStresses(answer)) {
    return (
      <Group title="Ply stresses">
        <Note>These are given at a probe. Place one on the sketch, or with the button beside an extreme.</Note>
      </Group>
    );
  }
  if (!reply?.probes.length) return null;
  const [{ probe, plies }] = reply.probes;
  const shown = { plies, components: COMPONENTS[axes], unit };

  async function save(): Promise<void> {
    const all = await ask(answer, 'plyStresses', state, null);
    if (all) await downloadCsv(plyStressTable(all.probes), 'ply-stresses.csv');
  }

  const action = (
    <IconButton label="Download ply stresses" disabled={!current} onClick={() => save().catch(reportUnwritten)}>
      <Download />
    </IconButton>
  );
  return (
    <Group title="Ply stresses" stale={!current} actions={action}>
      {reply.choices.length > 1 && (
        <Select
          label="At probe"
          value={String(probe)}
          onChange={(number) => setWanted(Number(number))}
          options={reply.choices.map((number) => ({ value: String(number), label: `P${number}` }))}
        />
      )}
      {plies[0].levels[0].stress.every(Number.isFinite) ? (
        <>
          <Segmented<keyof typeof COMPONENTS>
            label="Axes of the ply stresses"
            value={axes}
            options={AXES}
            onChange={setAxes}
          />
          <StressProfile {...shown} />
          <PlyRows {...shown} />
          <Note>
            At P{probe} in {unit.symbol}, from the top face down. Tension is positive, to the right.
          </Note>
        </>
      ) : (
        <Note>The stresses have no finite value at P{probe}. Move it a thickness or two off the singular point.</Note>
      )}
    </Group>
  );
}

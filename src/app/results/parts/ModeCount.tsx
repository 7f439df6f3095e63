import type { ReactElement } from 'react';
import { ANALYSES } from '../../../engine/analyses/table';
import { LIMITS } from '../../../model/limits';
import { useDocument } from '../../store/document';
import { CountField } from '../../ui/QuantityField';
import { setAnalysis } from '../dynamics/settings';

export function ModeCount({ type }: { type: 'modes' | 'buckling' }): ReactElement {
  const given = useDocument(({ model: { analysis } }) => analysis?.type === type && analysis.count);
  return (
    <CountField
      label="Mode count"
      max={LIMITS.modes}
      value={given || (ANALYSES[type].modal?.count ?? 1)}
      onCommit={(count) => setAnalysis({ type, count })}
    />
  );
}

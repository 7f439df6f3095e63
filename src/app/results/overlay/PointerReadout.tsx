import { useEffect } from 'react';
import { FIELDS } from '../../../engine/field-names';
import { type Answer, useStatus } from '../../store/results';
import { useMarks } from '../../viewer/marks';
import { formatReading } from '../fields/format';
import { useFieldUnit } from '../fields/use-field-unit';
import { useAsked } from '../parts/use-asked';

/** Keeps the text beside the pointer up to date. The sketch and the 3D view draw it. */
export function PointerReadout({ answer, normalised }: { answer: Answer; normalised: boolean }): null {
  const pointer = useMarks((marks) => marks.pointer);
  const solved = useStatus() === 'solved';
  const { state, field } = answer.picture;
  const { reply, current } = useAsked(answer, 'reading', pointer && solved ? [state, field, pointer] : null);
  const unit = useFieldUnit(reply?.field ?? field, normalised);
  let readout: string | null = null;
  if (reply && current) {
    const value = `${formatReading(reply, unit)} ${Number.isFinite(reply.value) ? unit.symbol : ''}`.trim();
    readout = `${FIELDS[reply.field].symbol} ${value}${reply.nearSingular && !reply.underHead ? ', near a singular point' : ''}`;
  }
  useEffect(() => {
    useMarks.setState({ readout });
    return () => useMarks.setState({ readout: null });
  }, [readout]);
  return null;
}

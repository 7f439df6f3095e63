/** The two ways in which the panel shows a finding: large, or as a line of a list. */
import type { ReactElement, ReactNode } from 'react';
import type { Finding } from '../../../engine/table';
import { writeFinding } from '../../../io/table-text';
import type { Answer } from '../../store/results';
import { Note, Readout } from '../../ui/layout';
import styles from '../results.module.css';
import { useStyle, writeApart, writePlace } from './style';

interface Props {
  answer: Answer;
  /** What stands `beside` it is the value of linear theory. */
  finding: Finding;
  children?: ReactNode;
}

export function Headline({ answer, finding, children }: Props): ReactElement {
  const style = useStyle(answer.surface.frame.size);
  const { at, beside: [linear] = [], ...rest } = finding;
  const { value, unit } = writeApart(finding, style);
  const where = [at && `at ${writePlace(at, style)}`, writeFinding(rest, style)[2]].filter(Boolean).join(', ');
  return (
    <div className={styles.headline}>
      <span>{finding.label}</span>
      <p>
        <b>{value}</b> {unit}
        {linear && <small>{` linear: ${writeApart(linear, style).value}`}</small>}
      </p>
      {finding.value !== 0 && where && <Note>{where}</Note>}
      {children}
    </div>
  );
}

export function Readouts({ findings }: { findings: Finding[] }): ReactNode {
  const style = useStyle();
  return findings.map((finding) => (
    <Readout key={finding.label} label={finding.label} {...writeApart(finding, style)} />
  ));
}

import { Copy, Download } from 'lucide-react';
import type { ReactElement } from 'react';
import type { PolynomialResult, Result } from '../../engine/result';
import { polynomialTable } from '../../engine/tables/polynomial';
import { polynomialText, scaledCoordinate } from '../../io/polynomial-text';
import { formatError, formatNumber, formatScientific, withMinus } from '../../model/format';
import { downloadCsv } from '../exports/download';
import { Group } from '../results/parts/Group';
import { notify } from '../store/notice';
import { IconButton } from '../ui/Button';
import { Note, Readout } from '../ui/layout';
import styles from './fit-group.module.css';

const brief = (value: number): string => formatNumber(value, 7);

async function copy(polynomial: PolynomialResult): Promise<void> {
  try {
    await navigator.clipboard.writeText(polynomialText(polynomial));
    notify('The polynomial is copied, with every digit.');
  } catch {
    notify('The browser did not allow copying. Download the polynomial as CSV instead.');
  }
}

function Power({ name, power }: { name: string; power: number }): ReactElement {
  return (
    <>
      {power > 0 && <i>{name}</i>}
      {power > 1 && <sup>{power}</sup>}
    </>
  );
}

function ClosedForm({ polynomial }: { polynomial: PolynomialResult }): ReactElement {
  const { terms } = polynomial;
  const [xi, eta] = ([0, 1] as const).map((axis) => withMinus(scaledCoordinate(polynomial, axis, brief)));
  const actions = (
    <span className={styles.actions}>
      <IconButton label="Copy the polynomial" onClick={() => copy(polynomial)}>
        <Copy />
      </IconButton>
      <IconButton
        label="Download the polynomial as CSV"
        onClick={() => downloadCsv(polynomialTable(polynomial), 'polynomial.csv')}
      >
        <Download />
      </IconButton>
    </span>
  );
  return (
    <Group title="Closed form" actions={actions}>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it */}
      <section className={styles.terms} aria-label="Terms of the deflection" tabIndex={0}>
        {terms.length === 0 && <p>w = 0</p>}
        {terms.map(({ powers: [i, j], coefficient }, index) => (
          <p key={`${i} ${j}`}>
            <span>{index === 0 && 'w ='}</span>
            <span>
              {coefficient < 0 ? '−' : index > 0 && '+'} {formatScientific(Math.abs(coefficient), 6)}
            </span>
            <span>
              <Power name="ξ" power={i} /> <Power name="η" power={j} />
            </span>
          </p>
        ))}
      </section>
      <Note>
        ξ = {xi}
        <br />η = {eta}
        <br />
        x, y and w are in metres.
      </Note>
    </Group>
  );
}

/** What a method that fits the edge conditions adds to the results. */
export default function FitGroup({ result: { edgeResidual, polynomial } }: { result: Result }): ReactElement {
  return (
    <>
      {edgeResidual !== undefined && (
        <Group title="Edge conditions">
          <Readout label="Largest miss" value={formatError(edgeResidual)} />
          <Note>Against the largest value of the same kind on the plate.</Note>
        </Group>
      )}
      {polynomial && <ClosedForm polynomial={polynomial} />}
    </>
  );
}

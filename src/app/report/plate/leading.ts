/** What opens the summary of a static analysis: the combination that governs, and the large-deflection answer. */
import { governingCombination, governingState } from '../../../engine/analyses/static/governing';
import { loadingsOf } from '../../../engine/post/loadings';
import { type Beside, besideLinear } from '../../../io/large-deflection';
import { formatPlace, formatResult } from '../../../model/format';
import { displayUnit, type UnitSystem } from '../../../model/units';
import type { Answer } from '../../store/results';
import type { Finding, TextTable } from '../content';
import { strongest } from '../findings';
import { withUnit } from '../words';

function amount(estimate: Beside['linear'], quantity: Beside['quantity'], system: UnitSystem): string {
  const unit = displayUnit(quantity, system);
  return estimate ? withUnit(formatResult(estimate.value, estimate.error, unit), unit) : '–';
}

function governingFindings({ result }: Answer, system: UnitSystem): Finding[] {
  const governing = governingCombination(result);
  if (!governing) return [];
  const { maxDeflection: value, error = result.error } = {
    error: undefined,
    ...(governing.largeDeflection ?? governing),
  };
  return [
    ['Governing combination', governing.name, `it deflects most: ${amount({ value, error }, 'deflection', system)}`],
  ];
}

function largeDeflectionFindings({ result, surface }: Answer, system: UnitSystem): Finding[] {
  const loadings = loadingsOf(result);
  const leading = loadings[governingState(result)];
  const loading = leading.largeDeflection
    ? leading
    : strongest(loadings, ({ largeDeflection }) => largeDeflection && Math.abs(largeDeflection.maxDeflection));
  if (!loading) return [];
  const length = displayUnit('length', system);
  return besideLinear(loading, result).map((figure): Finding => {
    const { label, quantity, at, remark, linear } = figure;
    const place = at && `at ${withUnit(`(${formatPlace(at, length, surface.frame.size)})`, length)}`;
    const where = [place, remark, result.cases && `under ${loading.name}`].filter(Boolean).join(', ');
    const beside = `by large-deflection theory, where linear theory gives ${amount(linear, quantity, system)}`;
    return [label, amount(figure, quantity, system), `${beside}; ${where}`];
  });
}

/** Puts them before the other findings, which then say that they are linear. */
export function withLeading(answer: Answer, findings: Finding[], system: UnitSystem): Finding[] {
  const large = largeDeflectionFindings(answer, system);
  // Over several loadings, the linear extreme may be of another one.
  const others = answer.result.cases ? findings : findings.filter(([name]) => large.every(([led]) => led !== name));
  const linear = others.map(([name, ...rest]): Finding => [`${name} (linear)`, ...rest]);
  return [...governingFindings(answer, system), ...large, ...(large.length > 0 ? linear : findings)];
}

/** With one loading, the summary has said it all. */
export function largeDeflectionTables({ result }: Answer, system: UnitSystem): TextTable[] {
  const rows = loadingsOf(result).flatMap((loading) =>
    besideLinear(loading, result).map((figure) => [
      loading.name,
      figure.label,
      amount(figure, figure.quantity, system),
      amount(figure.linear, figure.quantity, system),
    ]),
  );
  if (!result.cases || rows.length === 0) return [];
  const head = ['loading', 'result', 'large deflection', 'linear'];
  return [{ title: 'Loadings past the range of linear theory', head, rows }];
}

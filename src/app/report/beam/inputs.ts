/** Every field of a beam's model, in tables, and what its numbers rest on. */

import type { BeamLoad, BeamModel } from '../../../model/beam-types';
import { BEAM_LOADS } from '../../../model/items';
import type { EdgeSupport } from '../../../model/types';
import type { UnitSystem } from '../../../model/units';
import { END_NAMES, endKind } from '../../beam/EndFields';
import { type AnalysisType, analysisOf, usesLoads } from '../../beam/edits';
import type { TextTable } from '../content';
import { analysisTable, filled, withDefaults } from '../run-inputs';
import { type Row, Words } from '../words';

const STRETCHING = 'With EA, the axis between simple or clamped ends stretches by von Kármán’s strain.';

const ANALYSES: Record<AnalysisType, string> = {
  static: 'Static bending with small deflections.',
  modes: 'Undamped free vibration. A shape has no scale or sign of its own.',
  buckling: 'Linear buckling of the perfect beam, in the plane of bending only. A factor multiplies the axial force.',
  'large-deflection': `Large deflection with moderate slopes, at each factor on the loads, or with none on the axial force. ${STRETCHING}`,
  transient: 'Linear response in time. Damping is the same ratio of critical in every mode.',
  harmonic: 'Steady linear response to loads that vary as a sine. The phase is the lag behind the load.',
  backbone: `Undamped periodic vibration that grows from the first mode. Its stability is not checked. ${STRETCHING}`,
  'forced-response': `Steady nonlinear response to loads that vary as a sine, with its stability. ${STRETCHING}`,
};

export function basisRows(beam: BeamModel): string[][] {
  const theory =
    'Euler–Bernoulli theory, linear elastic: no shear strain, rotary inertia, twisting or lateral buckling.';
  return [
    ['Theory', `${theory} ${ANALYSES[analysisOf(beam).type]}`],
    [
      'Signs',
      'x runs from the left end. The deflection w and the loads are positive downward. M = −EI w″, so sagging is positive, and Q = M′. A probe under a point load gives Q just past it. The axial force is positive in tension. Reactions are positive against the load.',
    ],
    [
      'Defaults',
      'Unless listed otherwise, there is no damping. 1 g is 9.80665 m/s². EA and a cubic foundation act only in nonlinear analyses. A foundation pulls as well as pushes.',
    ],
  ];
}

function beamWords(system: UnitSystem): Words {
  return new Words(
    system,
    {
      EI: ['EI', 'rigidity'],
      EA: ['EA', 'force'],
      massPerLength: ['mass per length', 'lineMass'],
      mass: ['mass', 'mass'],
      translation: ['spring', 'pointSpring'],
      rotation: ['turning spring', 'pointRotationSpring'],
      winkler: ['Winkler', 'edgeSpring'],
      pasternak: ['Pasternak', 'force'],
      cubic: ['cubic', 'cubicSpring'],
      N: ['axial force', 'force'],
      'pressure.value': ['', 'lineForce'],
      amplitudes: ['amplitudes', 'deflection'],
      from: ['from', 'frequency'],
      to: ['to', 'frequency'],
    },
    'x',
  );
}

function endRow(end: EdgeSupport, index: number): Row {
  const kind = endKind(end);
  return [END_NAMES[index], { support: kind === 'simple' ? 'pinned' : kind, ...(typeof end === 'object' && end) }];
}

function loadRow(load: BeamLoad, words: Words): Row {
  const { type, time, at, ...sizes }: BeamLoad & { at?: number[] } = load;
  const value = words.fields(withDefaults(BEAM_LOADS[type], sizes), type);
  return [BEAM_LOADS[type].name, { value, where: words.fields({ at }) || 'the whole length', time }];
}

export function inputTables(beam: BeamModel, system: UnitSystem): TextTable[] {
  const { length, EI, EA, massPerLength, foundation, prestress, ends, loads = [], probes, ...others } = beam;
  const words = beamWords(system);
  const mass = massPerLength && massPerLength * length;
  const loadRows = loads.map((load) => loadRow(load, words));
  return filled([
    { title: 'Beam', head: [], rows: words.list({ length, EI, EA, massPerLength, mass, foundation, ...prestress }) },
    words.table('Ends', 'end', ends.map(endRow)),
    words.table('Loads', 'load', loadRows, usesLoads(beam) ? undefined : 'These play no part in this analysis.'),
    analysisTable(beam, { probes, ...others }, words),
  ]);
}

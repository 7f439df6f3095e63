/** Every benchmark, bundled from benchmarks/. It is large, so import it on demand. */
import type { Benchmark, CaseFile } from './benchmark';

const FILES = import.meta.glob<CaseFile>(['../../../benchmarks/*/*.json', '!**/refusals/*', '!**/speed/*'], {
  eager: true,
  import: 'default',
});

/** The heading of each folder, in the order of the list. A folder that is not named here comes last. */
const GROUPS: Record<string, string> = {
  published: 'Standard benchmarks',
  traps: 'Hard cases with exact answers',
  irregular: 'Irregular plates',
  'battaglia-2018-lem': 'Battaglia et al. 2018: the line element-less method',
  'buragohain-1978-lumped-triangles': 'Buragohain and Patodi 1978: large deflection by lumped triangles',
  'cen-2014-hdf': 'Cen et al. 2014: hybrid displacement function elements',
  'chen-1997-anisotropic-dq': 'Chen et al. 1997: anisotropic plates by quadrature',
  'chen-2000-hadamard-nonlinear-dq': 'Chen et al. 2000: large deflection by quadrature',
  'fung-2003-modified-weights': 'Fung 2003: edge conditions in quadrature weights',
  'jirousek-1992-flat-slabs': 'Jirousek and N’Diaye 1992: flat slabs',
  'karami-2003-dq-vibration': 'Karami and Malekzadeh 2003: vibration with free edges',
  'liew-2004-mlsdq': 'Liew et al. 2004: moving least-squares quadrature',
  'liu-2009-dq-trefftz': 'Liu and Wu 2009: the quadrature Trefftz method',
  'maciag-2011-trefftz-vibration': 'Maciąg 2011: transients by Trefftz polynomials',
  'malekzadeh-2006-skew-laminates': 'Malekzadeh and Karami 2006: large deflection of skew laminates',
  'piltner-1997-trefftz-shell': 'Piltner 1997: Trefftz shell elements',
  'qin-hybrid-trefftz-thin-plates': 'Qin 2000: hybrid-Trefftz elements for thin plates',
  'shang-2019-trefftz-orthotropic': 'Shang et al. 2019: thick orthotropic plates',
  'shu-2000-curvilinear-dq': 'Shu et al. 2000: vibration of plates with curved edges',
  'tian-2011-finite-volume': 'Tian and Wang 2011: finite volumes',
  'tomasiello-1998-nonlinear-beams': 'Tomasiello 1998: nonlinear vibration of beams',
  'wang-1993-dq-beams-plates': 'Wang et al. 1993: beams and plates by quadrature',
  'cntrc-trapezoid-gdq': 'Nanotube-reinforced trapezoids',
};

/** A case that only shows a paper's method refusing a model is a test of ours, and no benchmark. */
function showsRefusal({ runs }: CaseFile): boolean {
  const own = runs.filter(({ method }) => method.name !== 'auto');
  return own.length > 0 && own.every(({ failure }) => failure);
}

function benchmarksOf(name: string, group: string, file: CaseFile): Benchmark[] {
  if (showsRefusal(file)) return [];
  const { title, source, model, runs } = file;
  return runs.flatMap(({ method, expect, slow = false }, index) =>
    expect ? [{ id: `${name}:${index + 1}`, group, title, source, method, model, expect, slow }] : [],
  );
}

const cases = Object.entries(FILES).map(([path, file]) => {
  const [folder, name] = path.split('/').slice(-2);
  return { folder, name: `${folder}/${name.replace(/\.json$/, '')}`, file };
});

const folders = new Set([...Object.keys(GROUPS), ...cases.map(({ folder }) => folder)]);

export const BENCHMARKS: Benchmark[] = [...folders].flatMap((folder) =>
  cases
    .filter((each) => each.folder === folder)
    .flatMap(({ name, file }) => benchmarksOf(name, GROUPS[folder] ?? folder, file)),
);

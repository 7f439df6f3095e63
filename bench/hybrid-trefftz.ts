// Times the hybrid-Trefftz examples against `auto`, warm: npx tsx bench/hybrid-trefftz.ts
import { pathToFileURL } from 'node:url';
import { solve } from '../src/engine/solve';
import { HYBRID_TREFFTZ_EXAMPLES } from '../src/model/examples/methods/hybrid-trefftz';

const RUNS = 4;

export async function benchHybridTrefftz(): Promise<void> {
  const rows = [];
  for (const { model } of HYBRID_TREFFTZ_EXAMPLES) {
    const results = [];
    for (let run = 0; run < RUNS; run++) results.push(await solve(model));
    const auto = await solve({ ...model, method: { name: 'auto' } });
    rows.push({
      plate: model.name,
      unknowns: results[0].unknowns,
      ms: Math.round(1000 * Math.min(...results.map(({ seconds }) => seconds))),
      'largest w against auto': (Number(results[0].maxDeflection) / Number(auto.maxDeflection) - 1).toExponential(1),
    });
  }
  console.table(rows);
}

if (import.meta.url === pathToFileURL(process.argv[1]).href) await benchHybridTrefftz();

import { benchQuadrature } from './dq';
import { benchElements } from './elements';
import { benchHybridTrefftz } from './hybrid-trefftz';
import { benchmarkKernels } from './kernels';
import { benchLowOrder } from './low-order';
import { benchMeshfree } from './meshfree';
import { benchmarkPlates } from './plates';

benchmarkPlates();
benchmarkKernels();
await benchQuadrature();
await benchMeshfree();
await benchElements();
await benchHybridTrefftz();
await benchLowOrder();

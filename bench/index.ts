import { benchQuadrature } from './dq';
import { benchElements } from './elements';
import { benchmarkKernels } from './kernels';
import { benchMeshfree } from './meshfree';
import { benchmarkPlates } from './plates';

benchmarkPlates();
benchmarkKernels();
await benchQuadrature();
await benchMeshfree();
await benchElements();

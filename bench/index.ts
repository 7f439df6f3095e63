import { benchmarkKernels } from './kernels';
import { benchmarkPlates } from './plates';

benchmarkPlates();
benchmarkKernels();

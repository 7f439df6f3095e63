/** What a study's workers can do. A job takes and gives plain data, and loads when it is first wanted. */
import { type Failure, PlateError } from '../model/failure';

const JOBS = {
  compare: () => import('./compare/job'),
  sweep: () => import('./sweep/run/job'),
  sweepTheory: () => import('./sweep/run/theory-job'),
  verify: () => import('./verify/job'),
};

export type JobName = keyof typeof JOBS;
type JobOf<Name extends JobName> = Awaited<ReturnType<(typeof JOBS)[Name]>>['job'];
export type JobInput<Name extends JobName> = Parameters<JobOf<Name>>[0];
export type JobOutput<Name extends JobName> = Awaited<ReturnType<JobOf<Name>>>;

export type Outcome<Value> = { value: Value; failure?: undefined } | { value?: undefined; failure: Failure };

/** The face of a worker. A model that is refused is an outcome, and only a fault of our own rejects. */
export async function runJob(name: JobName, input: unknown): Promise<Outcome<unknown>> {
  const { job } = await JOBS[name]();
  try {
    return { value: await job(input as never) };
  } catch (error) {
    if (error instanceof PlateError) return { failure: error.toFailure() };
    throw error;
  }
}

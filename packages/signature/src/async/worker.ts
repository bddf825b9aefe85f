/** What runs inside a worker. The build bundles it with one parameter set into a script. */
import type { KeyPair, Scheme } from '../api.js';
import { type Job, wipe } from './protocol.js';
import { answerJobs } from './thread.js';

function perform(scheme: Scheme, job: Job): KeyPair | Uint8Array | boolean[] {
  switch (job.method) {
    case 'keygen':
      return scheme.keygen(job.seed);
    case 'sign':
      return scheme.sign(job.message, job.secretKey);
    case 'verifyBatch':
      return scheme.verifyBatch(job.items);
  }
}

/** Serves a pool's jobs with the scheme that `load` gives. If it fails, each job gets its error. */
export function serve(load: () => Scheme | Promise<Scheme>): void {
  answerJobs(async (job) => {
    try {
      return { result: perform(await load(), job) };
    } catch (error) {
      const { name, message } = error as Error;
      return { error: { name, message } };
    } finally {
      wipe(job);
    }
  });
}

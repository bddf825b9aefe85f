/** Runs entries side by side, and reports on them in order. */
import { createProgress, InputError } from '@sqisign/schemes/command';
import { Tinypool } from 'tinypool';
import type { Entry } from './format.js';
import perform, { type Outcome, type Subject, type Task } from './worker.js';

/** A result other than the known answer. The tool prints the message and exits with 1. */
export class Mismatch extends Error {}

/** A parameter set and implementation type, for messages. */
export const describe = ({ name, impl }: Subject): string => (impl ? `${name} (${impl})` : name);

/**
 * Does the tasks on `jobs` threads, or on this one if `jobs` is 1, and returns their entries. Throws a
 * {@link Mismatch} for the first task in the list that fails.
 */
export async function runTasks(tasks: readonly Task[], jobs: number): Promise<Entry[]> {
  const threads = Math.min(jobs, tasks.length);
  const filename = new URL('./worker.js', import.meta.url).href;
  const pool = threads > 1 ? new Tinypool({ filename, minThreads: threads, maxThreads: threads }) : undefined;
  const queued = pool && tasks.map((task) => pool.run(task) as Promise<Outcome>);
  // Each rejection is seen below in its turn, unless an earlier failure has ended the run.
  void Promise.allSettled(queued ?? []);
  const progress = createProgress();
  const entries: Entry[] = [];
  try {
    for (const [index, task] of tasks.entries()) {
      const place = `${describe(task)}, entry ${task.entry.count}`;
      progress.show(`${place} (${index + 1}/${tasks.length})`);
      const outcome = await (queued?.[index] ?? perform(task));
      if ('obstacle' in outcome) throw new InputError(outcome.obstacle);
      if ('fault' in outcome) throw new Mismatch(`${place}: ${outcome.fault}`);
      entries.push(outcome.entry);
    }
  } finally {
    progress.clear();
    pool?.cancelPendingTasks();
    await pool?.destroy();
  }
  return entries;
}

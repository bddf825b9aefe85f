/** A queue of jobs, and up to a fixed number of threads that work it off. */
import { BackendUnavailableError, InvalidKeyError, RandomSourceError, SqisignError } from '@sqisign/common';
import { WorkerError } from './api.js';
import { type Job, type Reply, wipe } from './protocol.js';
import { startThread, type Thread } from './thread.js';

/** See {@link createPool}. */
export interface Pool {
  /** Queues a job, whose buffers then belong to the pool. */
  run(job: Job, signal: AbortSignal | undefined): Promise<unknown>;
  terminate(): void;
}

interface Call {
  readonly job: Job;
  readonly signal: AbortSignal | undefined;
  readonly resolve: (result: unknown) => void;
  readonly reject: (reason: unknown) => void;
}

function reviveError(name: string, message: string): Error {
  const types: Record<string, (new (message: string) => Error) | undefined> = {
    BackendUnavailableError,
    InvalidKeyError,
    RandomSourceError,
    RangeError,
    SqisignError,
    TypeError,
  };
  const type = types[name];
  return type ? new type(message) : new WorkerError(`the worker failed with ${name}: ${message}`);
}

/** A pool of up to `size` threads that run the script from `source`. It starts none before the first job. */
export function createPool(source: () => string, size: number): Pool {
  const waiting = new Set<Call>();
  /** The living threads, each with the call that it is busy with. */
  const threads = new Map<Thread, Call | undefined>();
  /** How many unfinished calls have each signal: one listener serves them all. */
  const watched = new Map<AbortSignal, number>();

  function watch(signal: AbortSignal | undefined, change: 1 | -1): void {
    if (!signal) return;
    const calls = (watched.get(signal) ?? 0) + change;
    if (calls > 0) {
      watched.set(signal, calls);
      signal.addEventListener('abort', onAbort);
    } else {
      watched.delete(signal);
      signal.removeEventListener('abort', onAbort);
    }
  }

  function withdraw(call: Call, reason: unknown): void {
    waiting.delete(call);
    wipe(call.job);
    call.reject(reason);
  }

  /** Synchronous work cannot be interrupted, so its thread goes with it. */
  function retire(thread: Thread, reason: unknown): void {
    threads.get(thread)?.reject(reason);
    if (threads.delete(thread)) thread.stop();
  }

  function onAbort(): void {
    for (const call of waiting) if (call.signal?.aborted) withdraw(call, call.signal.reason);
    for (const [thread, call] of threads) if (call?.signal?.aborted) retire(thread, call.signal.reason);
    dispatch();
  }

  function spawn(): Thread {
    const thread: Thread = startThread(
      source(),
      (reply: Reply) => {
        const call = threads.get(thread);
        if (!call) return;
        threads.set(thread, undefined);
        if ('error' in reply) call.reject(reviveError(reply.error.name, reply.error.message));
        else call.resolve(reply.result);
        dispatch();
      },
      (reason) => {
        retire(thread, new WorkerError(`the worker stopped: ${reason}`));
        dispatch();
      },
    );
    return thread;
  }

  function dispatch(): void {
    for (const call of waiting) {
      let thread = [...threads.keys()].find((candidate) => !threads.get(candidate));
      if (!thread && threads.size >= size) return;
      try {
        thread ??= spawn();
      } catch (cause) {
        withdraw(call, new WorkerError(`a worker cannot start here: ${String(cause)}`, { cause }));
        continue;
      }
      waiting.delete(call);
      threads.set(thread, call);
      thread.post(call.job);
    }
  }

  return {
    run(job, signal) {
      watch(signal, 1);
      return new Promise((resolve, reject) => {
        const call = { job, signal, resolve, reject };
        if (signal?.aborted) return withdraw(call, signal.reason);
        waiting.add(call);
        dispatch();
      }).finally(() => watch(signal, -1));
    },
    terminate() {
      const reason = new WorkerError('the pool was terminated');
      for (const call of waiting) withdraw(call, reason);
      for (const thread of threads.keys()) retire(thread, reason);
    },
  };
}

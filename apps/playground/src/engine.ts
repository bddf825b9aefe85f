/** The page's side of a worker. */
import type { Call, Methods } from './worker.js';

/** A parameter set and an implementation type. */
export interface Subject {
  readonly name: string;
  readonly impl: string;
}

type Arguments<F> = F extends (scheme: never, ...args: infer Rest) => unknown ? Rest : never;

/** A worker that starts on the first call. */
export interface Engine {
  call<M extends keyof Methods>(
    subject: Subject,
    method: M,
    ...args: Arguments<Methods[M]>
  ): Promise<ReturnType<Methods[M]>>;
  /** Ends the worker, and rejects unanswered calls with `reason`. */
  stop(reason: string): void;
}

/** An {@link Engine} with no worker yet. */
export function createEngine(): Engine {
  let worker: Worker | undefined;
  const unanswered = new Set<(error: Error) => void>();
  function stop(reason: string): void {
    worker?.terminate();
    worker = undefined;
    unanswered.forEach((reject) => reject(new Error(reason)));
    unanswered.clear();
  }
  return {
    stop,
    call: ({ name, impl }, method, ...args) =>
      new Promise((resolve, reject) => {
        worker ??= new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
        worker.onerror = ({ message }) => stop(message || 'The worker did not load.');
        const { port1, port2 } = new MessageChannel();
        unanswered.add(reject);
        port1.onmessage = ({ data }) => {
          unanswered.delete(reject);
          port1.close();
          if ('error' in data) reject(new Error(data.error));
          else resolve(data.result);
        };
        worker.postMessage({ subject: `${name} ${impl}`, method, args } satisfies Call, [port2]);
      }),
  };
}

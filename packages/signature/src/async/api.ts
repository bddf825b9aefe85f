/**
 * SQIsign on a pool of workers, so that the event loop stays free: `@sqisign/signature/async` and
 * `@sqisign/signature/v3/async` export `sqisign1`, `sqisign3` and `sqisign5`, each an {@link AsyncScheme}.
 * @module
 */
import { SqisignError } from '@sqisign/common';
import type { BatchItem, SchemeInfo } from '@sqisign/verification';
import type { KeyPair } from '../api.js';

/** Options of one call. A random source or a reducer cannot cross to a worker, so both are refused. */
export interface AsyncOptions {
  /** Aborting rejects the call with the signal's reason at once, and stops the worker if it has begun. */
  readonly signal?: AbortSignal;
}

/** Options of a pool. */
export interface PoolOptions {
  /** The most workers that run at once, at least 1. By default, one for each core, up to 8. */
  readonly size?: number;
}

/**
 * A parameter set with a pool of its own. Workers start when there is work for them, and idle ones do not keep
 * the process alive. Arguments are copied during the call. A call rejects with the error that its synchronous
 * twin throws, or with a {@link WorkerError}.
 */
export interface AsyncScheme extends SchemeInfo {
  /** A new key pair; for a given `seed`, the one that `keygen` makes. */
  keygenAsync(seed?: Uint8Array, options?: AsyncOptions): Promise<KeyPair>;
  /** Signs with the platform's randomness. */
  signAsync(message: Uint8Array, secretKey: Uint8Array, options?: AsyncOptions): Promise<Uint8Array>;
  /** Each item's verdict, in order. The items are shared out among the workers. */
  verifyBatchAsync(items: readonly BatchItem[], options?: AsyncOptions): Promise<boolean[]>;
  /** The same parameter set on a separate pool. */
  createPool(options?: PoolOptions): AsyncScheme;
  /** Stops the workers, which frees their memory, and rejects unfinished calls. Later calls start new ones. */
  terminate(): void;
}

/** A worker that could not start, or stopped before it had answered. The pool stays usable. */
export class WorkerError extends SqisignError {
  override readonly name: string = 'WorkerError';
}

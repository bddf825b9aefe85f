/** Checks and copies arguments, and turns calls into jobs. */
import { requireBytes, requireOptions } from '@sqisign/common';
import type { SchemeInfo } from '@sqisign/verification';
import type { KeyPair } from '../api.js';
import type { AsyncOptions, AsyncScheme, PoolOptions } from './api.js';
import { createPool } from './pool.js';
import { coreCount } from './thread.js';

/** Each worker compiles its own code and holds its own heap, so a large machine does not get one per core. */
const largestDefaultSize = 8;

/** Enough verifications to hide a message's cost, and few enough to keep the workers evenly loaded. */
const largestShare = 32;

/** A copy with a buffer of its own: a view would carry its whole buffer to the worker. */
function copy(name: string, bytes: unknown): Uint8Array {
  requireBytes(name, bytes);
  return new Uint8Array(bytes);
}

function signalOf(options: AsyncOptions = {}): AbortSignal | undefined {
  if (typeof options !== 'object' || options === null || 'aborted' in options) {
    throw new TypeError('options must be an object such as { signal }');
  }
  const { signal, random, reduce } = options as AsyncOptions & { random?: unknown; reduce?: unknown };
  if (random !== undefined || reduce !== undefined) {
    throw new TypeError(
      'options.random and options.reduce cannot cross to a worker; use the synchronous call',
    );
  }
  requireOptions(options, ['signal']);
  if (signal !== undefined && typeof signal?.addEventListener !== 'function') {
    throw new TypeError('options.signal must be an AbortSignal');
  }
  signal?.throwIfAborted();
  return signal;
}

/** The scheme described by `info`, on workers that run the script that `source` returns. */
export function createAsyncScheme(
  info: SchemeInfo,
  source: () => string,
  { size = Math.min(coreCount(), largestDefaultSize) }: PoolOptions = {},
): AsyncScheme {
  if (!Number.isInteger(size) || size < 1)
    throw new RangeError(`size must be a whole number from 1, got ${size}`);
  const pool = createPool(source, size);
  return Object.freeze<AsyncScheme>({
    ...info,
    lengths: Object.freeze(info.lengths),
    async keygenAsync(seed, options) {
      const signal = signalOf(options);
      const job = { method: 'keygen', seed: seed === undefined ? undefined : copy('seed', seed) } as const;
      return (await pool.run(job, signal)) as KeyPair;
    },
    async signAsync(message, secretKey, options) {
      const signal = signalOf(options);
      const inputs = { message: copy('message', message), secretKey: copy('secretKey', secretKey) };
      return (await pool.run({ method: 'sign', ...inputs }, signal)) as Uint8Array;
    },
    async verifyBatchAsync(items, options) {
      const signal = signalOf(options);
      if (!Array.isArray(items)) throw new TypeError('items must be an array');
      const copies = Array.from(items, (item, i) => ({
        signature: copy(`items[${i}].signature`, item?.signature),
        message: copy(`items[${i}].message`, item?.message),
        publicKey: copy(`items[${i}].publicKey`, item?.publicKey),
      }));
      const share = Math.min(Math.ceil(copies.length / size), largestShare);
      const shares = [];
      for (let start = 0; start < copies.length; start += share) {
        shares.push(pool.run({ method: 'verifyBatch', items: copies.slice(start, start + share) }, signal));
      }
      return (await Promise.all(shares)).flat() as boolean[];
    },
    createPool: (options) => createAsyncScheme(info, source, options),
    terminate: pool.terminate,
  });
}

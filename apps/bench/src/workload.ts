/** What is timed: keys, messages and signing randomness that vary, but are the same for every implementation. */
import { type RandomSource, shakeRandom } from '@sqisign/common';
import type { Scheme } from '@sqisign/signature';
import { type Summary, timed } from './statistics.js';

/** The operations, in the order in which they run. */
export const operations = ['keygen', 'sign', 'verify'] as const;

/** The name of an operation. */
export type Operation = (typeof operations)[number];

/** The duration of each operation on one key and message, in milliseconds. */
export type Trial = Record<Operation, number>;

/** One operation's timing, for a parameter set and an implementation type or peer. */
export interface Result extends Summary {
  readonly level: string;
  readonly impl: string;
  readonly op: Operation;
}

/** The reproducible random source number `index` for a purpose. */
export const randomFor = (purpose: string, index: number): RandomSource =>
  shakeRandom(new TextEncoder().encode(`${purpose} ${index}`));

/** Message number `index`: 32 bytes, as in the official benchmark. */
export const messageFor = (index: number): Uint8Array => randomFor('message', index)(32);

/** Throws unless a verification that was timed succeeded: a rejection may take a shorter path. */
export function requireValid(valid: boolean): void {
  if (!valid) throw new Error('an honest signature did not verify');
}

/** A valid signature, with everything that belongs to it. */
export interface Signed {
  readonly publicKey: Uint8Array;
  readonly secretKey: Uint8Array;
  readonly message: Uint8Array;
  readonly signature: Uint8Array;
}

/** Generates key number `index`, signs message number `index` with it and verifies, timing each. */
export function runTrial(scheme: Scheme, index: number): Trial & Signed {
  const [message, random] = [messageFor(index), randomFor('trial', index)];
  const [keygen, { publicKey, secretKey }] = timed(() => scheme.keygen(undefined, { random }));
  const [sign, signature] = timed(() => scheme.sign(message, secretKey, { random }));
  const [verify, valid] = timed(() => scheme.verify(signature, message, publicKey));
  requireValid(valid);
  return { keygen, sign, verify, publicKey, secretKey, message, signature };
}

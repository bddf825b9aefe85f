import { shake256 } from '@noble/hashes/sha3.js';
import { randomBytes } from '@noble/hashes/utils.js';

/**
 * Returns `length` fresh random bytes. A deterministic source may depend on how requests are split,
 * so byte-exact code keeps their number and sizes.
 */
export type RandomSource = (length: number) => Uint8Array;

/** The platform's cryptographic generator, `crypto.getRandomValues`. At most 65,536 bytes per request. */
export const systemRandom: RandomSource = (length) => randomBytes(length);

/** The SHAKE256 output stream of `seed`, as a source. It does not depend on how requests are split. */
export function shakeRandom(seed: Uint8Array): RandomSource {
  const stream = shake256.create().update(seed);
  return (length) => stream.xof(length);
}

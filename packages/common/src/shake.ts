import { shake256 } from '@noble/hashes/sha3.js';

/** One running SHAKE256: it absorbs, then squeezes. */
export interface Sponge {
  /** Absorbs more input. It must not follow {@link Sponge.xof}. */
  update(bytes: Uint8Array): Sponge;
  /** The next `length` bytes of output. */
  xof(length: number): Uint8Array;
}

/** An implementation of SHAKE256. Its sponges are independent, and may be used in any interleaving. */
export interface Shake {
  create(): Sponge;
}

/** SHAKE256 in plain JavaScript. */
export const portableShake: Shake = shake256;

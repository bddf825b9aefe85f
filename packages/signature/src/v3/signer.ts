/** What a third-round signer computes with, and where its randomness comes from. */
import { concatBytes, type RandomSource, shakeRandom } from '@sqisign/common';
import type { SignerTables, VerifierTables } from '@sqisign/precomp/v3';
import type { Algebra } from '@sqisign/quaternion';
import type { Primitives } from '@sqisign/verification/internal';
import { wiping } from '../scheme.js';

/** One parameter set, bound to a backend. */
export interface Signer extends Primitives {
  readonly algebra: Algebra;
  readonly tables: VerifierTables & SignerTables;
}

/** Runs `body`, which returns plain data, and then clears what it left in the field and in the integer engine. */
export const inScratch = <T>({ F, algebra }: Signer, body: () => T): T =>
  wiping(algebra.engine, () => F.scope(body));

/**
 * The independent generators of one keygen or signature, by their labels: for the secret key, the commitment, the
 * response, and everything else.
 */
export type Generators = (label: 'key' | 'com' | 'res' | 'def') => RandomSource;

/** Draws one seed of 48 bytes. Each generator is SHAKE256(seed ‖ label), and starts afresh whenever it is asked for. */
export function seedGenerators(random: RandomSource): Generators {
  const seed = new Uint8Array(random(48));
  return (label) => shakeRandom(concatBytes(seed, new TextEncoder().encode(label)));
}

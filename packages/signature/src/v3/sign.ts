/**
 * Third-round signing: commit to a random curve, hash to a challenge isogeny from the public curve, and respond with an
 * isogeny between the two, which only the secret can find.
 */
import type { RandomSource } from '@sqisign/common';
import type { Absorber } from '@sqisign/verification/internal';
import { hashToChallenge, type Signature } from '@sqisign/verification/internal/v3';
import { retry } from '../scheme.js';
import { commit } from './commitment.js';
import { respond } from './response.js';
import type { SigningKey } from './secret-key.js';
import { inScratch, seedGenerators, type Signer } from './signer.js';

/** Commits, and waits for the message. The result is `undefined` where signing must start again. Variable-time. */
export function startSignature(
  signer: Signer,
  key: SigningKey,
  random: RandomSource,
): Absorber<Signature | undefined> {
  const { generators, commitment } = retry(() => {
    const generators = seedGenerators(random);
    const commitment = inScratch(signer, () => commit(signer, generators));
    return commitment && { generators, commitment };
  });
  const hash = hashToChallenge(signer.shake, signer.tables, key.publicKey, commitment.image.A);
  return {
    update: hash.update,
    finish: () => inScratch(signer, () => respond(signer, key, commitment, hash.finish(), generators('res'))),
  };
}

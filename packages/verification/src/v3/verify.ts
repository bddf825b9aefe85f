/**
 * Third-round verification. Every chain has a fixed length: the challenge leads from the public curve to the challenge
 * curve, and one isogeny of surfaces leads from there to the commitment curve, which must hash to the challenge.
 */
import { applyMatrix, loadCurve, montgomeryCurve } from '@sqisign/ec';
import { canonicalBasis, canonicalModel } from '@sqisign/ec/v3';
import type { Field, Fp2Value } from '@sqisign/gf';
import { goldenStrategy, productIsogeny } from '@sqisign/hd';
import type { VerifierTables } from '@sqisign/precomp/v3';
import { type Primitives, rejectingMalformed, type VerifyingProtocol } from '../scheme.js';
import { challengeCurve, hashToChallenge } from './challenge.js';
import { decodeSignature, type Signature } from './encoding.js';
import { type ExpandedPublicKey, expandPublicKey } from './public-key.js';

/** The coefficient of the curve that the response starts from, or `undefined` if the signature describes no isogeny. */
export function recoverCommitment(
  F: Field,
  tables: VerifierTables,
  key: ExpandedPublicKey,
  signature: Signature,
): Fp2Value | undefined {
  const [length, order] = [tables.responseLength, tables.responseLength + 2];
  const auxiliary = montgomeryCurve(F, F.element(...signature.auxiliaryA));
  const auxiliaryBasis = auxiliary && canonicalBasis(F, auxiliary, signature.auxiliaryHint, order);
  if (!auxiliaryBasis) return undefined;

  const end = challengeCurve(F, tables, loadCurve(F, key.curve), signature.challenge);
  const endBasis = end && canonicalBasis(F, end, signature.challengeHint, order);
  const points = endBasis && applyMatrix(F, end, endBasis, signature.matrix, order);
  if (!points) return undefined;

  // By Kani's lemma this kernel leads to a product whose first curve is the commitment.
  const factors = productIsogeny(
    F,
    { curves: [end, auxiliary], bases: [points, auxiliaryBasis], length, extraTorsion: true },
    { strategy: goldenStrategy, fromDiamond: true },
  );
  if (!factors) return undefined;
  const [, , fourTorsion] = factors[0];
  const commitment = canonicalModel(F, fourTorsion);
  return commitment && F.value(commitment.curve[0]);
}

/** The third-round verifier on a field of characteristic `tables.p`. */
export const verifyingProtocol = ({ F, shake }: Primitives, tables: VerifierTables): VerifyingProtocol => ({
  setting: { F, tables },
  loadPublicKey(publicKey) {
    const key = expandPublicKey(F, tables, publicKey);
    return rejectingMalformed((bytes) => {
      const signature = decodeSignature(tables, bytes);
      const commitment = F.scope(() => recoverCommitment(F, tables, key, signature));
      const hash = commitment && hashToChallenge(shake, tables, key.bytes, commitment);
      return hash && { update: hash.update, finish: () => hash.finish() === signature.challenge };
    });
  },
});

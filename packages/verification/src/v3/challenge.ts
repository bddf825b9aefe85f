/** The challenge: a hash of the key, the commitment and the message, and the isogeny that it stands for. */
import { fromLittleEndian, type Shake } from '@sqisign/common';
import { addMultiple, type Curve, type CurveWithBasis, doubleRepeatedly, evenIsogeny } from '@sqisign/ec';
import { canonicalModel } from '@sqisign/ec/v3';
import { encodeFp2, type Field, type Fp2Value } from '@sqisign/gf';
import type { VerifierTables } from '@sqisign/precomp/v3';
import type { Absorber } from '../scheme.js';
import { fieldWidths } from './encoding.js';

/** The first λ bits of SHAKE256("SQI" ‖ public key ‖ the commitment curve's A ‖ message). */
export function hashToChallenge(
  shake: Shake,
  tables: VerifierTables,
  publicKey: Uint8Array,
  commitment: Fp2Value,
): Absorber<bigint> {
  const { fp, challenge } = fieldWidths(tables);
  const hash = shake.create();
  hash.update(new TextEncoder().encode('SQI')).update(publicKey).update(encodeFp2(commitment, fp));
  return {
    update: (chunk) => void hash.update(chunk),
    finish: () => fromLittleEndian(hash.xof(challenge)),
  };
}

/**
 * The canonical model of the curve that the challenge isogeny reaches, from a basis of E[2^(λ + 2)]. The two extra
 * bits come out as a point of order 4, which gives the model without a square root.
 */
export function challengeCurve(
  F: Field,
  { securityBits }: VerifierTables,
  [curve, basis]: CurveWithBasis,
  challenge: bigint,
): Curve | undefined {
  return F.keep(() => {
    const above = addMultiple(F, curve, basis, challenge, securityBits);
    const image = evenIsogeny(F, curve, doubleRepeatedly(F, curve, above, 2), securityBits, [above]);
    return image && canonicalModel(F, image[1][0])?.curve;
  });
}

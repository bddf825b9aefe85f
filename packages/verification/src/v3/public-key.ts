import { InvalidKeyError } from '@sqisign/common';
import { montgomeryCurve, spanTorsion, storeCurve, type StoredCurve } from '@sqisign/ec';
import { canonicalBasis } from '@sqisign/ec/v3';
import type { Field } from '@sqisign/gf';
import type { VerifierTables } from '@sqisign/precomp/v3';
import { decodePublicKey } from './encoding.js';

/** A public key with all that depends on it alone. */
export interface ExpandedPublicKey {
  /** A copy of the encoding, which the challenge hashes. */
  readonly bytes: Uint8Array;
  /** The curve and its canonical basis of E[2^(λ + 2)]. */
  readonly curve: StoredCurve;
}

/** Reads bytes of the right length and computes their basis, or throws an `InvalidKeyError`. */
export function expandPublicKey(F: Field, tables: VerifierTables, bytes: Uint8Array): ExpandedPublicKey {
  const { A, hint } = decodePublicKey(tables, bytes);
  const n = tables.securityBits + 2;
  return F.scope(() => {
    const curve = montgomeryCurve(F, F.element(...A));
    if (!curve) throw new InvalidKeyError('the public curve is singular');
    const basis = canonicalBasis(F, curve, hint, n);
    if (!basis || !spanTorsion(F, curve, basis[0], basis[1], n)) {
      throw new InvalidKeyError(
        `the public key names no torsion basis of a supersingular curve at ${tables.name}`,
      );
    }
    return { bytes: new Uint8Array(bytes), curve: storeCurve(F, [curve, basis]) };
  });
}

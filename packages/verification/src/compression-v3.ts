/**
 * Lossless compression of third-round signatures, to 173, 265 and 351 bytes. The format is this library's own.
 * Each function takes a scheme object of this package or of `@sqisign/signature`, and runs on its implementation.
 * @module
 */
import { loadCurve } from '@sqisign/ec';
import { basisAboveCanonical } from '@sqisign/ec/v3';
import type { VerifierTables } from '@sqisign/precomp/v3';
import type { VerifyingScheme } from './api.js';
import { compressUnder, decompressUnder, type Layout, lengthUnder, settingOf } from './compression-core.js';
import { challengeCurve } from './v3/challenge.js';
import { decodeSignature, encodeSignature } from './v3/encoding.js';
import { expandPublicKey } from './v3/public-key.js';

function layoutOf(scheme: VerifyingScheme): Layout {
  const { F, tables } = settingOf<VerifierTables>(scheme, 3);
  const { responseLength, securityBits } = tables;
  return {
    info: scheme,
    F,
    responseLength,
    challengeLength: securityBits,
    decode: (signature) => ({ ...decodeSignature(tables, signature), backtracking: 0, evenLength: 0 }),
    encode: (fields) => encodeSignature(tables, fields),
    challengeCurve: (publicKey, { challenge }) =>
      challengeCurve(F, tables, loadCurve(F, expandPublicKey(F, tables, publicKey).curve), challenge),
    basis: (curve, hint) => basisAboveCanonical(F, curve, hint, responseLength + 2),
  };
}

/** The bytes of every compressed signature of `scheme`. */
export const compressedLength = (scheme: VerifyingScheme): number => lengthUnder(layoutOf(scheme));

/**
 * The short form of a signature by `publicKey`. It does not verify the signature. Throws an `InvalidSignatureError`
 * that says why, if the result would not decompress to the same bytes, and an `InvalidKeyError` for a malformed key.
 */
export const compressSignature = (
  scheme: VerifyingScheme,
  signature: Uint8Array,
  publicKey: Uint8Array,
): Uint8Array => compressUnder(layoutOf(scheme), signature, publicKey);

/**
 * The signature that `compressed` stands for under `publicKey`, which you must still verify. Throws an
 * `InvalidSignatureError` for malformed bytes, and an `InvalidKeyError` for a malformed key.
 */
export const decompressSignature = (
  scheme: VerifyingScheme,
  compressed: Uint8Array,
  publicKey: Uint8Array,
): Uint8Array => decompressUnder(layoutOf(scheme), compressed, publicKey);

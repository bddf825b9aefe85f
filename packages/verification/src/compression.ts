/**
 * Lossless compression of second-round signatures, to 128, 194 and 255 bytes. The format is this library's own.
 * Each function takes a scheme object of this package or of `@sqisign/signature`, and runs on its implementation.
 * @module
 */
import { basisFromHint, loadCurve } from '@sqisign/ec';
import type { VerifierTables } from '@sqisign/precomp';
import type { VerifyingScheme } from './api.js';
import { compressUnder, decompressUnder, type Layout, lengthUnder, settingOf } from './compression-core.js';
import { challengeCurve, challengeLength } from './v2/challenge.js';
import { decodePublicKey, decodeSignature, encodeSignature } from './v2/encoding.js';
import { expandPublicKey } from './v2/public-key.js';

function layoutOf(scheme: VerifyingScheme): Layout {
  const { F, tables } = settingOf<VerifierTables>(scheme, 2);
  return {
    info: scheme,
    F,
    responseLength: tables.responseLength,
    challengeLength: challengeLength(tables),
    decode: (signature) => decodeSignature(tables, signature),
    encode: (fields) => encodeSignature(tables, fields),
    challengeCurve(publicKey, { challenge, backtracking }) {
      const { curve } = expandPublicKey(F, tables, decodePublicKey(tables, publicKey));
      return challengeCurve(F, tables, loadCurve(F, curve), challenge, backtracking);
    },
    basis: (curve, hint) => basisFromHint(F, curve, hint, tables.specialBasis),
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

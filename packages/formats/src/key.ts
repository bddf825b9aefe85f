/** The checks that every key format applies, in both directions. */
import { bytesToHex, equalBytes, InvalidKeyError, requireBytes, shake256 } from '@sqisign/common';
import {
  describeScheme,
  type SchemeVersion,
  selectScheme,
  type SigningScheme,
  type VerifyingScheme,
} from './scheme.js';

/** A public key, alone or with its secret key. The result of `keygen` is one. */
export interface Key {
  readonly publicKey: Uint8Array;
  readonly secretKey?: Uint8Array;
}

/** A key that was read, with the scheme that it names. */
export interface ImportedKey<S, Id> extends Key {
  readonly scheme: S;
  /** The label that its owner gave it, if any. */
  readonly kid?: Id;
}

/** The `kty` of a JWK, and of a COSE_Key until a number is assigned. */
export const keyType = 'SQIsign';

/** 16 hex digits by which people tell keys apart: SHAKE256 of the public key. Too short to authenticate one. */
export function keyId(publicKey: Uint8Array): string {
  requireBytes('publicKey', publicKey);
  return bytesToHex(shake256(publicKey, { dkLen: 8 })).toUpperCase();
}

/** The public key with which every secret key begins. */
export function embeddedPublicKey(scheme: VerifyingScheme, secretKey: Uint8Array): Uint8Array {
  requireBytes('secretKey', secretKey);
  return Uint8Array.from(secretKey.subarray(0, scheme.lengths.publicKey));
}

/** Throws an `InvalidKeyError` unless `key` is a key of `scheme`, as far as that scheme object can tell. */
export function checkKey(
  scheme: VerifyingScheme & Partial<SigningScheme>,
  { publicKey, secretKey }: Key,
): void {
  if (secretKey !== undefined) {
    requireBytes('secretKey', secretKey);
    scheme.getPublicKey?.(secretKey);
    if (secretKey.length !== scheme.lengths.secretKey) {
      throw new InvalidKeyError(
        `a secret key of ${describeScheme(scheme)} has ${scheme.lengths.secretKey} bytes, not ${secretKey.length}`,
      );
    }
  }
  scheme.prepare(publicKey);
  if (secretKey && !equalBytes(publicKey, embeddedPublicKey(scheme, secretKey))) {
    throw new InvalidKeyError('the secret key does not belong to the public key');
  }
}

/** The members that JWK and COSE_Key have in common, once decoded. */
export interface KeyMembers<Id> extends Key {
  readonly named: SchemeVersion;
  /** Our own member, the scheme's version; keys from elsewhere lack it. */
  readonly ver: unknown;
  readonly kid: Id | undefined;
  readonly operations: unknown;
}

/** Checks decoded members against the `accepted` schemes. `signatureOperations` spells "sign" and "verify". */
export function importKey<S extends VerifyingScheme, Id>(
  accepted: S | readonly S[],
  { named, ver, kid, operations, publicKey, secretKey }: KeyMembers<Id>,
  signatureOperations: readonly unknown[],
): ImportedKey<S, Id> {
  if (ver !== undefined && ver !== named.version) {
    throw new InvalidKeyError(
      `"ver" must be the number ${named.version}, since "alg" names ${describeScheme(named)}`,
    );
  }
  const forSignatures =
    Array.isArray(operations) && signatureOperations.some((name) => operations.includes(name));
  if (operations !== undefined && !forSignatures) {
    throw new InvalidKeyError('"key_ops" allows neither signing nor verifying');
  }
  const scheme = selectScheme(accepted, named, 'key', InvalidKeyError);
  checkKey(scheme, { publicKey, secretKey });
  return { scheme, publicKey, ...(secretKey && { secretKey }), ...(kid !== undefined && { kid }) };
}

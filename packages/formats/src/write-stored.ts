/** Writes the files of the `sqisign` command. Each names its format, and its scheme's version and level. */
import { InvalidSignatureError, requireBytes } from '@sqisign/common';
import { encodeArmor } from './armor.js';
import { checkKey, embeddedPublicKey, keyId } from './key.js';
import { describeScheme, type VerifyingScheme } from './scheme.js';
import { costFields, defaultCost, seal } from './sealing.js';

function identityFields(scheme: VerifyingScheme, publicKey: Uint8Array): Record<string, string | number> {
  return { Version: scheme.version, Level: scheme.level, 'Key-Id': keyId(publicKey) };
}

/** The text of a `.pub` file. Throws an `InvalidKeyError` for a malformed key. */
export function toPublicKeyFile(scheme: VerifyingScheme, publicKey: Uint8Array): string {
  checkKey(scheme, { publicKey });
  return encodeArmor('public key', identityFields(scheme, publicKey), publicKey);
}

/**
 * The text of a `.key` file, sealed if a `passphrase` is given, which must not be empty. Sealing takes 64 MiB and
 * about a second. Throws an `InvalidKeyError` for a malformed key.
 */
export function toSecretKeyFile(scheme: VerifyingScheme, secretKey: Uint8Array, passphrase?: string): string {
  const publicKey = embeddedPublicKey(scheme, secretKey);
  checkKey(scheme, { publicKey, secretKey });
  const fields = identityFields(scheme, publicKey);
  if (passphrase === undefined) return encodeArmor('secret key', fields, secretKey);
  const header = { version: scheme.version, level: scheme.level, keyId: keyId(publicKey), cost: defaultCost };
  const sealed = seal(header, secretKey, passphrase);
  return encodeArmor('sealed secret key', { ...fields, ...costFields(header.cost) }, sealed);
}

/** The text of a `.sig` file, with the id of the signer's `publicKey`. It checks the signature's length only. */
export function toSignatureFile(
  scheme: VerifyingScheme,
  signature: Uint8Array,
  publicKey: Uint8Array,
): string {
  requireBytes('signature', signature);
  if (signature.length !== scheme.lengths.signature) {
    throw new InvalidSignatureError(
      `a signature of ${describeScheme(scheme)} has ${scheme.lengths.signature} bytes, not ${signature.length}`,
    );
  }
  return encodeArmor('signature', identityFields(scheme, publicKey), signature);
}

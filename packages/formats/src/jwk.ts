/** JSON Web Keys (RFC 7517), after draft-mott-cose-sqisign-05. */
import { base64urlnopad } from '@scure/base';
import { InvalidKeyError } from '@sqisign/common';
import { decodeOrThrow } from './errors.js';
import { jsonObject } from './json.js';
import { checkKey, type ImportedKey, importKey, type Key, keyType } from './key.js';
import { joseAlgorithm, namedBy, type VerifyingScheme } from './scheme.js';

/** A SQIsign JSON Web Key. Provisional. */
export interface Jwk {
  kty: 'SQIsign';
  /** Such as `SQIsign-L1`. */
  alg: string;
  /** The scheme's version. The draft has no such member. */
  ver: number;
  /** The public key in base64url. */
  pub: string;
  /** The secret key in base64url. */
  priv?: string;
  kid?: string;
}

/** `key` as a JWK, which is secret if `key` has a `secretKey`. Throws an `InvalidKeyError` for a malformed key. */
export function toJwk(scheme: VerifyingScheme, key: Key & { readonly kid?: string }): Jwk {
  checkKey(scheme, key);
  if (key.kid !== undefined && typeof key.kid !== 'string') throw new TypeError('kid must be a string');
  return {
    kty: keyType,
    alg: joseAlgorithm(scheme),
    ver: scheme.version,
    pub: base64urlnopad.encode(key.publicKey),
    ...(key.secretKey && { priv: base64urlnopad.encode(key.secretKey) }),
    ...(key.kid !== undefined && { kid: key.kid }),
  };
}

/**
 * Reads a JWK, parsed or as text. Throws an `InvalidKeyError` if it is malformed or is for none of `schemes`.
 * Unknown members are ignored.
 */
export function fromJwk<S extends VerifyingScheme>(
  schemes: S | readonly S[],
  jwk: object | string,
): ImportedKey<S, string> {
  const {
    kty,
    alg,
    ver,
    pub,
    priv,
    kid,
    use,
    key_ops: operations,
  } = jsonObject(jwk, 'the JWK', InvalidKeyError);
  if (kty !== keyType) throw new InvalidKeyError(`"kty" is not "${keyType}"`);
  if (use !== undefined && use !== 'sig') throw new InvalidKeyError('"use" is not "sig"');
  if (kid !== undefined && typeof kid !== 'string') throw new InvalidKeyError('"kid" is not a string');
  const bytes = (name: string, text: unknown): Uint8Array =>
    decodeOrThrow(
      () => base64urlnopad.decode(text as string),
      InvalidKeyError,
      `"${name}" is missing or is not unpadded base64url`,
    );
  const named = namedBy(joseAlgorithm, alg, InvalidKeyError);
  const publicKey = bytes('pub', pub);
  const secretKey = priv === undefined ? undefined : bytes('priv', priv);
  return importKey(schemes, { named, ver, kid, operations, publicKey, secretKey }, ['sign', 'verify']);
}

/**
 * SQIsign keys and signatures as files, JWK, JWS and COSE. The JOSE and COSE identifiers are provisional: they follow
 * an Internet-Draft. Every function takes the scheme objects to use, so this package bundles no parameter set.
 * @module
 */
export { InvalidKeyError, InvalidSignatureError, SqisignError } from '@sqisign/common';
export { fromCoseKey, toCoseKey } from './cose-key.js';
export {
  type CoseHeader,
  signCose,
  type SignCoseOptions,
  verifyCose,
  type VerifyCoseOptions,
} from './cose-sign1.js';
export { FormatError, PassphraseError } from './errors.js';
export { fromJwk, type Jwk, toJwk } from './jwk.js';
export { type JwsHeader, signJws, type SignJwsOptions, verifyJws } from './jws.js';
export { type ImportedKey, type Key, keyId } from './key.js';
export { describeScheme, type SchemeVersion, type SigningScheme, type VerifyingScheme } from './scheme.js';
export { maxStoredLength, readStored, type Stored, type StoredKind, unsealSecretKey } from './read-stored.js';
export { toPublicKeyFile, toSecretKeyFile, toSignatureFile } from './write-stored.js';

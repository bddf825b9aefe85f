/** JSON Web Signatures (RFC 7515) in the compact serialisation, after draft-mott-cose-sqisign-05. */
import { base64urlnopad } from '@scure/base';
import { InvalidSignatureError, type RandomSource, requireBytes } from '@sqisign/common';
import { decodeOrThrow } from './errors.js';
import { jsonObject } from './json.js';
import { joseAlgorithm, namedBy, selectScheme, type SigningScheme, type VerifyingScheme } from './scheme.js';

/** The members of a protected header. */
export type JwsHeader = Readonly<Record<string, unknown>>;

/** Options of {@link signJws}. */
export interface SignJwsOptions {
  /** Further header members, such as `typ` and `kid`. Not `alg`, `crit` or `b64`. */
  readonly header?: JwsHeader;
  /** Replaces the system's generator. */
  readonly random?: RandomSource;
}

const utf8 = (text: string): Uint8Array => new TextEncoder().encode(text);

/** Signs `payload` as a compact JWS. Provisional. */
export function signJws(
  scheme: SigningScheme,
  payload: Uint8Array,
  secretKey: Uint8Array,
  { header = {}, random }: SignJwsOptions = {},
): string {
  requireBytes('payload', payload);
  const reserved = ['alg', 'crit', 'b64'].find((name) => name in header);
  if (reserved) throw new RangeError(`header must not set "${reserved}"`);
  const protectedHeader = utf8(JSON.stringify({ alg: joseAlgorithm(scheme), ...header }));
  const signed = `${base64urlnopad.encode(protectedHeader)}.${base64urlnopad.encode(payload)}`;
  return `${signed}.${base64urlnopad.encode(scheme.sign(utf8(signed), secretKey, { random }))}`;
}

/**
 * The header and payload of a compact JWS that `publicKey` signed. Throws an `InvalidSignatureError` otherwise.
 * The caller chooses the scheme and the key; the header only has to agree. JWT claims such as `exp` are not checked.
 */
export function verifyJws(
  scheme: VerifyingScheme,
  jws: string,
  publicKey: Uint8Array,
): { header: JwsHeader; payload: Uint8Array } {
  if (typeof jws !== 'string') throw new TypeError('jws must be a string');
  const parts = jws.split('.', 4);
  if (parts.length !== 3) throw new InvalidSignatureError('a compact JWS has three parts, separated by dots');
  const [protectedHeader, payload, signature] = ['header', 'payload', 'signature'].map((name, i) =>
    decodeOrThrow(
      () => base64urlnopad.decode(parts[i]),
      InvalidSignatureError,
      `the JWS ${name} is not unpadded base64url`,
    ),
  );
  const text = decodeOrThrow(
    () => new TextDecoder('utf-8', { fatal: true }).decode(protectedHeader),
    InvalidSignatureError,
    'the JWS header is not UTF-8',
  );
  const header = jsonObject(text, 'the JWS header', InvalidSignatureError);
  selectScheme(
    scheme,
    namedBy(joseAlgorithm, header.alg, InvalidSignatureError),
    'JWS',
    InvalidSignatureError,
  );
  if ('crit' in header || header.b64 === false) {
    throw new InvalidSignatureError('the JWS needs an extension ("crit" or "b64"), and none is supported');
  }
  if (!scheme.verify(signature, utf8(`${parts[0]}.${parts[1]}`), publicKey)) {
    throw new InvalidSignatureError('the JWS signature does not verify');
  }
  return { header, payload };
}

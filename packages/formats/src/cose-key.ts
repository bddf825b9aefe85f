/** COSE_Key (RFC 9052, section 7), after draft-mott-cose-sqisign-05. */
import { InvalidKeyError, requireBytes } from '@sqisign/common';
import { decodeCbor, encodeCbor } from './cbor.js';
import { checkKey, type ImportedKey, importKey, type Key, keyType } from './key.js';
import { coseAlgorithm, namedBy, type VerifyingScheme } from './scheme.js';

const label = { kty: 1, kid: 2, alg: 3, operations: 4, pub: -1, priv: -2, ver: 'ver' } as const;
const operation = { sign: 1, verify: 2 } as const;

/**
 * `key` as an encoded COSE_Key, which is secret if `key` has a `secretKey`. Provisional.
 * Throws an `InvalidKeyError` for a malformed key.
 */
export function toCoseKey(scheme: VerifyingScheme, key: Key & { readonly kid?: Uint8Array }): Uint8Array {
  checkKey(scheme, key);
  if (key.kid !== undefined) requireBytes('kid', key.kid);
  const members: [number | string, unknown][] = [
    [label.kty, keyType],
    [label.kid, key.kid],
    [label.alg, coseAlgorithm(scheme)],
    [label.pub, key.publicKey],
    [label.priv, key.secretKey],
    [label.ver, scheme.version],
  ];
  return encodeCbor(new Map(members.filter(([, value]) => value !== undefined)));
}

/**
 * Reads an encoded COSE_Key. Throws an `InvalidKeyError` if it is malformed or is for none of `schemes`.
 * Unknown labels are ignored.
 */
export function fromCoseKey<S extends VerifyingScheme>(
  schemes: S | readonly S[],
  coseKey: Uint8Array,
): ImportedKey<S, Uint8Array> {
  requireBytes('coseKey', coseKey);
  const map = decodeCbor(coseKey, 'the COSE_Key', InvalidKeyError);
  if (!(map instanceof Map)) throw new InvalidKeyError('the COSE_Key is not a map');
  if (map.get(label.kty) !== keyType) throw new InvalidKeyError(`"kty" is not "${keyType}"`);
  const [publicKey, secretKey, kid] = (['pub', 'priv', 'kid'] as const).map((name) => {
    const value: unknown = map.get(label[name]);
    if (value === undefined || value instanceof Uint8Array) return value;
    throw new InvalidKeyError(`"${name}" is not a byte string`);
  });
  if (!publicKey) throw new InvalidKeyError('"pub" is missing');
  const named = namedBy(coseAlgorithm, map.get(label.alg), InvalidKeyError);
  return importKey(
    schemes,
    { named, ver: map.get(label.ver), kid, operations: map.get(label.operations), publicKey, secretKey },
    Object.entries(operation).flat(),
  );
}

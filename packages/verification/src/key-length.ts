/** Raw keys carry no label, so their length is all that can tell a user what they handed us. */
import { InvalidKeyError, requireBytes } from '@sqisign/common';
import type { SchemeInfo } from './api.js';

/** Each set's lengths of public key, secret key and signature. */
const knownLengths: Readonly<Record<string, readonly number[]>> = {
  'second-round lvl1': [65, 353, 148],
  'second-round lvl3': [97, 529, 224],
  'second-round lvl5': [129, 701, 292],
  'third-round p324_3': [83, 270, 200],
  'third-round p500_27': [129, 417, 306],
  'third-round p664_17': [169, 549, 406],
};
const kinds = ['public key', 'secret key', 'signature'];

/** Throws a `TypeError` unless `key` is bytes, and an `InvalidKeyError` that says what they look like unless they fit. */
export function requireKeyLength(info: SchemeInfo, kind: 'publicKey' | 'secretKey', key: Uint8Array): void {
  requireBytes(kind, key);
  if (key.length === info.lengths[kind]) return;
  const guesses = Object.entries(knownLengths).flatMap(([set, lengths]) =>
    lengths.includes(key.length) ? [`a ${set} ${kinds[lengths.indexOf(key.length)]}`] : [],
  );
  const guess = guesses.length > 0 ? `, the length of ${guesses.join(' or ')}` : '';
  throw new InvalidKeyError(
    `${kind} must be ${info.lengths[kind]} bytes at ${info.name}, but is ${key.length}${guess}`,
  );
}

/** The encodings that both rounds have in common. Integers are little-endian. */
import {
  byteReader,
  concatBytes,
  fromLittleEndian,
  InvalidKeyError,
  InvalidSignatureError,
  toLittleEndian,
} from '@sqisign/common';
import type { Matrix2 } from '@sqisign/ec';
import { decodeFp2, type Fp2Value } from '@sqisign/gf';
import type { SchemeInfo } from './api.js';

/** A curve's Montgomery coefficient, and the hint that names its torsion basis. */
export interface PublicKey {
  readonly A: Fp2Value;
  readonly hint: number;
}

/** Reads bytes of the right length. Throws an `InvalidKeyError` unless the coefficient is reduced. */
export function decodePublicKey({ p }: { readonly p: bigint }, bytes: Uint8Array): PublicKey {
  const A = decodeFp2(bytes.subarray(0, -1), p);
  if (!A) throw new InvalidKeyError('the coefficient of the public curve is not reduced modulo p');
  return { A, hint: bytes[bytes.length - 1] };
}

/** A matrix by rows, each entry in `width` bytes. */
export const encodeMatrix = (matrix: Matrix2, width: number): Uint8Array =>
  concatBytes(...matrix.flat().map((entry) => toLittleEndian(entry, width)));

/** The matrix whose entries are the four quarters of `bytes`. */
export function decodeMatrix(bytes: Uint8Array): Matrix2 {
  const read = byteReader(bytes);
  const entry = (): bigint => fromLittleEndian(read(bytes.length / 4));
  return [
    [entry(), entry()],
    [entry(), entry()],
  ];
}

/** Throws an `InvalidSignatureError` unless there are as many bytes as a signature has. */
export function requireSignatureLength({ name, lengths }: SchemeInfo, bytes: Uint8Array): void {
  if (bytes.length === lengths.signature) return;
  throw new InvalidSignatureError(
    `a signature is ${lengths.signature} bytes at ${name}, not ${bytes.length}`,
  );
}

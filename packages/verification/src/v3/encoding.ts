/** The bytes of third-round public keys and signatures. Integers are little-endian. */
import {
  byteReader,
  concatBytes,
  fromLittleEndian,
  InvalidSignatureError,
  toLittleEndian,
} from '@sqisign/common';
import type { Matrix2 } from '@sqisign/ec';
import { isNormalized } from '@sqisign/ec/v3';
import { decodeFp2, encodeFp2, type Fp2Value } from '@sqisign/gf';
import { bitLength } from '@sqisign/mp';
import type { VerifierTables } from '@sqisign/precomp/v3';
import type { SchemeInfo } from '../api.js';
import { decodeMatrix, encodeMatrix, type PublicKey, requireSignatureLength } from '../encoding.js';

export * from '../encoding.js';

/** An isogeny from the commitment curve to the challenge curve, given by what it does to torsion points. */
export interface Signature {
  /** The coefficient of the auxiliary curve, which makes up the response's degree to a power of two. */
  readonly auxiliaryA: Fp2Value;
  /** From the challenge curve's basis to the points that match the auxiliary curve's basis. */
  readonly matrix: Matrix2;
  /** The kernel of the challenge isogeny is P + challenge·Q, on the public curve's basis. */
  readonly challenge: bigint;
  readonly auxiliaryHint: number;
  readonly challengeHint: number;
}

/** The bytes of each kind of number: an element of Fp, a signature's matrix entry, and the challenge. */
export function fieldWidths(tables: VerifierTables): Record<'fp' | 'entry' | 'challenge', number> {
  const bytes = (bits: number): number => Math.ceil(bits / 8);
  return {
    fp: bytes(bitLength(tables.p)),
    entry: bytes(tables.responseLength + 2),
    challenge: bytes(tables.securityBits),
  };
}

/** The name and sizes of a third-round parameter set. */
export function schemeInfo(tables: VerifierTables): SchemeInfo {
  const { fp, entry, challenge } = fieldWidths(tables);
  const publicKey = 2 * fp + 1;
  const lengths = {
    publicKey,
    secretKey: publicKey + 3 * fp + 4 * challenge,
    signature: 2 * fp + 4 * entry + challenge + 2,
  };
  return { name: tables.name, version: 3, level: tables.level, lengths };
}

/** The coefficient, then the hint. */
export const encodePublicKey = (tables: VerifierTables, { A, hint }: PublicKey): Uint8Array =>
  concatBytes(encodeFp2(A, fieldWidths(tables).fp), Uint8Array.of(hint));

/** The fields in the order of {@link Signature}. */
export function encodeSignature(tables: VerifierTables, signature: Signature): Uint8Array {
  const { fp, entry, challenge } = fieldWidths(tables);
  return concatBytes(
    encodeFp2(signature.auxiliaryA, fp),
    encodeMatrix(signature.matrix, entry),
    toLittleEndian(signature.challenge, challenge),
    Uint8Array.of(signature.auxiliaryHint, signature.challengeHint),
  );
}

/** Throws an `InvalidSignatureError` that names the first field out of range, or the wrong length. */
export function decodeSignature(tables: VerifierTables, bytes: Uint8Array): Signature {
  requireSignatureLength(schemeInfo(tables), bytes);
  const widths = fieldWidths(tables);
  const read = byteReader(bytes);
  const auxiliaryA = decodeFp2(read(2 * widths.fp), tables.p);
  if (!auxiliaryA) throw new InvalidSignatureError('the auxiliary coefficient is not reduced modulo p');
  const matrix = decodeMatrix(read(4 * widths.entry));
  if (!isNormalized(matrix, tables.responseLength + 2)) {
    throw new InvalidSignatureError('the matrix has unused bits set, or the wrong sign');
  }
  const challenge = fromLittleEndian(read(widths.challenge));
  const [auxiliaryHint, challengeHint] = read(2);
  return { auxiliaryA, matrix, challenge, auxiliaryHint, challengeHint };
}

/** The bytes of second-round public keys and signatures. Integers are little-endian. */
import {
  byteReader,
  concatBytes,
  fromLittleEndian,
  InvalidSignatureError,
  toLittleEndian,
} from '@sqisign/common';
import { type Matrix2, torsionPower } from '@sqisign/ec';
import { decodeFp2, encodeFp2, type Fp2Value, fpByteLength } from '@sqisign/gf';
import type { VerifierTables } from '@sqisign/precomp';
import type { SchemeInfo } from '../api.js';
import { decodeMatrix, encodeMatrix, type PublicKey, requireSignatureLength } from '../encoding.js';

export * from '../encoding.js';

/** An isogeny from the commitment curve to the challenge curve, given by what it does to torsion points. */
export interface Signature {
  /** The coefficient of the auxiliary curve, which makes up the response's degree to a power of two. */
  readonly auxiliaryA: Fp2Value;
  /** How many of the challenge's last steps the response would only undo. */
  readonly backtracking: number;
  /** The exponent of two in the response's degree. */
  readonly evenLength: number;
  /** From the challenge curve's basis to the points that match the auxiliary curve's basis. */
  readonly matrix: Matrix2;
  readonly challenge: bigint;
  readonly auxiliaryHint: number;
  readonly challengeHint: number;
}

/** The bytes of each kind of number: an element of Fp, a signature's matrix entry, a key's, and the challenge. */
export function fieldWidths({
  p,
  responseLength,
  securityBits,
}: VerifierTables): Record<'fp' | 'entry' | 'keyEntry' | 'challenge', number> {
  return {
    fp: fpByteLength(p),
    entry: Math.ceil((responseLength + 2) / 8),
    keyEntry: Math.ceil((torsionPower(p) + 1) / 8),
    challenge: securityBits / 8,
  };
}

/** The name and sizes of a second-round parameter set. */
export function schemeInfo(tables: VerifierTables): SchemeInfo {
  const { fp, entry, keyEntry, challenge } = fieldWidths(tables);
  const publicKey = 2 * fp + 1;
  const lengths = {
    publicKey,
    secretKey: publicKey + 5 * fp + 4 * keyEntry,
    signature: 2 * fp + 2 + 4 * entry + challenge + 2,
  };
  return { name: tables.name, version: 2, level: tables.level, lengths };
}

/** The coefficient, then the hint. */
export const encodePublicKey = ({ p }: VerifierTables, { A, hint }: PublicKey): Uint8Array =>
  concatBytes(encodeFp2(A, fpByteLength(p)), Uint8Array.of(hint));

/** The fields in the order of {@link Signature}. */
export function encodeSignature(tables: VerifierTables, signature: Signature): Uint8Array {
  const { fp, entry, challenge } = fieldWidths(tables);
  return concatBytes(
    encodeFp2(signature.auxiliaryA, fp),
    Uint8Array.of(signature.backtracking, signature.evenLength),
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
  const [backtracking, evenLength] = read(2);
  const matrix = decodeMatrix(read(4 * widths.entry));
  const challenge = fromLittleEndian(read(widths.challenge));
  const [auxiliaryHint, challengeHint] = read(2);

  if (!auxiliaryA) throw new InvalidSignatureError('the auxiliary coefficient is not reduced modulo p');
  if (backtracking + evenLength > tables.responseLength) {
    throw new InvalidSignatureError('backtracking and the even part are longer than the response');
  }
  if (matrix.flat().some((entry) => entry >> BigInt(tables.responseLength + 2 - backtracking) !== 0n)) {
    throw new InvalidSignatureError('a matrix entry has unused bits set');
  }
  return { auxiliaryA, backtracking, evenLength, matrix, challenge, auxiliaryHint, challengeHint };
}

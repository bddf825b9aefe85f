/** The third-round secret key: its bytes, and the checks that they belong together. */
import { byteReader, concatBytes, fromLittleEndian, InvalidKeyError, toLittleEndian } from '@sqisign/common';
import { determinant, loadCurve, type Matrix2, tatePairing, torsionPower } from '@sqisign/ec/internal';
import { basisAboveCanonical, isNormalized } from '@sqisign/ec/v3';
import { equal, power, squareRepeatedly } from '@sqisign/gf';
import { isPrime } from '@sqisign/mp';
import { inertIdeal, type InertIdeal } from '@sqisign/quaternion/v3';
import {
  decodeMatrix,
  encodeMatrix,
  type ExpandedPublicKey,
  expandPublicKey,
  fieldWidths,
} from '@sqisign/verification/internal/v3';
import type { Signer } from './signer.js';

/** The isogeny from E₀ to the public curve. */
export interface SecretKey {
  /** The encoding of the public key. */
  readonly publicKey: Uint8Array;
  /** Its norm is an odd prime of about √p. */
  readonly ideal: InertIdeal;
  /** The public curve's basis, in coordinates on the image of E₀'s, modulo 2^λ. */
  readonly matrix: Matrix2;
}

/** A secret key with its public curve expanded. */
export interface SigningKey extends SecretKey {
  readonly expanded: ExpandedPublicKey;
}

/** The public key, N, x and y for the ideal that holds N and x + y·i + (i + j)/2, and the matrix. */
export function encodeSecretKey({ tables }: Signer, { publicKey, ideal, matrix }: SecretKey): Uint8Array {
  const { fp, challenge } = fieldWidths(tables);
  const integers = [ideal.norm, ideal.root[0] >> 1n, ideal.root[1] >> 1n];
  return concatBytes(
    publicKey,
    ...integers.map((integer) => toLittleEndian(integer, fp)),
    encodeMatrix(matrix, challenge),
  );
}

/** Reads bytes of the right length. Throws an `InvalidKeyError` that names the first malformed part of the secret. */
function decodeSecretKey({ algebra, tables }: Signer, bytes: Uint8Array): SecretKey {
  const { fp, challenge } = fieldWidths(tables);
  const read = byteReader(bytes);
  const publicKey = new Uint8Array(read(2 * fp + 1));
  const [degree, x, y] = [0, 1, 2].map(() => fromLittleEndian(read(fp)));
  const [ideal, matrix] = [inertIdeal(algebra, degree, x, y), decodeMatrix(read(4 * challenge))];

  if (degree === 2n || !isPrime(degree, algebra.engine)) {
    throw new InvalidKeyError('the norm of the secret ideal is not an odd prime');
  }
  if (!ideal) throw new InvalidKeyError('the generator of the secret ideal does not match its norm');
  if (!isNormalized(matrix, tables.securityBits))
    throw new InvalidKeyError('the secret matrix has the wrong sign');
  if (determinant(matrix) % 2n === 0n) throw new InvalidKeyError('the secret matrix is not invertible');
  return { publicKey, ideal, matrix };
}

/**
 * Throws an `InvalidKeyError` unless the public basis pairs, modulo 2^λ, as the secret's degree and matrix say it must.
 * A full proof would cost a keygen; signing gives one almost for free, and refuses a key that fails it.
 */
function checkPairing({ F, tables }: Signer, key: SigningKey): void {
  const [f, n] = [torsionPower(F.p), tables.securityBits];
  const exponent = BigInt.asUintN(n, key.ideal.norm * determinant(key.matrix));
  const matches = F.scope(() => {
    const [curve] = loadCurve(F, key.expanded.curve);
    const basis = basisAboveCanonical(F, curve, key.publicKey[key.publicKey.length - 1], n + 2);
    if (!basis) return false;
    const pairings = [tatePairing(F, curve, basis, f), power(F, F.element(...tables.pairing), exponent)];
    const [found, expected] = pairings.map((root) => squareRepeatedly(F, root, f - n));
    return equal(F, found, expected);
  });
  if (!matches)
    throw new InvalidKeyError('the secret does not belong to the public key that is stored with it');
}

/** Reads bytes of the right length, and checks them. Throws an `InvalidKeyError` that names the first fault. */
export function loadSecretKey(signer: Signer, bytes: Uint8Array): SigningKey {
  const secret = decodeSecretKey(signer, bytes);
  const key = { ...secret, expanded: expandPublicKey(signer.F, signer.tables, secret.publicKey) };
  checkPairing(signer, key);
  return key;
}

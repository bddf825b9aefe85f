/** The second-round secret key: its bytes, and the checks that they belong together. */
import { byteReader, concatBytes, fromLittleEndian, InvalidKeyError, toLittleEndian } from '@sqisign/common';
import { determinant, loadCurve, type Matrix2, tatePairing, torsionPower } from '@sqisign/ec/internal';
import { equal, type Field, power } from '@sqisign/gf';
import { isPrime } from '@sqisign/mp';
import type { SignerTables, VerifierTables } from '@sqisign/precomp';
import {
  type Algebra,
  idealGenerator,
  leftIdeal,
  type LeftIdeal,
  norm,
  quaternion,
  standardOrder,
} from '@sqisign/quaternion';
import {
  decodeMatrix,
  decodePublicKey,
  encodeMatrix,
  encodePublicKey,
  type ExpandedPublicKey,
  fieldWidths,
  type PublicKey,
} from '@sqisign/verification/internal/v2';

/** The isogeny from E₀ to the public curve. */
export interface SecretKey {
  readonly publicKey: PublicKey;
  /** A left ideal of O₀ with odd prime norm. */
  readonly ideal: LeftIdeal;
  /** The public curve's basis, in coordinates on the image of E₀'s. */
  readonly matrix: Matrix2;
}

/** The public key, the ideal's norm, a generator's numerators in two's complement, and the matrix. */
export function encodeSecretKey(algebra: Algebra, tables: VerifierTables, key: SecretKey): Uint8Array {
  const { fp, keyEntry } = fieldWidths(tables);
  const integers = [key.ideal.norm, ...idealGenerator(algebra, key.ideal).numerator];
  return concatBytes(
    encodePublicKey(tables, key.publicKey),
    ...integers.map((integer) => toLittleEndian(BigInt.asUintN(8 * fp, integer), fp)),
    encodeMatrix(key.matrix, keyEntry),
  );
}

/** Reads bytes of the right length. Throws an `InvalidKeyError` that names the first malformed part. */
export function decodeSecretKey(algebra: Algebra, tables: VerifierTables, bytes: Uint8Array): SecretKey {
  const { fp, keyEntry } = fieldWidths(tables);
  const read = byteReader(bytes);
  const publicKey = decodePublicKey(tables, read(2 * fp + 1));
  const degree = fromLittleEndian(read(fp));
  // The denominator, 1 or 2, is a unit modulo the norm, so the ideal does not need it.
  const generator = quaternion([0, 1, 2, 3].map(() => BigInt.asIntN(8 * fp, fromLittleEndian(read(fp)))));
  const matrix = decodeMatrix(read(4 * keyEntry));

  if (degree === 2n || !isPrime(degree, algebra.engine)) {
    throw new InvalidKeyError('the norm of the secret ideal is not an odd prime');
  }
  if (norm(algebra, generator) % degree !== 0n || generator.numerator.every((x) => x % degree === 0n)) {
    throw new InvalidKeyError('the generator of the secret ideal does not match its norm');
  }
  if (matrix.flat().some((entry) => entry >> BigInt(torsionPower(tables.p)) !== 0n)) {
    throw new InvalidKeyError('an entry of the secret matrix has unused bits set');
  }
  if (determinant(matrix) % 2n === 0n) throw new InvalidKeyError('the secret matrix is not invertible');
  return { publicKey, ideal: leftIdeal(algebra, standardOrder.lattice, generator, degree), matrix };
}

/**
 * Throws an `InvalidKeyError` unless the public basis pairs as the secret's degree and matrix say it must. A full proof
 * would cost a keygen; signing gives one for free, and refuses a key that fails it.
 */
export function checkPairing(
  F: Field,
  tables: SignerTables,
  key: SecretKey,
  { curve }: ExpandedPublicKey,
): void {
  const f = torsionPower(F.p);
  const exponent = BigInt.asUintN(f, key.ideal.norm * determinant(key.matrix));
  const matches = F.scope(() =>
    equal(
      F,
      tatePairing(F, ...loadCurve(F, curve), f),
      power(F, F.element(...tables.specialCurves[0].pairing), exponent),
    ),
  );
  if (!matches)
    throw new InvalidKeyError('the secret does not belong to the public key that is stored with it');
}

import { bigintEngine, type IntegerEngine } from '@sqisign/mp';
import { reduceL2 } from './l2.js';
import type { Matrix4 } from './matrix.js';

/** A reduced quadratic form, and the change of basis that gave it. */
export interface Reduction {
  /** The Gram matrix of the new basis: `transformation` · old Gram matrix · `transformation`ᵀ. */
  readonly gram: Matrix4;
  /** Unimodular. Row i holds the coefficients of new basis vector i on the old basis. */
  readonly transformation: Matrix4;
}

/**
 * Reduces a positive definite Gram matrix. A reducer that rounds must choose the basis that it would
 * choose for `scale` · `gram`, where `scale` is positive; an exact one ignores `scale`.
 */
export type Reducer = (gram: Matrix4, scale?: bigint) => Reduction;

/** The algebra with i² = −1, j² = −p and k = ij, and the means to compute in it. */
export interface Algebra {
  /** A prime that is 3 modulo 4. */
  readonly p: bigint;
  /** Runs the expensive integer operations. It does not affect any result. */
  readonly engine: IntegerEngine;
  /** Reduces lattices. It decides which short vectors are found. */
  readonly reduce: Reducer;
}

/** The algebra ramified at `p` and infinity, by default on BigInt and with L² reduction. `p` must be prime. */
export function createAlgebra(
  p: bigint,
  { engine = bigintEngine, reduce = reduceL2 }: { engine?: IntegerEngine; reduce?: Reducer } = {},
): Algebra {
  if (p % 4n !== 3n) throw new RangeError('p must be a prime that is 3 modulo 4');
  return { p, engine, reduce };
}

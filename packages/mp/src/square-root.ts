import { bigintEngine, type IntegerEngine } from './engine.js';
import { mod, twoAdicValuation } from './integers.js';
import { jacobi } from './jacobi.js';

/**
 * A square root of `a` modulo the prime `p`, or `undefined` if there is none. It is the root that
 * Tonelli–Shanks finds from the least non-residue.
 */
export function sqrtMod(a: bigint, p: bigint, engine: IntegerEngine = bigintEngine): bigint | undefined {
  a = mod(a, p);
  if (a === 0n || p === 2n) return a;
  if (jacobi(a, p) !== 1) return undefined;
  const twos = twoAdicValuation(p - 1n);
  const odd = p >> BigInt(twos);
  const half = engine.powMod(a, odd >> 1n, p);
  // root² = a·error throughout, and each step halves the order of the error.
  let root = (half * a) % p;
  let error = (half * root) % p;
  if (error === 1n) return root;
  let nonResidue = 2n;
  while (jacobi(nonResidue, p) === 1) nonResidue++;
  let unity = engine.powMod(nonResidue, odd, p);
  for (let order = twos - 1; order > 0; order--) {
    let power = error;
    for (let i = 1; i < order; i++) power = (power * power) % p;
    const square = (unity * unity) % p;
    if (power !== 1n) [root, error] = [(root * unity) % p, (error * square) % p];
    unity = square;
  }
  return error === 1n ? root : undefined;
}

import { mod, twoAdicValuation } from './integers.js';

/** The Jacobi symbol (a / n): 1, −1 or 0. Throws a `RangeError` unless `n` is odd and positive. */
export function jacobi(a: bigint, n: bigint): number {
  if (n <= 0n || (n & 1n) === 0n) throw new RangeError('n must be odd and positive');
  let symbol = 1;
  for (a = mod(a, n); a !== 0n; [a, n] = [n % a, a]) {
    const twos = twoAdicValuation(a);
    a >>= BigInt(twos);
    const residue = Number(n & 7n);
    if (twos & 1 && (residue === 3 || residue === 5)) symbol = -symbol;
    if (residue & 2 && a & 2n) symbol = -symbol;
  }
  return n === 1n ? symbol : 0;
}

import { abs, mod, twoAdicValuation } from './integers.js';

/** (2 / n) for odd n, from n modulo 8. */
const symbolOfTwo = (residue: number): number => (residue === 3 || residue === 5 ? -1 : 1);

/** The Jacobi symbol (a / n): 1, −1 or 0. Throws a `RangeError` unless `n` is odd and positive. */
export function jacobi(a: bigint, n: bigint): number {
  if (n <= 0n || (n & 1n) === 0n) throw new RangeError('n must be odd and positive');
  let symbol = 1;
  let residue = Number(n & 7n);
  for (a = mod(a, n); a !== 0n; [a, n] = [n % a, a]) {
    let low = Number(a & 0xffffffn);
    if ((low & 1) === 0) {
      const twos = low === 0 ? twoAdicValuation(a) : 31 - Math.clz32(low & -low);
      a >>= BigInt(twos);
      low = twos <= 21 ? low >> twos : Number(a & 7n);
      if (twos & 1) symbol *= symbolOfTwo(residue);
    }
    // Quadratic reciprocity.
    if (low & residue & 2) symbol = -symbol;
    residue = low & 7;
  }
  return n === 1n ? symbol : 0;
}

/** The Kronecker symbol (a / n), which extends the Jacobi symbol to every integer `n`. */
export function kronecker(a: bigint, n: bigint): number {
  if (n === 0n) return abs(a) === 1n ? 1 : 0;
  const twos = twoAdicValuation(n);
  const symbol = twos > 0 && (a & 1n) === 0n ? 0 : jacobi(a, abs(n) >> BigInt(twos));
  if (symbol === 0) return 0;
  return symbol * (twos & 1 ? symbolOfTwo(Number(a & 7n)) : 1) * (n < 0n && a < 0n ? -1 : 1);
}

import { bigintEngine, type IntegerEngine } from './engine.js';
import { twoAdicValuation } from './integers.js';

const bases = [2n, 3n, 5n, 7n, 11n, 13n, 17n, 19n, 23n, 29n, 31n, 37n];

/** Whether `n` is a probable prime. Deterministic. */
export function isPrime(n: bigint, engine: IntegerEngine = bigintEngine): boolean {
  if (n < 2n) return false;
  for (const base of bases) if (n % base === 0n) return n === base;
  const twos = twoAdicValuation(n - 1n);
  return bases.every((base) => {
    let power = engine.powMod(base, n >> BigInt(twos), n);
    if (power === 1n) return true;
    for (let i = 1; i < twos && power !== n - 1n; i++) power = (power * power) % n;
    return power === n - 1n;
  });
}

/** The least prime greater than `n`. */
export function nextPrime(n: bigint, engine: IntegerEngine = bigintEngine): bigint {
  if (n < 2n) return 2n;
  let candidate = (n + 1n) | 1n;
  while (!isPrime(candidate, engine)) candidate += 2n;
  return candidate;
}

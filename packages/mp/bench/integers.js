import { shakeRandom } from '@sqisign/common';
import { isPrime, isqrt, jacobi, modInverse, randomInRange, randomPrime } from '@sqisign/mp';
import { subject } from '../../../test/support/subjects.js';

/** The size of the primes that the norm equation looks for. */
const sizes = { lvl1: 273, lvl3: 406, lvl5: 528, p324_3: 348, p500_27: 528, p664_17: 692 };

/** Operations modulo one prime. */
export default async function cases({ level, impl }) {
  const { engine } = await subject({ level, impl });
  const random = shakeRandom(Uint8Array.of(1));
  const p = randomPrime(random, sizes[level], engine);
  const a = randomInRange(random, 1n, p - 1n);
  return {
    'modular power': () => engine.powMod(a, p - 2n, p),
    'modular power of two': () => engine.powMod(2n, p - 2n, p),
    'primality test': () => isPrime(p, engine),
    'modular inverse': () => modInverse(a, p),
    'Jacobi symbol': () => jacobi(a, p),
    'integer square root': () => isqrt(a),
  };
}

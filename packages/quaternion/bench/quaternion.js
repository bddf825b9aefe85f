import { shakeRandom } from '@sqisign/common';
import { bigintEngine, bitLength, nextPrime } from '@sqisign/mp';
import { createWasmEngine } from '@sqisign/mp/opt';
import {
  createAlgebra,
  latticeConjugate,
  latticeIntersection,
  primeNormEquivalent,
  randomIdealOfPrimeNorm,
  reduceIdeal,
  representInteger,
  sampleFromBall,
  standardOrder,
} from '@sqisign/quaternion';

const levels = {
  lvl1: { p: 5n * 2n ** 248n - 1n, security: 128n },
  lvl3: { p: 65n * 2n ** 376n - 1n, security: 192n },
  lvl5: { p: 27n * 2n ** 500n - 1n, security: 256n },
};

/** Operations at the sizes that signing meets. The searches take a different time on each call. */
export default function cases({ level, impl }) {
  if (!(level in levels)) return {};
  if (!(level in levels)) return {};
  const { p, security } = levels[level];
  const engine = impl === 'ref' ? bigintEngine : createWasmEngine();
  const algebra = createAlgebra(p, { engine });
  const random = shakeRandom(Uint8Array.of(1));
  const commitmentNorm = nextPrime(1n << (4n * security), engine);
  const [ideal, other] = [0, 1].map(() => randomIdealOfPrimeNorm(algebra, commitmentNorm, random));
  let target = 1n + (1n << BigInt(bitLength(p) + 20));
  return {
    'lattice reduction': () => reduceIdeal(algebra, ideal),
    'norm equation': () =>
      representInteger(algebra, standardOrder, (target += 2n), random, { nonDiagonal: true }),
    'random ideal': () => randomIdealOfPrimeNorm(algebra, commitmentNorm, random),
    'prime-norm equivalent': () => primeNormEquivalent(algebra, ideal, 64, random),
    'lattice intersection': () => latticeIntersection(ideal.lattice, latticeConjugate(other.lattice)),
    'ball sampling': () => sampleFromBall(algebra, ideal.lattice, ideal.norm << security, random),
  };
}

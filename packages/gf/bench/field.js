import { invert, isSquare, sqrt } from '@sqisign/gf';
import { createWasmField } from '@sqisign/gf/opt';
import { createBigIntField } from '@sqisign/gf/ref';

// The native tier is optional, so its absence matters only to a run that asks for it.
const native = await import('@sqisign/native').catch((error) => ({
  createNativeField() {
    throw error;
  },
}));

const implementations = { ref: createBigIntField, opt: createWasmField, x64: native.createNativeField };

const primes = {
  lvl1: 5n * 2n ** 248n - 1n,
  lvl3: 65n * 2n ** 376n - 1n,
  lvl5: 27n * 2n ** 500n - 1n,
  p324_3: 3n * 2n ** 324n - 1n,
  p500_27: 27n * 2n ** 500n - 1n,
  p664_17: 17n * 2n ** 664n - 1n,
};

const multiply = (F, [a], [b]) => [F.mul(a, b)];
const square = (F, [a]) => [F.sqr(a)];

/** Operations in Fp2. Products run 1,000 in a chain, so their microseconds read as nanoseconds each. */
export default function cases({ level, impl }) {
  const F = implementations[impl](primes[level]);
  const [a, b] = [F.element(3n ** 500n, 5n ** 400n), F.sqr(F.element(7n ** 300n, 11n ** 300n))];
  const scoped = (work) => () => F.scope(() => void work());
  return {
    'field multiply × 1000': scoped(() => F.iterate(multiply, 1000, [a], [b])),
    'field square × 1000': scoped(() => F.iterate(square, 1000, [a])),
    'field inverse': scoped(() => invert(F, a)),
    'field square test': scoped(() => isSquare(F, a)),
    'field square root': scoped(() => sqrt(F, b)),
  };
}

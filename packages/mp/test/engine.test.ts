import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { BackendUnavailableError } from '@sqisign/common';
import { bigintEngine, mod, nextPrime } from '@sqisign/mp';
import { createWasmEngine } from '@sqisign/mp/opt';
import { SCRATCH_END, SIEVE } from '../src/opt/memory-map.js';
import { integer, law, natural } from './arbitraries.js';

const engine = createWasmEngine();
afterEach(() => vi.unstubAllGlobals());

test('the Lucas sequence obeys its recurrence', () => {
  law(integer(40), fc.nat(70), natural(90), (P, k, m) => {
    let [v, next] = [2n, P];
    for (let i = 0; i < k; i++) [v, next] = [next, P * next - v];
    expect(bigintEngine.lucasSequence(P, BigInt(k), m + 1n)).toEqual([mod(v, m + 1n), mod(next, m + 1n)]);
  });
});

test('the engines agree on any arguments', () => {
  law(fc.oneof(fc.constant(2n), integer(700)), natural(700), natural(620), (base, exponent, m) => {
    expect(engine.powMod(base, exponent, m + 1n)).toBe(bigintEngine.powMod(base, exponent, m + 1n));
    expect(engine.lucasSequence(base, exponent, m + 1n)).toEqual(
      bigintEngine.lucasSequence(base, exponent, m + 1n),
    );
  });
  for (const args of [
    [2n, -1n, 2n ** 100n + 1n],
    [2n, 1n, 0n],
    [2n, 1n, -(2n ** 100n) - 1n],
  ]) {
    expect(() => engine.powMod(...args)).toThrow(RangeError);
  }
});

// Each pair is the last width of one layout and the first of the next.
test.each([63, 64, 104, 105, 536, 537, 806, 807, 1533, 1534])(
  'the engines agree on extreme limbs at %d bits',
  (bits) => {
    const [top, radix] = [1n << BigInt(bits), bits <= 806 ? 54n : 53n];
    const repeat = (limb) => ((limb << (radix * 30n)) / ((1n << radix) - 1n)) % top;
    const half = 1n << (radix - 1n);
    // Balanced, these limbs are all at one end of their range or the other, or alternate between the two.
    const patterns = [top - 1n, repeat(half - 1n), repeat(half - 1n) + 1n, repeat(half), 1n];
    const R = 1n << (radix * ((BigInt(bits) + 3n + radix) / radix));
    for (const n of patterns.map((pattern) => pattern | (top >> 1n) | 1n)) {
      const inverseOfR = bigintEngine.powMod((n + 1n) / 2n, BigInt(R.toString(2).length - 1), n);
      for (const base of [0n, 1n, n - 1n, n, ...patterns.map((pattern) => pattern * inverseOfR)]) {
        for (const k of [0n, 1n, 2n, 0xf1n]) {
          expect(engine.powMod(base, k, n)).toBe(bigintEngine.powMod(base, k, n));
          expect(engine.lucasSequence(base, k, n)).toEqual(bigintEngine.lucasSequence(base, k, n));
        }
      }
      for (const k of [1n, n - 1n, n]) expect(engine.powMod(2n, k, n)).toBe(bigintEngine.powMod(2n, k, n));
    }
  },
);

test('trial division finds each small factor, and invents none', () => {
  const large = [100n, 500n, 780n, 900n].map((bits) => nextPrime(3n << bits, engine));
  expect(large.map((p) => engine.hasSmallFactor(p) || bigintEngine.hasSmallFactor(p))).toEqual([
    false,
    false,
    false,
    false,
  ]);
  for (let small = 3n; small < 32_700n; small = nextPrime(small)) {
    const finders = small < 1000n ? large : large.slice(2, 3);
    expect(finders.every((p) => engine.hasSmallFactor(small * p))).toBe(true);
    expect(bigintEngine.hasSmallFactor(small * large[0])).toBe(small < 2048n);
  }
});

test('after a wipe, memory does not depend on what was computed, and the engine still works', () => {
  const memories = [];
  const { Memory, Module, Instance } = WebAssembly;
  class Observed extends Memory {
    constructor(options) {
      super(options);
      memories.push(new Uint8Array(this.buffer));
    }
  }
  vi.stubGlobal('WebAssembly', { Memory: Observed, Module, Instance });
  const moduli = [3n ** 300n, 5n ** 205n].map((n) => nextPrime(n, engine));
  for (const n of moduli) {
    const fresh = createWasmEngine();
    const use = () => [fresh.hasSmallFactor(n), fresh.powMod(2n, n - 1n, n), fresh.powMod(3n, n - 1n, n)];
    use();
    fresh.wipe();
    expect(use()).toEqual([false, 1n, 1n]);
    expect(memories.at(-1).subarray(0, SCRATCH_END).some(Boolean)).toBe(true);
    fresh.wipe();
    expect(memories.at(-1).subarray(0, SIEVE).some(Boolean)).toBe(false);
  }
  expect(Buffer.compare(...memories)).toBe(0);
});

test('without WebAssembly the first use fails with a typed error', () => {
  vi.stubGlobal('WebAssembly', undefined);
  const stranded = createWasmEngine();
  stranded.wipe();
  expect(() => stranded.powMod(2n, 5n, 2n ** 127n - 1n)).toThrow(BackendUnavailableError);
});

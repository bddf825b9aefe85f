import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { RandomSourceError, shakeRandom } from '@sqisign/common';
import {
  bigintEngine,
  bitLength,
  cornacchia,
  isPrime,
  jacobi,
  kronecker,
  lucasTest,
  millerRabin,
  mod,
  nextPrime,
  powMod,
  randomInRange,
  randomPrime,
  sqrtMod,
} from '@sqisign/mp';
import { createWasmEngine } from '@sqisign/mp/opt';
import { between, integer, law, natural } from './arbitraries.js';

function byTrial(n) {
  for (let d = 2; d * d <= n; d++) if (Number(n) % d === 0) return false;
  return n > 1n;
}
const smallPrimes = between(2, 300).filter(byTrial);
const wasmEngine = createWasmEngine();

describe('primality', () => {
  test('a number in place of a bigint is refused, not called composite', () => {
    for (const check of [isPrime, lucasTest, millerRabin])
      expect(() => check(2, 3n)).toThrow(/n must be a bigint/);
  });

  test('below 40,000 the test is exact, and each half errs only on its known pseudoprimes', () => {
    const all = between(-5, 40_000);
    const errors = (passes) => all.filter((n) => passes(n) !== byTrial(n)).map(Number);
    expect(errors(isPrime)).toEqual([]);
    expect(errors((n) => millerRabin(n, 2n))).toEqual([2047, 3277, 4033, 4681, 8321, 15841, 29341]);
    expect(errors(lucasTest)).toEqual([989, 3239, 5777, 10877, 27971, 29681, 30739, 31631, 39059]);
  });

  describe.each([
    ['BigInt', bigintEngine],
    ['wasm', wasmEngine],
  ])('on %s', (_, engine) => {
    test.each([
      [3215031751n, 7n],
      [341550071728321n, 19n],
      [3825123056546413051n, 31n],
      [318665857834031151167461n, 37n],
      [3317044064679887385961981n, 41n],
      [1093n ** 2n, 2n],
      [3511n ** 2n, 2n],
      [2n ** 128n + 1n, 2n],
      [2n ** 257n - 1n, 2n],
    ])('%d fools Miller–Rabin for prime bases up to %d, but not Baillie–PSW', (n, lastBase) => {
      expect(
        smallPrimes.filter((base) => base <= lastBase).every((base) => millerRabin(n, base, engine)),
      ).toBe(true);
      expect(isPrime(n, engine)).toBe(false);
    });

    test('known primes pass; their squares and products do not', () => {
      const primes = [
        2n ** 127n - 1n,
        2n ** 255n - 19n,
        5n * 2n ** 248n - 1n,
        27n * 2n ** 500n - 1n,
        2n ** 1279n - 1n,
      ];
      for (const p of primes) {
        expect([isPrime(p, engine), isPrime(p * primes[1], engine), lucasTest(p * p, engine)]).toEqual([
          true,
          false,
          false,
        ]);
      }
    });

    test('the next prime is the least one above', () => {
      expect([-7n, 1n, 2n, 3n, 113n].map((n) => nextPrime(n, engine))).toEqual([2n, 2n, 3n, 5n, 127n]);
      const gaps = [64n, 128n, 256n, 512n].map((k) => nextPrime(2n ** k, engine) - 2n ** k);
      expect(gaps).toEqual([13n, 51n, 297n, 75n]);
    });
  });
});

describe('quadratic residues', () => {
  const prime = natural(200).map((n) => nextPrime(n + 2n, wasmEngine));

  test("modulo a prime the symbol is Euler's criterion, and it is multiplicative in the modulus", () => {
    law(integer(300), prime, prime, (a, p, q) => {
      expect(mod(BigInt(jacobi(a, p)), p)).toBe(powMod(a, p >> 1n, p));
      expect(jacobi(a, p * q)).toBe(jacobi(a, p) * jacobi(a, q) || 0);
    });
    expect(jacobi(0n, 1n)).toBe(1);
    for (const n of [0n, 4n, -3n]) expect(() => jacobi(1n, n)).toThrow(RangeError);
  });

  test('the batched steps agree with the binary algorithm, on any pattern of quotients', () => {
    function binary(a, n, sign = 1) {
      for (a %= n; a !== 0n; [a, n] = [n % a, a]) {
        for (; a % 2n === 0n; a /= 2n) if (n % 8n === 3n || n % 8n === 5n) sign = -sign;
        if (a % 4n === 3n && n % 4n === 3n) sign = -sign;
      }
      return n === 1n ? sign : 0;
    }
    for (let n = 1n; n < 64n; n += 2n) for (let a = 0n; a < n; a++) expect(jacobi(a, n)).toBe(binary(a, n));
    const quotient = fc.oneof(
      fc.bigInt(1n, 4n),
      fc.bigInt(1n, 9n),
      fc.bigInt(0n, 70n).map((bits) => (1n << bits) + (bits % 4n)),
    );
    fc.assert(
      fc.property(
        fc.array(quotient, { maxLength: 120, size: 'max' }),
        fc.constantFrom(1n, 1n, 3n),
        (quotients, divisor) => {
          const [x, y] = quotients.reduce(([x, y], q) => [q * x + y, x], [divisor, 0n]);
          const [a, n] = x % 2n ? [y, x] : [x, y];
          expect(jacobi(a, n)).toBe(binary(a, n));
        },
      ),
      { numRuns: 500 },
    );
  });

  test('the Kronecker symbol has its defined values at 0, −1 and 2, and is multiplicative', () => {
    const row = (n) => between(-3, 7).map((a) => kronecker(a, n));
    expect(row(0n)).toEqual([0, 0, 1, 0, 1, 0, 0, 0, 0, 0, 0]);
    expect(row(-1n)).toEqual([-1, -1, -1, 1, 1, 1, 1, 1, 1, 1, 1]);
    expect(row(2n)).toEqual([-1, 0, 1, 0, 1, 0, -1, 0, -1, 0, 1]);
    law(integer(70), integer(70), integer(70), (a, m, n) => {
      fc.pre(m * n !== 0n);
      expect(kronecker(a, m * n)).toBe(kronecker(a, m) * kronecker(a, n) || 0);
    });
  });

  test('exactly the squares have roots', () => {
    for (const p of smallPrimes) {
      const residues = between(0, Number(p) - 1);
      const squares = new Set(residues.map((x) => (x * x) % p));
      const squared = residues.map((a) => sqrtMod(a - p, p)).map((root) => root && (root * root) % p);
      expect(squared).toEqual(residues.map((a) => (squares.has(a) ? a : undefined)));
    }
  });

  test('roots are found when p − 1 has many factors 2, and the choice of root is fixed', () => {
    const p = 2n ** 224n - 2n ** 96n + 1n;
    fc.assert(fc.property(natural(223), (x) => [x, p - x].includes(sqrtMod(x * x, p, wasmEngine))));
    expect([sqrtMod(2n, 7n), sqrtMod(4n, 13n), sqrtMod(2n, 17n)]).toEqual([4n, 11n, 6n]);
  });

  test('a composite modulus gives a true root or none, and never hangs', () => {
    for (const n of [9n, 21n, 561n, 1105n, (2n ** 61n - 1n) ** 2n]) {
      for (const a of between(1, 8)) expect((sqrtMod(a, n) ?? 0n) ** 2n % n).toBeOneOf([0n, a]);
    }
    for (const n of [-3n, 0n, 1n, 8n]) expect(() => sqrtMod(1n, n)).toThrow('p must be prime');
  });

  test('Cornacchia finds x² + d·y² = p exactly when it has a solution', () => {
    for (const d of between(1, 20)) {
      const values = new Set(between(0, 17).flatMap((x) => between(0, 17).map((y) => x * x + d * y * y)));
      const sums = smallPrimes.map((p) => cornacchia(d, p)).map((xy) => xy && xy[0] ** 2n + d * xy[1] ** 2n);
      expect(sums).toEqual(smallPrimes.map((p) => (values.has(p) ? p : undefined)));
    }
    const [x, y] = cornacchia(1n, 2n ** 255n - 19n, wasmEngine);
    expect([x * x + y * y, x > y]).toEqual([2n ** 255n - 19n, true]);
    expect(() => cornacchia(0n, 5n)).toThrow('d must be positive');
  });
});

describe('sampling', () => {
  test('a draw is one little-endian request, cut to the bit length, and repeated if too large', () => {
    const replies = [
      [0x2d, 0xff],
      [0x2c, 0xff],
    ];
    const source = (length) => (expect(length).toBe(2), Uint8Array.from(replies.shift()));
    expect([randomInRange(source, -100n, 200n), randomInRange(source, 5n, 5n), replies]).toEqual([
      200n,
      5n,
      [],
    ]);
    law(fc.uint8Array({ minLength: 1, maxLength: 40 }), fc.nat(7), (bytes, spare) => {
      const mask = (1n << BigInt(8 * bytes.length - spare)) - 1n;
      expect(randomInRange(() => bytes, 0n, mask)).toBe(
        bytes.reduceRight((n, byte) => 256n * n + BigInt(byte), 0n) & mask,
      );
    });
  });

  test('random primes have the size asked for, and every prime of that size occurs', () => {
    const random = shakeRandom(Uint8Array.of(1));
    const drawn = (bits) =>
      [...new Set(Array.from({ length: 60 }, () => Number(randomPrime(random, bits))))].sort();
    expect([drawn(2), drawn(5)]).toEqual([
      [2, 3],
      [17, 19, 23, 29, 31],
    ]);
    const p = randomPrime(random, 300, wasmEngine);
    expect([bitLength(p), isPrime(p)]).toEqual([300, true]);
  });

  test('a broken source or an empty range is an error, not a hang', () => {
    expect(() => randomInRange((n) => new Uint8Array(n).fill(255), 0n, 4n)).toThrow(RandomSourceError);
    expect(() => randomInRange(() => new Uint8Array(3), 0n, 4n)).toThrow(RandomSourceError);
    expect(() => randomPrime((n) => new Uint8Array(n), 64)).toThrow(RandomSourceError);
    expect(() => randomInRange(() => new Uint8Array(1), 1n, 0n)).toThrow(RangeError);
    expect(() => randomPrime(() => new Uint8Array(1), 1)).toThrow(RangeError);
  });
});

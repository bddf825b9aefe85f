import { createCipheriv, createHash } from 'node:crypto';
import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { nistDrbg } from '../src/drbg.js';
import * as common from '../src/index.js';

const { byteReader, bytesToHex, concatBytes, equalBytes, fromLittleEndian, requireBytes, toLittleEndian } =
  common;
const bytes = fc.uint8Array({ maxLength: 80 });
const requests = fc.array(fc.nat(300), { maxLength: 6 });

describe('bytes', () => {
  test('little-endian bytes are the digits in base 256, and reading leaves them alone', () => {
    fc.assert(
      fc.property(bytes, (digits) => {
        const buffer = Buffer.from(digits);
        const value = fromLittleEndian(buffer);
        expect(value).toBe([...digits].reduceRight((sum, digit) => 256n * sum + BigInt(digit), 0n));
        expect(toLittleEndian(value, digits.length)).toEqual(digits);
        expect([...buffer]).toEqual([...digits]);
      }),
    );
  });

  test.each([
    [-1n, 4],
    [256n, 1],
    [1n, 0],
  ])('%d does not fit in %d bytes', (value, length) => {
    expect(() => toLittleEndian(value, length)).toThrow(RangeError);
  });

  test('equality sees every bit, and the length', () => {
    fc.assert(
      fc.property(fc.uint8Array({ minLength: 1 }), fc.nat(), fc.nat(7), (a, position, bit) => {
        const i = position % a.length;
        const others = [a.slice(), a.with(i, a[i] ^ (1 << bit)), concatBytes(a, Uint8Array.of(0))];
        expect(others.map((b) => equalBytes(a, b))).toEqual([true, false, false]);
      }),
    );
  });

  test('a reader splits what was joined', () => {
    fc.assert(
      fc.property(fc.array(bytes), (parts) => {
        const read = byteReader(concatBytes(...parts));
        expect(parts.map((part) => read(part.length))).toEqual(parts);
      }),
    );
  });

  test('bytes of any realm are accepted, and anything else is refused by name', () => {
    for (const value of [Buffer.alloc(1), runInNewContext('new Uint8Array(1)')]) {
      expect(() => requireBytes('message', value)).not.toThrow();
    }
    for (const value of ['00', [0], new ArrayBuffer(1), new Uint16Array(1), null, undefined]) {
      expect(() => requireBytes('message', value)).toThrow(TypeError);
      expect(() => requireBytes('message', value)).toThrow(/^message must be a Uint8Array, got \w+$/);
    }
  });
});

describe('random sources', () => {
  test("a SHAKE source is OpenSSL's stream, however requests are split", () => {
    fc.assert(
      fc.property(bytes, requests, (seed, lengths) => {
        const random = common.shakeRandom(seed);
        const found = concatBytes(random(1), ...lengths.map((length) => random(length)));
        expect(bytesToHex(found)).toBe(
          createHash('shake256', { outputLength: found.length }).update(seed).digest('hex'),
        );
      }),
    );
  });

  test("the NIST generator is CTR-DRBG on OpenSSL's AES", () => {
    fc.assert(
      fc.property(fc.uint8Array({ minLength: 48, maxLength: 48 }), requests, (seed, lengths) => {
        // The state is the key, then the counter, which is stepped before each block.
        const keystream = (state, length) => {
          const cipher = createCipheriv('aes-256-ctr', state.subarray(0, 32), state.subarray(32));
          return cipher.update(Buffer.alloc(16 + length)).subarray(16);
        };
        let state = keystream(Buffer.alloc(48), 48).map((byte, i) => byte ^ seed[i]);
        const random = nistDrbg(seed);
        for (const length of lengths) {
          const stream = keystream(state, 16 * Math.ceil(length / 16) + 48);
          expect(bytesToHex(random(length))).toBe(stream.toString('hex', 0, length));
          state = stream.subarray(-48);
        }
      }),
    );
  });

  test('the NIST generator refuses a wrong seed', () => {
    expect(() => nistDrbg(new Uint8Array(32))).toThrow(/48 bytes, got 32/);
    expect(() => nistDrbg('seed')).toThrow(TypeError);
  });

  test('the system source gives fresh bytes', () => {
    const [a, b] = [common.systemRandom(32), common.systemRandom(32)];
    expect([a.length, equalBytes(a, b)]).toEqual([32, false]);
  });

  test('the buffered source hands no bytes out twice, across refills', () => {
    const random = common.bufferedSystemRandom();
    const draws = Array.from({ length: 1000 }, () => common.bytesToHex(random(17)));
    expect(new Set(draws).size).toBe(1000);
    expect(draws.every((hex) => hex.length === 34)).toBe(true);
    expect(random(5000).length).toBe(5000);
  });
});

test.each(Object.keys(common).filter((name) => name.endsWith('Error')))(
  '%s is a SqisignError of that name',
  (name) => {
    const error = new common[name]('cause');
    expect([error instanceof common.SqisignError, String(error)]).toEqual([true, `${name}: cause`]);
  },
);

test('an error is an instance of its class in another copy of the package, and of no other', async () => {
  const copy = await import('../dist/errors.js');
  class Narrower extends common.InvalidKeyError {}
  const error = new copy.InvalidKeyError('cause');
  expect(copy.InvalidKeyError).not.toBe(common.InvalidKeyError);
  const classes = [common.InvalidKeyError, common.SqisignError, common.RandomSourceError, Narrower];
  expect(classes.map((type) => error instanceof type)).toEqual([true, true, false, false]);
  expect(classes.map((type) => new Narrower() instanceof type)).toEqual([true, true, false, true]);
  expect([null, 1, new Error()].some((value) => value instanceof common.SqisignError)).toBe(false);
});

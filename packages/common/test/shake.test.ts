import { createHash } from 'node:crypto';
import { bytesToHex, concatBytes, portableShake, shakeRandom } from '@sqisign/common';
import { createWasmShake } from '@sqisign/common/opt';
import fc from 'fast-check';
import { expect, test } from 'vitest';

const wasm = createWasmShake();
const data = shakeRandom(new Uint8Array())(300_000);
const lengths = fc.array(fc.oneof(fc.constantFrom(0, 1, 135, 136, 137, 272), fc.nat(400), fc.nat(70_000)), {
  maxLength: 4,
});

test.each([
  ['portable', portableShake],
  ['wasm', wasm],
])("%s SHAKE256 equals Node's, however input and output are cut and interleaved", (_, shake) => {
  fc.assert(
    fc.property(lengths, lengths, (inputs, outputs) => {
      const [sponge, other] = [shake.create(), shake.create()];
      let end = 0;
      for (const length of inputs) {
        sponge.update(data.subarray(end, (end += length)));
        other.update(data.subarray(0, 200));
      }
      const output = concatBytes(...outputs.map((length) => (other.xof(140), sponge.xof(length))));
      const expected = createHash('shake256', { outputLength: output.length }).update(data.subarray(0, end));
      expect(bytesToHex(output)).toBe(expected.digest('hex'));
    }),
    { numRuns: 60 },
  );
});

test('a sponge refuses input after output', () => {
  const sponge = wasm.create();
  sponge.xof(1);
  expect(() => sponge.update(data)).toThrow(RangeError);
});

test.each([
  ['portable', portableShake],
  ['wasm', wasm],
])("%s chains of hashes equal Node's, and disturb neither their input nor a sponge", (_, shake) => {
  for (const length of [1, 32, 48, 64, 134, 135]) {
    const start = data.slice(0, length);
    const sponge = shake.create().update(data.subarray(0, 300));
    let expected = Buffer.from(start);
    for (let times = 0; times < 5; times++) {
      expect(bytesToHex(shake.rehash(start, times))).toBe(expected.toString('hex'));
      expected = createHash('shake256', { outputLength: length }).update(expected).digest();
    }
    expect(start).toEqual(data.slice(0, length));
    expect(bytesToHex(sponge.xof(32))).toBe(
      createHash('shake256').update(data.subarray(0, 300)).digest('hex'),
    );
  }
});

test('wasm refuses to rehash a digest that leaves no room for padding', () => {
  expect(() => wasm.rehash(new Uint8Array(136), 1)).toThrow(/under 136 bytes, not 136/);
});

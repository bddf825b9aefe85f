import { expect, test } from 'vitest';
import { fromLittleEndian, shakeRandom, toLittleEndian } from '../src/index.js';

test('reading undoes writing at every length, on both sides of the switch to text', () => {
  const random = shakeRandom(Uint8Array.of(1));
  for (let length = 0; length < 300; length++) {
    const bytes = random(length);
    expect(toLittleEndian(fromLittleEndian(bytes), length)).toEqual(bytes);
    expect(fromLittleEndian(bytes.fill(255))).toBe(256n ** BigInt(length) - 1n);
  }
});

import { InvalidKeyError, InvalidSignatureError } from '@sqisign/common';
import { describe, expect, test } from 'vitest';
import { flip, layoutOf, mapMatrix, replace, split, tablesOf } from './hardening/anatomy.js';
import { officialSamples } from './hardening/known-answers.js';
import { compressionOf, sampleOf, schemes } from './stored/samples.js';

const lengths = { lvl1: 128, lvl3: 194, lvl5: 255, p324_3: 173, p500_27: 265, p664_17: 351 };

function expectRoundTrip(scheme, { signature, publicKey }) {
  const { compressSignature, decompressSignature } = compressionOf(scheme);
  const compressed = compressSignature(scheme, signature, publicKey);
  expect(compressed.length).toBe(lengths[scheme.name]);
  expect(decompressSignature(scheme, compressed, publicKey)).toEqual(signature);
}

describe.each(schemes)('compression at $name', (scheme) => {
  const { compressSignature, decompressSignature, compressedLength } = compressionOf(scheme);
  const sample = sampleOf(scheme);
  const { signature, publicKey } = sample;
  const layout = layoutOf(scheme);

  test('is lossless, on the official signatures too', () => {
    expect(compressedLength(scheme)).toBe(lengths[scheme.name]);
    for (const each of [sample, ...officialSamples(scheme)]) expectRoundTrip(scheme, each);
  });

  test('says why a signature does not fit', () => {
    const compress = (bytes) => () => compressSignature(scheme, bytes, publicKey);
    const { challengeHint } = split(layout, signature);
    expect(compress(replace(layout, signature, { challengeHint: challengeHint + 2n }))).toThrow(/its hints/);
    expect(
      compress(mapMatrix(scheme, signature, (entry, i) => (i === 1 || i === 3 ? 3n * entry : entry))),
    ).toThrow(/determinant/);
    expect(compress(mapMatrix(scheme, signature, () => 2n))).toThrow(/no odd entry/);
    expect(compress(signature.subarray(1))).toThrow(InvalidSignatureError);
    expect(() => compressSignature(scheme, signature, publicKey.subarray(1))).toThrow(InvalidKeyError);
  });

  test('refuses a set padding bit and a wrong length', () => {
    const compressed = compressSignature(scheme, signature, publicKey);
    expect(() => decompressSignature(scheme, flip(compressed, 8 * compressed.length - 1), publicKey)).toThrow(
      /unused bits/,
    );
    expect(() => decompressSignature(scheme, signature, publicKey)).toThrow(`is ${compressed.length} bytes`);
  });
});

test('all backtracking, even lengths and positions of the first odd entry fit', () => {
  const [scheme] = schemes;
  const { publicKey } = sampleOf(scheme);
  const { decompressSignature, compressSignature } = compressionOf(scheme);
  const { responseLength } = tablesOf[scheme.name];
  // No signer will meet these lengths, so write the compressed bits by hand, in the documented order.
  const { re, im } = split(layoutOf(scheme), sampleOf(scheme).signature);
  for (const [backtracking, evenLength, pivot] of [
    [0, responseLength, 0],
    [responseLength, 0, 0],
    [60, 60, 1],
    [9, 40, 2],
    [0, 17, 3],
  ]) {
    const n = responseLength + 2 - backtracking;
    const entries = [0, 1, 2, 3].map((i) => (i === 3 - pivot ? [0, 2] : [i === pivot ? 3 : 2, n]));
    const bits = [
      [re, 251],
      [im, 251],
      [5, 122],
      [evenLength, 7],
      [0, backtracking],
      [1, 1],
      [pivot, 2],
      ...entries,
    ];
    const packed = bits.reduceRight(
      (higher, [value, width]) => (higher << BigInt(width)) | BigInt(value),
      0n,
    );
    const compressed = replace([['all', 128]], new Uint8Array(128), { all: packed });
    const signature = decompressSignature(scheme, compressed, publicKey);
    expect(split(layoutOf(scheme), signature)).toMatchObject({
      challenge: 5n,
      backtracking: BigInt(backtracking),
      evenLength: BigInt(evenLength),
    });
    expect(compressSignature(scheme, signature, publicKey)).toEqual(compressed);
  }
});

test('a scheme of the other round is sent to its own entry point', () => {
  expect(() => compressionOf(schemes[0]).compressedLength(schemes[3])).toThrow(
    "'@sqisign/verification/v3/compression'",
  );
  expect(() => compressionOf(schemes[0]).compressedLength(undefined)).toThrow(TypeError);
});

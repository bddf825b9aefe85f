import { InvalidKeyError, shakeRandom } from '@sqisign/common';
import { describe, expect, test, vi } from 'vitest';
import {
  bitsOf,
  entryNames,
  flip,
  isMalleable,
  layoutOf,
  mapMatrix,
  matrixBits,
  split,
} from './hardening/anatomy.js';
import { officialSamples } from './hardening/known-answers.js';
import { sampleOf, schemes } from './stored/samples.js';

/** Every bit at every level takes some minutes, so by default only level 1 gets them all. */
const everyBit = Boolean(process.env.SQISIGN_EVERY_BIT);
if (everyBit) vi.setConfig({ testTimeout: 3_600_000 });
const seeded = (label) => ({ random: shakeRandom(new TextEncoder().encode(label)) });

/** Checks that exactly the documented ones of `bits` can be flipped, and returns those. */
function checkFlips(scheme, { publicKey, signature, message }, bits) {
  const key = scheme.prepare(publicKey);
  const fields = split(layoutOf(scheme), signature);
  const accepted = bits.filter(({ index }) => key.verify(flip(signature, index), message));
  expect(accepted).toEqual(bits.filter((bit) => isMalleable(scheme, fields, bit)));
  return accepted;
}

/** The matrix's bits from `depth` below its modulus upwards, padding included. */
function highMatrixBits(scheme, signature, depth) {
  const n = matrixBits(scheme, split(layoutOf(scheme), signature));
  return bitsOf(layoutOf(scheme)).filter(
    ({ name, place }) => entryNames.includes(name) && place >= n - depth,
  );
}

describe.each(schemes)('$name', (scheme) => {
  const sample = sampleOf(scheme);
  const { publicKey, secretKey, signature, message } = sample;
  const chosenBits = (kind) =>
    bitsOf(layoutOf(scheme, kind)).filter(
      ({ place, width }) =>
        everyBit || scheme.level === 1 || place === 0 || place >= width - (width > 8 ? 10 : 1),
    );

  test('only the documented bits of a signature can be flipped', () => {
    expect(checkFlips(scheme, sample, chosenBits('signature')).length).toBeGreaterThanOrEqual(3);
  });

  test('no bit of a public key can be flipped', () => {
    expect(
      chosenBits('publicKey').filter(({ index }) =>
        scheme.verify(signature, message, flip(publicKey, index)),
      ),
    ).toEqual([]);
  });

  test(`the negated matrix is ${scheme.version === 2 ? 'accepted' : 'refused'}`, () => {
    expect(
      scheme.verify(
        mapMatrix(scheme, signature, (entry) => -entry),
        message,
        publicKey,
      ),
    ).toBe(scheme.version === 2);
  });

  test('extra torsion that pairs as no signer’s does is refused, though its kernel is right', () => {
    const { evenLength = 0n, ...fields } = split(layoutOf(scheme), signature);
    const chain = BigInt(matrixBits(scheme, fields) - 2) - evenLength;
    for (const sign of [1n, -1n]) {
      const scaled = mapMatrix(
        scheme,
        signature,
        (entry, i) => sign * (i % 2 ? entry : entry + (entry << chain)),
      );
      expect(scheme.verify(scaled, message, publicKey)).toBe(false);
    }
  });

  test('a secret key with a flipped bit is refused, or else signs correctly', () => {
    const length = 8 * secretKey.length;
    const stride = everyBit ? 1 : scheme.level === 1 ? 7 : 101;
    const loaded = [];
    const refusedOr = (work) => {
      try {
        work();
      } catch (error) {
        if (!(error instanceof InvalidKeyError)) throw error;
      }
    };
    for (let bit = 0; bit < length; bit += stride)
      refusedOr(() => loaded.push(scheme.prepareSecretKey(flip(secretKey, bit))));
    // Loading checks the matrix by its determinant, which misses the top bits opposite an even entry.
    expect(loaded.length).toBeLessThan(everyBit ? 16 : 3);
    for (const key of loaded)
      refusedOr(() =>
        expect(scheme.verify(key.sign(message, seeded('flipped')), message, publicKey)).toBe(true),
      );
  });
});

test('the rule for malleable bits holds for responses with backtracking and an even part', () => {
  const [scheme] = schemes;
  const { publicKey, secretKey, message } = sampleOf(scheme);
  const options = seeded('shapes');
  const own = Array.from({ length: 8 }, () => ({
    publicKey,
    message,
    signature: scheme.sign(message, secretKey, options),
  }));
  const shapes = own.map(({ signature }) => split(layoutOf(scheme), signature));
  expect(shapes.some(({ backtracking }) => backtracking > 0)).toBe(true);
  expect(shapes.some(({ evenLength }) => evenLength > 1)).toBe(true);
  for (const sample of [...own, ...officialSamples(scheme).slice(0, everyBit ? 100 : 8)]) {
    const { evenLength } = split(layoutOf(scheme), sample.signature);
    checkFlips(scheme, sample, highMatrixBits(scheme, sample.signature, 3 + Number(evenLength)));
  }
});

describe.each(schemes.filter(({ level }) => level === 1))('the arguments of $name', (scheme) => {
  const sample = sampleOf(scheme);
  const names = Object.keys(sample);
  /** The sample as Buffers at odd offsets in one pool. Their `slice` makes no copy. */
  function pooled() {
    const pool = Buffer.concat([Uint8Array.of(0), ...Object.values(sample)]);
    let offset = 1;
    return {
      pool,
      ...Object.fromEntries(
        names.map((name) => [name, pool.subarray(offset, (offset += sample[name].length))]),
      ),
    };
  }

  test('are not modified', () => {
    const { pool, publicKey, secretKey, signature, message } = pooled();
    expect(scheme.verifyBatch([{ signature, message, publicKey }])).toEqual([true]);
    expect(scheme.verify(scheme.sign(message, secretKey), message, publicKey)).toBe(true);
    scheme.keygen(message);
    scheme.getPublicKey(secretKey).fill(0);
    expect(pool).toEqual(pooled().pool);
  });

  test('are not kept', () => {
    const { pool, publicKey, secretKey, signature, message } = pooled();
    const [prepared, preparedSecret] = [scheme.prepare(publicKey), scheme.prepareSecretKey(secretKey)];
    const verifier = scheme.createVerifier(signature, publicKey).update(message);
    const signer = scheme.createSigner(secretKey, seeded('kept')).update(message);
    pool.fill(0xff);
    expect(preparedSecret.publicKey).toEqual(sample.publicKey);
    preparedSecret.publicKey.fill(0);
    expect(verifier.verify()).toBe(true);
    for (const made of [signer.sign(), preparedSecret.sign(sample.message)])
      expect(prepared.verify(made, sample.message)).toBe(true);
  });
});

import { SqisignError } from '@sqisign/common';
import * as ec from '@sqisign/ec';
import * as formats from '@sqisign/formats';
import { countOperations } from '@sqisign/gf';
import { createWasmField } from '@sqisign/gf/opt';
import { createBigIntField } from '@sqisign/gf/ref';
import { powMod } from '@sqisign/mp';
import { nist } from '@sqisign/signature/nist';
import * as internal2 from '@sqisign/verification/internal/v2';
import * as internal3 from '@sqisign/verification/internal/v3';
import * as ref2 from '@sqisign/verification/ref';
import * as ref3 from '@sqisign/verification/v3/ref';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  entryNames,
  layoutOf,
  mapMatrix,
  matrixBits,
  replace,
  split,
  tablesOf,
} from './hardening/anatomy.js';
import { compressionOf, envelopesOf, sampleOf, schemes, storedFile } from './stored/samples.js';

/** Multiplies the number of random cases. */
const effort = Number(process.env.SQISIGN_FUZZ_EFFORT ?? 1);

/** The result of `work`, or the message of its error, which must be one of ours. */
function outcome(work) {
  try {
    return work();
  } catch (error) {
    if (error instanceof SqisignError) return error.message;
    throw error;
  }
}

/** The verifier on wasm, with a meter of its products in Fp. */
function metered({ name, version }) {
  const weights = { mul: 3, sqr: 2, mulReal: 1, sqrReal: 1 };
  let products = 0;
  const count = (operation, times) => void (products += times * (weights[operation] ?? 0));
  const backend = { createField: (p) => countOperations(createWasmField(p), count) };
  const opt = { 2: internal2, 3: internal3 }[version].defineVerifier(backend, tablesOf[name]);
  function measure({ signature, message, publicKey }) {
    products = 0;
    return { valid: opt.verify(signature, message, publicKey), products };
  }
  return { opt, measure };
}

/** A valid sample with some of its parts replaced by values that a verifier may trip over. */
function hostileSamples(scheme, sample) {
  const { p, responseLength, securityBits } = tablesOf[scheme.name];
  const [keyLayout, layout] = [layoutOf(scheme, 'publicKey'), layoutOf(scheme)];
  const [key, honest] = [split(keyLayout, sample.publicKey), split(layout, sample.signature)];
  const below = (bound) => fc.noBias(fc.bigInt(0n, bound - 1n));
  const curve = fc.oneof(
    // E₀ and its neighbours; singular curves; ordinary ones over Fp; coefficients that are not reduced.
    fc.constantFrom(0n, 6n, p - 6n, 2n, p - 2n, 1n, 3n, p - 1n, p, -1n).map((re) => ({ re, im: 0n })),
    fc.constantFrom(1n, 2n, p).map((im) => ({ re: 0n, im })),
    fc.record({ re: below(p), im: below(p) }),
    // Supersingular, but the wrong curve, model or conjugate.
    fc.constantFrom(
      ...[key, honest].flatMap(({ re, im }) => [
        { re, im },
        { re: p - re, im: p - im },
        { re, im: p - im },
      ]),
    ),
  );
  const hint = fc.oneof(fc.constantFrom(0, 1, 255), fc.nat(24));
  const length = fc.oneof(
    fc.nat(3),
    fc.integer({ min: responseLength - 3, max: responseLength + 1 }),
    fc.nat(255),
  );
  const entry = fc.oneof(
    fc.constantFrom(0n, 1n, 2n, -1n, -2n),
    below(p),
    fc.nat(responseLength + 1).map((k) => 1n << BigInt(k)),
  );
  const signatureChange = fc.oneof(
    curve,
    fc.record({ auxiliaryHint: hint }),
    fc.record({ challengeHint: hint }),
    fc.record({ challenge: fc.oneof(fc.constantFrom(0n, 1n, -1n), below(1n << BigInt(securityBits - 9))) }),
    fc.record(Object.fromEntries(entryNames.map((name) => [name, entry]))),
    fc.constantFrom(0n, -1n).map((x) => ({ a: x, b: x, c: x, d: x })),
    fc.constantFrom(
      ...[2n, 3n].map((k) => Object.fromEntries(entryNames.map((name) => [name, k * honest[name]]))),
    ),
    fc.constantFrom({ a: 1n, b: 0n, c: 0n, d: 1n }, { b: honest.a, d: honest.c }),
    ...(scheme.version === 2
      ? [
          fc.record({ backtracking: length, evenLength: length }),
          // A (2,2)-chain of no, one, two or three steps.
          fc.tuple(fc.nat(3), fc.nat(responseLength - 3), fc.boolean()).map(([steps, k, all]) => ({
            backtracking: responseLength - steps - (all ? 0 : k),
            evenLength: all ? 0 : k,
          })),
        ]
      : []),
  );
  const keyChange = fc.oneof(
    { weight: 4, arbitrary: fc.constant({}) },
    curve,
    fc.record({ hint }),
    fc.tuple(curve, hint).map(([A, hint]) => ({ ...A, hint })),
  );
  return fc
    .tuple(fc.array(signatureChange, { minLength: 1, maxLength: 3 }), keyChange, fc.boolean())
    .map(([changes, ofKey, negate]) => ({
      message: sample.message,
      publicKey: replace(keyLayout, sample.publicKey, ofKey),
      // With its entries reduced, the matrix gets past the decoder.
      signature: mapMatrix(scheme, replace(layout, sample.signature, Object.assign({}, ...changes)), (x) =>
        negate ? -x : x,
      ),
    }));
}

describe.each(schemes)('verify at $name', (scheme) => {
  const sample = sampleOf(scheme);
  const { opt, measure } = metered(scheme);
  const hostile = hostileSamples(scheme, sample);
  const runs = (atLevel1) => ({ numRuns: Math.ceil((effort * atLevel1) / scheme.level ** 1.3) });
  const honest = measure(sample);
  /** A signature with its matrix cut down to the bits that define the kernel of the (2,2)-chain. */
  function essence(signature, sign = 1n) {
    const fields = split(layoutOf(scheme), signature);
    const length = Math.max(0, matrixBits(scheme, fields) - 2 - Number(fields.evenLength ?? 0));
    return mapMatrix(scheme, signature, (x) => BigInt.asUintN(length, sign * x));
  }

  function expectCheapRejection(input) {
    const { valid, products } = measure(input);
    expect(products).toBeLessThanOrEqual(5 * honest.products);
    if (!valid) return;
    expect(input.publicKey).toEqual(sample.publicKey);
    expect([1n, -1n].map((sign) => essence(sample.signature, sign))).toContainEqual(essence(input.signature));
  }

  test('rejects hostile values cheaply, and is right afterwards', () => {
    expect(honest).toEqual({ valid: true, products: expect.toSatisfy((products) => products > 10_000) });
    let calls = 0;
    const property = fc.property(hostile, (input) => {
      expectCheapRejection(input);
      if (calls++ % 8 === 0) expect(measure(sample)).toEqual(honest);
    });
    fc.assert(property, runs(200));
  });

  test('rejects the other values of each length and hint byte cheaply', () => {
    const values = Array.from({ length: 256 }, (_, i) => i).filter(
      (i) => effort > 1 || scheme.level === 1 || i < 4 || i > 253,
    );
    for (const kind of ['signature', 'publicKey']) {
      const layout = layoutOf(scheme, kind);
      for (const [name] of layout.filter(([, width]) => width === 1)) {
        for (const value of values) {
          const input = { ...sample, [kind]: replace(layout, sample[kind], { [name]: value }) };
          expectCheapRejection({ ...input, signature: mapMatrix(scheme, input.signature, (x) => x) });
        }
      }
    }
  });

  test('gives up cheaply on the curve where no candidate for a basis works', () => {
    // For A² = 2, a candidate's y² is a non-square times an element of Fp. The hint 1 asks for the search.
    const { p } = tablesOf[scheme.name];
    const curve = { re: powMod(2n, (p + 1n) / 4n, p), im: 0n, hint: 1, auxiliaryHint: 1 };
    for (const kind of ['signature', 'publicKey']) {
      expectCheapRejection({ ...sample, [kind]: replace(layoutOf(scheme, kind), sample[kind], curve) });
    }
    expect(() => opt.prepare(replace(layoutOf(scheme, 'publicKey'), sample.publicKey, curve))).toThrow(
      /names no torsion basis/,
    );
  });

  test('gives the same on opt and ref', () => {
    const ref = { 2: ref2, 3: ref3 }[scheme.version][`sqisign${scheme.level}`];
    const property = fc.property(hostile, ({ signature, message, publicKey }) => {
      expect(opt.verify(signature, message, publicKey)).toBe(ref.verify(signature, message, publicKey));
    });
    fc.assert(property, { numRuns: effort * (scheme.level === 1 ? 15 : 4) });
  });

  // Nearly all verdicts are false, so these compare the values on the way there.
  test('computes the same on opt and ref from singular, special and ordinary curves', () => {
    const { p } = tablesOf[scheme.name];
    const fields = [createWasmField(p), createBigIntField(p)];
    const walk = (F, A) =>
      F.scope(() => {
        const curve = ec.montgomeryCurve(F, F.element(...A));
        if (!curve) return 'singular';
        const hint = ec.basisHint(F, curve);
        const basis = ec.basisFromHint(F, curve, hint, [
          [3n, 1n],
          [5n, 2n],
        ]);
        if (!basis) return hint;
        const moved = ec.applyMatrix(
          F,
          curve,
          basis,
          [
            [0n, -1n],
            [2n, 5n],
          ],
          24,
        );
        const isogeny = ec.evenIsogeny(
          F,
          curve,
          ec.doubleRepeatedly(F, curve, basis[0], ec.torsionPower(p) - 9),
          9,
        );
        const elements = [basis, moved ?? [], isogeny ?? [], ec.tatePairing(F, curve, basis, 24)];
        return [hint, ...elements.flat(2).map((element) => F.value(element))];
      });
    const curves = [0n, 2n, -2n, 6n, -6n, 1n, 3n, -1n]
      .map((re) => [re, 0n])
      .concat([
        [0n, 1n],
        [0n, 2n],
        [7n, 11n],
      ]);
    const [fast, plain] = fields.map((F) => curves.map((A) => walk(F, A)));
    expect(fast).toEqual(plain);
    expect(fast.filter(Array.isArray).length).toBeGreaterThanOrEqual(5);
  });
});

/** `bytes` with a few pieces overwritten, dropped, repeated or put in. */
function mutations(bytes) {
  const tokens = ['\n', ' ', ':', '-----', '=', '.', '"', '{', '\\', '0', '9999999999', '\ufeff'].map(
    (text) => [...Buffer.from(text)],
  );
  // The heads of CBOR items that are huge, indefinite, tagged or no data at all.
  const heads = [
    [0x5b, ...Array(8).fill(0x7f)],
    [0x9a, 0x7f, 0xff, 0xff, 0xff],
    [0xbf],
    [0xc2],
    [0xf6],
    [0xf9],
    [0xff],
    [0xa1],
  ];
  const piece = fc.oneof(fc.array(fc.nat(255), { maxLength: 3 }), fc.constantFrom(...tokens, ...heads));
  const place = fc.oneof(fc.nat(15), fc.noBias(fc.nat(bytes.length)));
  const edit = fc.tuple(place, fc.oneof(fc.constant('overwrite'), fc.nat(2), fc.nat(bytes.length)), piece);
  return fc
    .array(edit, { minLength: 1, maxLength: 3 })
    .map((edits) =>
      Uint8Array.from(
        edits.reduce(
          (list, [at, cut, put]) => list.toSpliced(at, cut === 'overwrite' ? put.length : cut, ...put),
          [...bytes],
        ),
      ),
    );
}

describe.each(schemes.filter(({ level }) => level === 1))('a damaged input at $name', (scheme) => {
  const { publicKey, secretKey, signature, message } = sampleOf(scheme);
  const { jwk, jws, coseKey, coseSign1, compressedSignature } = envelopesOf(scheme);
  const { compressSignature, decompressSignature } = compressionOf(scheme);
  const text = (bytes) => Buffer.from(bytes).toString();
  const read = (bytes) => formats.readStored(schemes, bytes);
  const expectSigned = (payload) => expect(payload).toEqual(message);

  test.each([
    ...['pub', 'key', 'sealed.key', 'sig'].map((ending) => [
      `a .${ending} file`,
      storedFile(scheme, ending),
      read,
    ]),
    ...['hex', 'base64'].map((encoding) => [
      encoding,
      Buffer.from(Buffer.from(signature).toString(encoding)),
      read,
    ]),
    ['raw bytes', signature, read],
    ['a JWK', Buffer.from(JSON.stringify(jwk)), (bytes) => formats.fromJwk(schemes, text(bytes))],
    ['a COSE_Key', coseKey, (bytes) => formats.fromCoseKey(schemes, bytes)],
    [
      'a JWS',
      Buffer.from(jws),
      (bytes) => expectSigned(formats.verifyJws(scheme, text(bytes), publicKey).payload),
    ],
    [
      'a COSE_Sign1',
      coseSign1,
      (bytes) => expectSigned(formats.verifyCose(scheme, bytes, publicKey).payload),
    ],
    [
      'a signed message',
      [...signature, ...message],
      (bytes) => expectSigned(nist(scheme).open(bytes, publicKey) ?? message),
    ],
    ['a public key', publicKey, (bytes) => scheme.prepare(bytes)],
    ['a secret key', secretKey, (bytes) => scheme.prepareSecretKey(bytes)],
    [
      'a signature to compress',
      signature,
      (bytes) =>
        expect(decompressSignature(scheme, compressSignature(scheme, bytes, publicKey), publicKey)).toEqual(
          bytes,
        ),
    ],
    ['a compressed signature', compressedSignature, (bytes) => decompressSignature(scheme, bytes, publicKey)],
  ])('to the decoder of %s gives a result or a typed error', (_, bytes, decode) => {
    fc.assert(
      fc.property(mutations(bytes), (damaged) => void outcome(() => decode(damaged))),
      { numRuns: 150 * effort },
    );
    decode(Uint8Array.from(bytes));
  });

  test('with any JSON in place of a JWK member gives a key or a typed error', () => {
    const member = fc.constantFrom(...Object.keys(jwk), 'kid', 'use', 'key_ops');
    const property = fc.property(
      member,
      fc.jsonValue(),
      (name, value) => void outcome(() => formats.fromJwk(schemes, { ...jwk, [name]: value })),
    );
    fc.assert(property, { numRuns: 150 * effort });
  });
});

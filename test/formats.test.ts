import { InvalidKeyError, InvalidSignatureError, shakeRandom } from '@sqisign/common';
import * as formats from '@sqisign/formats';
import { sqisign1, sqisign3 } from '@sqisign/signature';
import { sqisign1 as verifier1 } from '@sqisign/verification';
import { describe, expect, test } from 'vitest';
import { sampleOf, schemes, storedFile } from './stored/samples.js';

const { fromCoseKey, fromJwk, readStored, signCose, signJws, toCoseKey, toJwk, verifyCose, verifyJws } =
  formats;
const { FormatError, PassphraseError, toSecretKeyFile, unsealSecretKey } = formats;
const bytes = (text, encoding = 'utf8') => new Uint8Array(Buffer.from(text, encoding));
const spell = (data, encoding) => Buffer.from(data).toString(encoding);
const { publicKey, secretKey, signature, message } = sampleOf(sqisign1);
const random = shakeRandom(bytes('formats'));

/** A scheme that shows what it is asked to sign, and accepts every signature: it isolates the envelope's checks. */
function recorder() {
  const signed = [];
  const sign = (input) => (signed.push(input), signature);
  return { signed, scheme: { ...sqisign1, sign, verify: () => true } };
}

describe.each(schemes)('keys of $name', (scheme) => {
  const { publicKey, secretKey, signature } = sampleOf(scheme);

  test('come back from JWK and COSE_Key with their scheme', () => {
    const kid = 'k1';
    expect(fromJwk(schemes, JSON.stringify(toJwk(scheme, { publicKey, secretKey, kid })))).toEqual({
      scheme,
      publicKey,
      secretKey,
      kid,
    });
    expect(fromCoseKey(schemes, toCoseKey(scheme, { publicKey, kid: bytes(kid) }))).toEqual({
      scheme,
      publicKey,
      kid: bytes(kid),
    });
  });

  test('are refused by every other scheme, by name', () => {
    const jwk = toJwk(scheme, { publicKey });
    for (const other of schemes.filter((each) => each !== scheme)) {
      const complaint = `is for ${formats.describeScheme(scheme)}, not for ${formats.describeScheme(other)}`;
      expect(() => fromJwk(other, jwk)).toThrow(complaint);
      expect(() => readStored(other, storedFile(scheme, 'pub'))).toThrow(complaint);
    }
  });

  const wrap = (text, width, end) => text.replace(new RegExp(`.{${width}}`, 'g'), `$&${end}`);
  const spellings = {
    raw: (data) => data,
    'raw between a BOM and CRLF': (data) => Buffer.concat([bytes('\ufeff'), data, bytes(' \r\n')]),
    hex: (data) => spell(data, 'hex'),
    'upper-case hex, wrapped inside a byte': (data) =>
      `\ufeff${wrap(spell(data, 'hex').toUpperCase(), 31, ' \r\n')}\n\n`,
    'hex with colons': (data) => spell(data, 'hex').replace(/..(?!$)/g, '$&:'),
    'a list of 0x bytes': (data) => spell(data, 'hex').replace(/../g, '0x$&, '),
    'hex in UTF-16': (data) => bytes(`\ufeff${spell(data, 'hex')}\r\n`, 'utf16le'),
    'hex in a fence, after a comment': (data) => `# mine\n\`\`\`text\npk = ${spell(data, 'hex')}\n\`\`\`\n`,
    base64: (data) => spell(data, 'base64'),
    'wrapped base64': (data) => wrap(spell(data, 'base64'), 19, '\r\n\t'),
    base64url: (data) => spell(data, 'base64url'),
    'base64 in big-endian UTF-16': (data) => Buffer.from(spell(data, 'base64'), 'utf16le').swap16(),
  };
  test.each(Object.entries(spellings))('and its signatures load as %s', (_, write) => {
    for (const [kind, data] of Object.entries({
      'public key': publicKey,
      'secret key': secretKey,
      signature,
    })) {
      const stored = readStored(schemes, write(data));
      expect([stored.kind, stored.bytes]).toEqual([kind, data]);
      expect(stored.schemes).toContain(scheme);
    }
  });
});

describe('files', () => {
  const file = spell(storedFile(sqisign1, 'pub'), 'utf8');

  test.each([
    ['CRLF and a BOM', `\ufeff${file.replaceAll('\n', '\r\n')}`],
    ['CR alone', file.replaceAll('\n', '\r')],
    ['indentation and trailing blanks', file.replaceAll('\n', ' \t\n    ')],
    ['one line', file.replaceAll('\n', ' ')],
    ['a letter around it', `Grüße,\nhere is my key:\n\n${file}\n-- \nA.`],
    ['UTF-16', bytes(`\ufeff${file}`, 'utf16le')],
  ])('load with %s', (_, variant) => expect(readStored(schemes, variant).bytes).toEqual(publicKey));

  test('keep raw bytes that end in a blank or begin with a BOM', () => {
    for (const raw of [
      Uint8Array.of(...publicKey.subarray(0, -1), 0x0a),
      Uint8Array.of(0xef, 0xbb, 0xbf, ...publicKey.subarray(3)),
      Uint8Array.of(0xff, 0xfe, ...publicKey.subarray(2)),
    ]) {
      expect(readStored(schemes, raw).bytes).toEqual(raw);
      expect(readStored(schemes, Uint8Array.of(...raw, 0x0a)).bytes).toEqual(raw);
    }
  });

  const body = spell(publicKey, 'base64').slice(0, 8);
  test.each([
    [' \r\n', /empty/],
    [file.slice(0, -20), /cut short/],
    [file + file, /2 blocks/],
    [file.replace('Format: 1', 'Format: 2'), /format 2.*later release/],
    [file.replace('Level: 1', 'Level: 3'), /level 3 has 97 bytes, not 65/],
    [file.replace('Level: 1', 'Level: 1\nLevel: 1'), /twice/],
    [file.replace(body, 'AAAAAAAA'), /does not match its Key-Id/],
    [file.replace(body, '!'), /base64.*damaged/],
    [spell(publicKey, 'hex').slice(1), /odd number of digits/],
    [spell(publicKey, 'hex').slice(2), /64 bytes \(hex\).*nearest is a public key/],
    ['untrusted comment: a key\nRWQ', /another tool/],
    [' '.repeat(formats.maxStoredLength + 1), /too many/],
  ])('name their fault, case %#', (contents, complaint) => {
    expect(() => readStored(schemes, contents)).toThrow(FormatError);
    expect(() => readStored(schemes, contents)).toThrow(complaint);
  });
});

describe('a sealed key', () => {
  const sealed = toSecretKeyFile(sqisign1, secretKey, 'caf\u00e9');

  test('opens with its passphrase in either Unicode composition', () => {
    expect(unsealSecretKey(schemes, sealed, 'cafe\u0301')).toEqual({
      scheme: sqisign1,
      publicKey,
      secretKey,
    });
  });

  test('does not open under another id', () => {
    const relabelled = sealed.replace(formats.keyId(publicKey), '0123456789ABCDEF');
    expect(() => unsealSecretKey(schemes, relabelled, 'caf\u00e9')).toThrow(PassphraseError);
  });

  test.each([
    [21, 1],
    [20, 2],
    [10, 17],
    [9, 1],
    [16, 0],
    ['1e1', 1],
  ])('is refused at log N = %s, p = %s', (logN, p) => {
    const costly = sealed.replace(/Log-N: \d+/, `Log-N: ${logN}`).replace(/-P: \d+/, `-P: ${p}`);
    expect(() => unsealSecretKey(schemes, costly, 'caf\u00e9')).toThrow(/Scrypt-.* must be a number from/);
  });

  test('needs a passphrase that is not empty', () => {
    expect(() => toSecretKeyFile(sqisign1, secretKey, '')).toThrow(RangeError);
  });
});

describe('JWK and COSE_Key', () => {
  const jwk = toJwk(sqisign1, { publicKey });

  test("have the draft's members", () => {
    expect(jwk).toEqual({ kty: 'SQIsign', alg: 'SQIsign-L1', ver: 2, pub: spell(publicKey, 'base64url') });
    // {1: "SQIsign", 3: −61, −1: pub, "ver": 2}
    expect(spell(toCoseKey(sqisign1, { publicKey }), 'hex')).toBe(
      `a401675351497369676e03383c205841${spell(publicKey, 'hex')}6376657202`,
    );
  });

  test('load without our own member, and with the verifier alone', () => {
    const foreign = { ...jwk, ver: undefined, use: 'sig', key_ops: ['verify'], other: 1 };
    expect(fromJwk(verifier1, foreign)).toEqual({ scheme: verifier1, publicKey });
  });

  const otherSecret = sqisign1.keygen(new Uint8Array(48)).secretKey;
  test.each([
    [{ kty: 'OKP' }, /"kty"/],
    [{ alg: undefined }, /"alg" is missing/],
    [{ alg: 'none' }, /"alg" names no/],
    [{ ver: 3 }, /"ver" must be the number 2/],
    [{ use: 'enc' }, /"use"/],
    [{ key_ops: ['encrypt'] }, /"key_ops"/],
    [{ kid: 7 }, /"kid"/],
    [{ pub: `${jwk.pub}=` }, /"pub"/],
    [{ pub: spell(new Uint8Array(65).fill(255), 'base64url') }, /./],
    [{ priv: spell(otherSecret, 'base64url') }, /does not belong/],
  ])('refuse %j', (change, complaint) => {
    expect(() => fromJwk(schemes, { ...jwk, ...change })).toThrow(InvalidKeyError);
    expect(() => fromJwk(schemes, { ...jwk, ...change })).toThrow(complaint);
  });

  test('never quote a secret in an error', () => {
    const text = JSON.stringify(toJwk(sqisign1, { publicKey, secretKey })).replace('"priv":"', '"priv":');
    expect(() => fromJwk(sqisign1, text)).toThrow(/^the JWK is not valid JSON$/);
  });
});

describe('JWS', () => {
  const jws = signJws(sqisign1, message, secretKey, { header: { typ: 'JWT' }, random });
  const [header, payload, proof] = jws.split('.');

  test('is a plain signature on header.payload', () => {
    expect(spell(bytes(header, 'base64url'), 'utf8')).toBe('{"alg":"SQIsign-L1","typ":"JWT"}');
    expect(sqisign1.verify(bytes(proof, 'base64url'), bytes(`${header}.${payload}`), publicKey)).toBe(true);
    expect(verifyJws(verifier1, jws, publicKey)).toEqual({
      header: { alg: 'SQIsign-L1', typ: 'JWT' },
      payload: message,
    });
  });

  test('fails for another payload or level', () => {
    expect(() => verifyJws(sqisign1, `${header}..${proof}`, publicKey)).toThrow(/does not verify/);
    expect(() => verifyJws(sqisign3, jws, publicKey)).toThrow(/level 1, not for .* level 3/);
  });

  test.each([
    '{"alg":"none"}',
    '{}',
    '[]',
    '{"alg":"SQIsign-L1","crit":["exp"]}',
    '{"alg":"SQIsign-L1","b64":false}',
  ])('refuses the header %s even when signed', (text) => {
    const forged = `${spell(text, 'base64url')}.${payload}.${proof}`;
    expect(() => verifyJws(recorder().scheme, forged, publicKey)).toThrow(InvalidSignatureError);
  });

  test('keeps the caller from setting the algorithm', () => {
    expect(() => signJws(sqisign1, message, secretKey, { header: { alg: 'none' } })).toThrow(/"alg"/);
  });
});

describe('COSE_Sign1', () => {
  const payload = bytes('hi');
  const tail = `5894${spell(signature, 'hex')}`;

  test('signs the Sig_structure of RFC 9052', () => {
    const { scheme, signed } = recorder();
    const cose = signCose(scheme, payload, secretKey, { externalAad: Uint8Array.of(7) });
    expect(spell(signed[0], 'hex')).toBe(`846a${spell('Signature1', 'hex')}44a101383c4107426869`);
    expect(spell(cose, 'hex')).toBe(`d28444a101383ca0426869${tail}`);
  });

  test('binds the protected header, the external data and a detached payload', () => {
    const [protectedHeader, unprotectedHeader] = [new Map([[3, 'text/plain']]), new Map([[4, bytes('k1')]])];
    const externalAad = bytes('context');
    const cose = signCose(sqisign1, payload, secretKey, {
      protectedHeader,
      unprotectedHeader,
      externalAad,
      detached: true,
      random,
    });
    const options = { externalAad, detachedPayload: payload };
    const expected = {
      protectedHeader: new Map([
        [1, -61],
        [3, 'text/plain'],
      ]),
      unprotectedHeader,
      payload,
    };
    expect(verifyCose(verifier1, cose, publicKey, options)).toEqual(expected);
    expect(verifyCose(verifier1, cose.subarray(1), publicKey, options)).toEqual(expected);
    const retyped = bytes(spell(cose, 'latin1').replace('plain', 'plaid'), 'latin1');
    expect(() => verifyCose(sqisign1, retyped, publicKey, options)).toThrow(/does not verify/);
    expect(() => verifyCose(sqisign1, cose, publicKey, { detachedPayload: payload })).toThrow(
      /does not verify/,
    );
    expect(() => verifyCose(sqisign1, cose, publicKey, { externalAad })).toThrow(/is detached/);
  });

  const open = (hex, options) => verifyCose(recorder().scheme, bytes(hex, 'hex'), publicKey, options);

  test("reads the draft's three-byte spelling of the algorithm", () => {
    expect(open(`d28445a10139003ca0426869${tail}`).payload).toEqual(payload);
  });

  test.each([
    ['an unprotected algorithm', `d28441a0a101383c426869${tail}`, /"alg" is missing/],
    ['a label in both headers', `d28444a101383ca101383c426869${tail}`, /both headers/],
    ['a repeated label', `d28447a201383c01383ca0426869${tail}`, /repeated/],
    ['a critical parameter', `d28447a201383c028103a0426869${tail}`, /critical/],
    ['trailing bytes', `d28444a101383ca0426869${tail}00`, /well-formed/],
    ['deep nesting', '81'.repeat(100_000), /well-formed/],
  ])('refuses %s even when signed', (_, hex, complaint) => expect(() => open(hex)).toThrow(complaint));

  test('does not let an attached payload stand in for a detached one', () => {
    expect(() => open(`d28444a101383ca0426869${tail}`, { detachedPayload: message })).toThrow(/not detached/);
  });
});

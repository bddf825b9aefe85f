import { spawnSync } from 'node:child_process';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';

const program = fileURLToPath(new URL('../dist/main.js', import.meta.url));
const root = mkdtempSync(join(tmpdir(), 'fieldgen-'));
const node = (args, env = {}) =>
  spawnSync(process.execPath, args, { cwd: root, encoding: 'utf8', env: { ...process.env, ...env } });
const fieldgen = (...args) => node([program, ...args]);
afterAll(() => rmSync(root, { recursive: true }));

test.each([
  '3',
  '5',
  '13',
  '2^16+1',
  '2^61-1',
  '2^64-2^32+1',
  '2^127-1',
  '2^224-2^96+1',
  '2^256-2^224+2^192+2^96-1',
  '2^256-2^32-977',
  '0x73eda753299d7d483339d80809a1d80553bda402fffe5bfeffffffff00000001',
  '2^216*3^137-1',
  '2^448-2^224-1',
  '33*2**503-1',
  '2^521-1',
  '2^1024-105',
  '3^646+2^500+988',
])('the module for %s passes its self-test', (expression) => {
  expect(fieldgen(expression, '--out', 'shapes', '--no-timing')).toMatchObject({
    status: 0,
    stderr: '',
    stdout: expect.stringContaining('self-test passed'),
  });
});

describe('the module for 2^255 − 19', () => {
  const p = 2n ** 255n - 19n;
  const directory = join(root, 'nested', 'curve25519');
  const file = (name) => join(directory, name);
  beforeAll(() => expect(fieldgen('2**255-19', '--out', directory).status).toBe(0));

  /** Runs a user's program on the module, and returns what it prints. */
  function use(body) {
    writeFileSync(join(root, 'use.mjs'), `import * as F from './nested/curve25519/field.mjs';\n${body}`);
    const { stdout, stderr } = node(['use.mjs']);
    expect(stderr).toBe('');
    return stdout.trim();
  }

  test('it imports nothing, and comes with a report of its choices and times', () => {
    expect(readdirSync(directory)).toEqual(['field.d.mts', 'field.mjs', 'report.txt', 'selftest.mjs']);
    expect(readFileSync(file('field.mjs'), 'utf8')).not.toMatch(/\b(import|require)\b/);
    expect(readFileSync(file('report.txt'), 'utf8')).toMatch(
      /special, for 2\^f − c[^]*self-test passed[^]*mul is [\d.]+× as fast/,
    );
  });

  test("a ladder on it gives Node's X25519 public key", () => {
    const [found, expected] = use(`
      import { generateKeyPairSync } from 'node:crypto';
      const key = generateKeyPairSync('x25519').privateKey.export({ format: 'jwk' });
      const k = Buffer.from(key.d, 'base64url');
      [k[0], k[31]] = [k[0] & 248, (k[31] & 127) | 64];
      const [x2, z2, x3, z3, A, B, C, D] = [1n, 0n, 9n, 1n, 0n, 0n, 0n, 0n].map((n) => F.element(n));
      for (let i = 254; i >= 0; i--) {
        const bit = (k[i >> 3] >> (i & 7)) & 1;
        F.cswap(x2, x3, bit), F.cswap(z2, z3, bit);
        F.add(A, x2, z2), F.sub(B, x2, z2), F.add(C, x3, z3), F.sub(D, x3, z3), F.mul(D, D, A), F.mul(C, C, B);
        F.add(x3, D, C), F.sqr(x3, x3), F.sub(z3, D, C), F.sqr(z3, z3), F.mulSmall(z3, z3, 9);
        F.sqr(A, A), F.sqr(B, B), F.mul(x2, A, B), F.sub(B, A, B), F.mulSmall(z2, B, 121665), F.add(z2, z2, A), F.mul(z2, z2, B);
        F.cswap(x2, x3, bit), F.cswap(z2, z3, bit);
      }
      F.invert(z2, z2), F.mul(x2, x2, z2);
      console.log(Buffer.from(F.toBytes(x2)).toString('base64url'), key.x);
    `).split(' ');
    expect([found, found.length]).toEqual([expected, 43]);
  });

  test('elements outlive growth of the memory and a wipe, and released ones are reused', () => {
    const printed = use(`
      const all = Array.from({ length: 5000 }, (_, i) => F.element(BigInt(-i)));
      F.wipe();
      F.release(all[7]);
      console.log(F.element(5n) === all[7], F.toBigInt(all[1]), F.toBigInt(all[4999]));
    `);
    expect(printed).toBe(`true ${p - 1n}n ${p - 4999n}n`);
  });

  test('bad arguments are refused by name', () => {
    const printed = use(`
      const [a, gone] = [F.element(), F.element()];
      F.release(gone);
      const misuses = [() => F.element(1), () => F.release(gone), () => F.toBigInt(5n), () => F.mulSmall(a, a, 2 ** 31),
        () => F.fromBytes(a, new Uint8Array(33)), () => F.fromBytes(a, '00'.repeat(16))];
      for (const misuse of misuses) try { misuse(); } catch (error) { console.log(String(error).split(' must')[0]); }
    `);
    expect(printed.split('\n')).toEqual([
      'TypeError: value',
      'TypeError: each argument',
      'TypeError: a',
      'RangeError: factor',
      'RangeError: encoding',
      'TypeError: encoding',
    ]);
  });

  test('its types accept elements, and refuse numbers', () => {
    writeFileSync(
      join(root, 'typed.mts'),
      `import { element, mul, toBigInt, type Element } from './nested/curve25519/field.mjs';
       const a: Element = element(2n);
       export const n: bigint = toBigInt(a);
       // @ts-expect-error
       mul(a, a, 2);`,
    );
    const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
    expect(
      node([
        tsc,
        '--strict',
        '--noEmit',
        '--module',
        'nodenext',
        '--lib',
        'es2022',
        '--skipDefaultLibCheck',
        'typed.mts',
      ]),
    ).toMatchObject({ status: 0, stdout: '' });
  });

  test('the self-test fails on a module that is wrong', () => {
    mkdirSync(join(root, 'broken'));
    for (const name of ['field.mjs', 'selftest.mjs']) {
      writeFileSync(
        join(root, 'broken', name),
        readFileSync(file(name), 'utf8').replace('= wasm.sub;', '= wasm.add;'),
      );
    }
    expect(node(['broken/selftest.mjs'])).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('FAILED: sub('),
    });
  });
});

test.each([
  [['2**256-1', '--out', 'refused'], 'not prime'],
  [['2**2**2**2**2**2', '--out', 'refused'], 'more than 16384 bits'],
  [['2**1279-1', '--out', 'refused'], '1279 bits'],
  [['require("fs")', '--out', 'refused'], 'malformed expression'],
  [['2', '+', '3', '--out', 'refused'], 'in quotes'],
  [['--out', 'refused'], 'EXPRESSION is missing'],
  [['13'], '--out is missing'],
])('%j is refused, and nothing is written', (args, reason) => {
  expect(fieldgen(...args)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining(reason) });
  expect(existsSync(join(root, 'refused'))).toBe(false);
});

test("a user's own file is never replaced", () => {
  mkdirSync(join(root, 'own'));
  writeFileSync(join(root, 'own', 'report.txt'), 'mine');
  expect(fieldgen('13', '--out', 'own')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('report.txt exists'),
  });
  expect([readdirSync(join(root, 'own')), readFileSync(join(root, 'own', 'report.txt'), 'utf8')]).toEqual([
    ['report.txt'],
    'mine',
  ]);
});

test('under pnpm, a relative directory starts where the command was typed', () => {
  const env = { npm_lifecycle_event: 'fieldgen', INIT_CWD: join(root, 'caller') };
  expect(node([program, '7', '--out', 'f7', '--no-timing'], env).status).toBe(0);
  expect(existsSync(join(root, 'caller', 'f7', 'field.mjs'))).toBe(true);
});

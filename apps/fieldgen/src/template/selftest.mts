/** Checks field.mjs against BigInt, then times it unless given `--no-timing`. A wrong result exits with status 1. */
import { createHash } from 'node:crypto';
import * as F from './field.mjs';

/** What the generator writes above this text: an element x is held as x·scale, in limbs of `radix` bits. */
declare const generated: { readonly scale: bigint; readonly limbs: number; readonly radix: number };

const { p, byteLength } = F;
const mod = (n: bigint): bigint => ((n % p) + p) % p;

function power(base: bigint, exponent: bigint): bigint {
  let result = 1n;
  for (const bit of exponent.toString(2)) result = (result * result * (bit === '1' ? base : 1n)) % p;
  return result;
}

let draws = 0;
const randomBytes = (length: number): Buffer =>
  createHash('shake256', { outputLength: length }).update(String(draws++)).digest();
const integerOf = (bytes: Uint8Array): bigint => BigInt(`0x${Buffer.from(bytes).reverse().toString('hex')}`);
const random = (): bigint => integerOf(randomBytes(byteLength + 8)) % p;

let checks = 0;
function check<T>(operation: string, operands: readonly unknown[], found: T, expected: T): void {
  checks++;
  if (found === expected) return;
  console.error(`self-test FAILED: ${operation}(${operands.join(', ')}) gave ${found}, not ${expected}`);
  process.exit(1);
}

/** Values at the ends of the range, and values whose limbs are. */
function edgeValues(): bigint[] {
  const { scale, limbs, radix } = generated;
  const half = 1n << BigInt(radix - 1);
  const repunit = ((1n << BigInt(radix * (limbs - 1))) - 1n) / (2n * half - 1n);
  const held = [1n, p >> 1n, ...[2n * half - 1n, half, half - 1n].map((limb) => limb * repunit)];
  const unscale = power(scale % p, p - 2n);
  return [0n, ...[1n, 2n, p >> 1n, ...held.map((x) => x * unscale)].flatMap((x) => [mod(x), mod(-x)])];
}

function checkRing(x: bigint, y: bigint): void {
  const [a, b, out] = [F.element(x), F.element(y), F.element()];
  const expect = (operation: string, value: bigint): void =>
    check(operation, [x, y], F.toBigInt(out), mod(value));
  for (const [name, value] of [
    ['add', x + y],
    ['sub', x - y],
    ['mul', x * y],
  ] as const) {
    F[name](out, a, b);
    expect(name, value);
  }
  for (const [name, value] of [
    ['neg', -x],
    ['sqr', x * x],
    ['copy', x],
  ] as const) {
    F[name](out, a);
    expect(name, value);
  }
  for (const factor of [-(2 ** 31), 2 ** 31 - 1, randomBytes(4).readInt32LE() >> (draws % 32)]) {
    F.mulSmall(out, a, factor);
    expect(`mulSmall by ${factor}`, x * BigInt(factor));
  }
  check('isZero', [x], F.isZero(a), x === 0n);
  check('equal', [x, y], F.equal(a, b), x === y);
  for (const bit of [0, 1]) {
    F.copy(out, a);
    F.cmov(out, b, bit);
    expect(`cmov by ${bit}`, bit ? y : x);
    F.cswap(a, b, bit);
    check(`cswap by ${bit}`, [x, y], [a, b].map(F.toBigInt).join(), (bit ? [y, x] : [x, y]).join());
  }
  F.release(a, b, out);
}

/** Feeds results back in place, as they are not in the form that `element` gives. */
function checkFeedback(steps: number): void {
  let [x, y] = [random(), random()];
  const [a, b] = [F.element(x), F.element(y)];
  for (let i = 0; i < steps; i++) {
    F.mul(a, a, b);
    F.sqr(b, b);
    F.sub(b, b, a);
    [x, y] = [(x * y) % p, mod(y * y - x * y)];
  }
  check('a chain of mul, sqr and sub', [steps], [a, b].map(F.toBigInt).join(), [x, y].join());
  F.release(a, b);
}

function checkPowers(x: bigint): void {
  const [a, b] = [F.element(x), F.element(x)];
  const isSquare = power(x, p >> 1n) !== p - 1n;
  check('isSquare', [x], F.isSquare(a), isSquare);
  check('sqrt', [x], F.sqrt(a, a), isSquare);
  check('the square of sqrt', [x], F.toBigInt(a) ** 2n % p, isSquare ? x : 0n);
  F.invert(b, b);
  check('invert', [x], F.toBigInt(b), power(x, p - 2n));
  F.release(a, b);
}

function checkBytes(n: bigint): void {
  const a = F.element();
  const encoding = Buffer.from(n.toString(16).padStart(2 * byteLength, '0'), 'hex').reverse();
  check('fromBytes', [n], F.fromBytes(a, encoding), n < p);
  check('toBytes of fromBytes', [n], integerOf(F.toBytes(a)), n % p);
  F.release(a);
}

function selfTest(): void {
  const edges = edgeValues();
  for (const x of edges) for (const y of edges) checkRing(x, y);
  for (let i = 0; i < 200; i++) checkRing(random(), random());
  for (let i = 0; i < 20; i++) checkFeedback(50);
  // A root takes e²/2 squarings, where 2^e divides p − 1.
  const rounds = (p - 1n) % (1n << 128n) === 0n ? 1 : 12;
  for (const x of [0n, 1n, p - 1n]) checkPowers(x);
  for (let i = 0; i < rounds; i++) for (const x of [random(), random() ** 2n % p]) checkPowers(x);
  for (const n of [...edges, p, 256n ** BigInt(byteLength) - 1n]) checkBytes(n);
  for (let i = 0; i < 50; i++) checkBytes(integerOf(randomBytes(byteLength)));
}

/** Nanoseconds per call: the least over batches of about a millisecond, which take turns so that noise hits all alike. */
function time(loops: Readonly<Record<string, (count: number) => void>>): Map<string, number> {
  const runs = Object.entries(loops).map(([name, loop]) => ({ name, loop, count: 1, best: Infinity }));
  const end = performance.now() + 1000;
  for (let round = 0; round < 20 || performance.now() < end; round++) {
    for (const run of runs) {
      if (run.best > 2e7 && round > 1) continue;
      const start = performance.now();
      run.loop(run.count);
      const elapsed = performance.now() - start;
      run.best = Math.min(run.best, (1e6 * elapsed) / run.count);
      if (elapsed < 0.5) run.count *= 2;
    }
  }
  return new Map(runs.map(({ name, best }) => [name, best]));
}

function report(): void {
  let x = random() || 1n;
  const y = random() || 1n;
  const [a, b] = [F.element(x), F.element(y)];
  const baseline = 'BigInt (a*b)%p';
  // Each loop is its own function, so that the engine sees one callee in it. Each call waits for the one before.
  const times = time({
    add: (n) => {
      while (n--) F.add(a, a, b);
    },
    mulSmall: (n) => {
      while (n--) F.mulSmall(a, a, 121665);
    },
    mul: (n) => {
      while (n--) F.mul(a, a, b);
    },
    sqr: (n) => {
      while (n--) F.sqr(a, a);
    },
    invert: (n) => {
      while (n--) F.invert(a, a);
    },
    isSquare: (n) => {
      while (n--) F.isSquare(b);
    },
    sqrt: (n) => {
      while (n--) F.sqrt(a, b);
    },
    [baseline]: (n) => {
      while (n--) x = (x * y) % p;
    },
  });
  console.log(`timing, called from JavaScript on Node ${process.versions.node}:`);
  for (const [name, ns] of times) console.log(`  ${name.padEnd(16)}${ns.toFixed(1).padStart(14)} ns`);
  console.log(
    `mul is ${(Number(times.get(baseline)) / Number(times.get('mul'))).toFixed(1)}× as fast as ${baseline}`,
  );
}

selfTest();
console.log(`self-test passed: ${checks} results agree with BigInt`);
if (!process.argv.includes('--no-timing')) report();

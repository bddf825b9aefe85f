import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { BackendUnavailableError } from '../src/errors.js';
import {
  assign,
  call,
  createMemory,
  doWhile,
  encodeModule,
  f64x2,
  FunctionBuilder,
  i32,
  i64,
  i64x2,
  instantiate,
  v128,
  when,
} from '../src/wasm/index.js';

const memory = createMemory(1);
const zero = i32.const(0);

function compile(parameters, result, body, imports = [], functions = {}) {
  const f = new FunctionBuilder({ name: 'f', parameters, result });
  f.emit(body(f, ...f.parameters));
  return instantiate(encodeModule([f], imports), memory, functions).f;
}

afterEach(() => vi.unstubAllGlobals());

test('constants keep their value on both sides of every length of their encoding', () => {
  for (let bits = 0n; bits < 64n; bits++) {
    for (const n of [(1n << bits) - 1n, 1n << bits, -(1n << bits), -(1n << bits) - 1n]) {
      expect(compile([], 'i64', () => i64.const(n))()).toBe(BigInt.asIntN(64, n));
      if (bits < 32n) expect(compile([], 'i32', () => i32.const(Number(n)))()).toBe(Number(n) | 0);
    }
  }
});

const unsigned = (a) => BigInt.asUintN(64, a);
test.each(
  Object.entries({
    add: (a, b) => a + b,
    sub: (a, b) => a - b,
    mul: (a, b) => a * b,
    divU: (a, b) => unsigned(a) / unsigned(b),
    remU: (a, b) => unsigned(a) % unsigned(b),
    and: (a, b) => a & b,
    or: (a, b) => a | b,
    xor: (a, b) => a ^ b,
    shl: (a, b) => a << (b & 63n),
    shrS: (a, b) => a >> (b & 63n),
    shrU: (a, b) => unsigned(a) >> (b & 63n),
  }),
)('i64.%s agrees with BigInt', (name, model) => {
  const f = compile(['i64', 'i64'], 'i64', (_, a, b) => i64[name](a, b));
  const word = fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n);
  fc.assert(fc.property(word, word.filter(Boolean), (a, b) => f(a, b) === BigInt.asIntN(64, model(a, b))));
});

test('lanes are numbered from the lowest address', () => {
  compile([], undefined, () => [
    v128.store(zero, 1000, v128.shuffle64(i64x2.const(1n, -2n), i64x2.const(3n, 4n), 1, 2)),
    v128.store(zero, 1016, f64x2.mul(f64x2.const(0.5, 3), f64x2.const(5))),
  ])();
  expect([...new BigInt64Array(memory.buffer, 1000, 2), ...new Float64Array(memory.buffer, 1016, 2)]).toEqual(
    [-2n, 3n, 2.5, 15],
  );
});

test('loops, branches and imports compose', () => {
  const sumOfOddSquares = compile(
    ['i32'],
    'i32',
    (f, n) => {
      const sum = f.declare('i32');
      const step = f.capture(() => {
        f.emit(when(i32.and(n, i32.const(1)), assign(sum, i32.add(sum, call(0, n)))));
        f.emit(assign(n, i32.sub(n, i32.const(1))));
      });
      return [doWhile(step, n), sum];
    },
    [{ name: 'square', parameters: ['i32'], result: 'i32' }],
    { square: (x) => x * x },
  );
  expect(sumOfOddSquares(6)).toBe(35);
});

test('without WebAssembly, the error says what to allow or import', () => {
  const bytes = encodeModule([]);
  vi.stubGlobal('WebAssembly', undefined);
  for (const action of [() => createMemory(1), () => instantiate(bytes, memory)]) {
    expect(action).toThrow(BackendUnavailableError);
    expect(action).toThrow(/wasm-unsafe-eval.*\/ref/);
  }
});

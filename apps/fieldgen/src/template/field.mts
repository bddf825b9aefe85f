/**
 * Arithmetic modulo the prime {@link p}, in WebAssembly. It needs no dependency, loader or init call.
 *
 * An operation writes to its first argument, which may also be an operand:
 *
 *     const x = element(3n);
 *     mul(x, x, x);
 *     toBigInt(x); // 9n, modulo p
 *     release(x);
 *
 * No branch or address depends on the value of an element, except in the two conversions from and to BigInt.
 * @module
 */

/** What the generator writes above this text. */
declare const generated: {
  readonly p: bigint;
  readonly byteLength: number;
  readonly elementSize: number;
  readonly buffer: number;
  readonly heapStart: number;
  readonly base64: string;
};

declare const brand: unique symbol;

/** A variable that holds a residue. It is an address in this module's memory, valid until it is released. */
export type Element = number & { readonly [brand]: true };

/** The modulus. */
export const p: bigint = generated.p;

/** The length of an encoded element. */
export const byteLength: number = generated.byteLength;

const { elementSize, buffer, heapStart } = generated;
const pageSize = 65536;
const memory = new WebAssembly.Memory({ initial: Math.ceil(heapStart / pageSize) });
const code = Uint8Array.from(atob(generated.base64), (letter) => letter.charCodeAt(0));
const wasm = new WebAssembly.Instance(new WebAssembly.Module(code), { env: { memory } }).exports as Record<
  string,
  (...operands: number[]) => number
>;

let bytes = new Uint8Array(memory.buffer);
let heapEnd = heapStart;
const live = new Set<number>();
const released: number[] = [];

function requireLive(name: string, a: Element): void {
  if (!live.has(a)) throw new TypeError(`${name} must be an element that has not been released`);
}

function allocate(): Element {
  let address = released.pop();
  if (address === undefined) {
    if (heapEnd + elementSize > bytes.length) {
      memory.grow(bytes.length / pageSize);
      bytes = new Uint8Array(memory.buffer);
    }
    address = heapEnd;
    heapEnd += elementSize;
  }
  live.add(address);
  return address as Element;
}

/** A new element that holds `value` modulo p. Its memory is in use until {@link release}. Variable-time. */
export function element(value: bigint = 0n): Element {
  if (typeof value !== 'bigint') throw new TypeError('value must be a bigint');
  const out = allocate();
  let rest = ((value % p) + p) % p;
  for (let i = 0; i < byteLength; i++, rest >>= 8n) bytes[buffer + i] = Number(rest & 255n);
  wasm.decode(out);
  return out;
}

/** Zeroes elements and frees their memory. */
export function release(...elements: Element[]): void {
  for (const a of elements) {
    requireLive('each argument', a);
    bytes.fill(0, a, a + elementSize);
    live.delete(a);
    released.push(a);
  }
}

/** Zeroes the scratch memory, which holds traces of the latest operations. Elements keep their values. */
export function wipe(): void {
  bytes.fill(0, 0, heapStart);
}

/** The value in [0, p), as {@link byteLength} little-endian bytes. */
export function toBytes(a: Element): Uint8Array {
  requireLive('a', a);
  wasm.encode(a);
  return bytes.slice(buffer, buffer + byteLength);
}

/** Sets `out` to {@link byteLength} little-endian bytes, modulo p. Returns whether they were below p already. */
export function fromBytes(out: Element, encoding: Uint8Array): boolean {
  requireLive('out', out);
  if (Object.prototype.toString.call(encoding) !== '[object Uint8Array]')
    throw new TypeError('encoding must be a Uint8Array');
  if (encoding.length !== byteLength) throw new RangeError(`encoding must be ${byteLength} bytes`);
  bytes.set(encoding, buffer);
  return wasm.decode(out) !== 0;
}

/** The value in [0, p). Variable-time. */
export function toBigInt(a: Element): bigint {
  return toBytes(a).reduceRight((value, byte) => (value << 8n) | BigInt(byte), 0n);
}

/** out = a + b. */
export const add: (out: Element, a: Element, b: Element) => void = wasm.add;

/** out = a − b. */
export const sub: (out: Element, a: Element, b: Element) => void = wasm.sub;

/** out = −a. */
export const neg: (out: Element, a: Element) => void = wasm.neg;

/** out = a·b. */
export const mul: (out: Element, a: Element, b: Element) => void = wasm.mul;

/** out = a². */
export const sqr: (out: Element, a: Element) => void = wasm.sqr;

/** out = a·factor, for an integer from −2^31 to 2^31 − 1. */
export function mulSmall(out: Element, a: Element, factor: number): void {
  if ((factor | 0) !== factor) throw new RangeError('factor must be an integer from -2^31 to 2^31 - 1');
  wasm.mulSmall(out, a, factor);
}

/** out = 1/a, or 0 for a = 0. */
export const invert: (out: Element, a: Element) => void = wasm.invert;

/** Whether a is a square. Zero is one. */
export const isSquare = (a: Element): boolean => wasm.isSquare(a) !== 0;

/** Sets `out` to one of the square roots of a and returns true, or to 0 and returns false if there is none. */
export const sqrt = (out: Element, a: Element): boolean => wasm.sqrt(out, a) !== 0;

/** Whether a = 0. */
export const isZero = (a: Element): boolean => wasm.isZero(a) !== 0;

/** Whether a = b. */
export const equal = (a: Element, b: Element): boolean => wasm.equal(a, b) !== 0;

/** out = a. */
export const copy: (out: Element, a: Element) => void = wasm.copy;

/** out = a if `bit` is 1; nothing changes if it is 0. */
export const cmov: (out: Element, a: Element, bit: number) => void = wasm.cmov;

/** Swaps the values of a and b if `bit` is 1; nothing changes if it is 0. */
export const cswap: (a: Element, b: Element, bit: number) => void = wasm.cswap;

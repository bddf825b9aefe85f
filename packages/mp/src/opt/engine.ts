import { createMemory, encodeModule, instantiate, type WasmFunction } from '@sqisign/common/wasm';
import { bigintEngine, type IntegerEngine } from '../engine.js';
import { bitLength, mod } from '../integers.js';
import { type AddingRegisters, lucasLadder } from '../lucas.js';
import { raise } from '../power.js';
import { oddPrimesBelow, trialDivision } from '../small-primes.js';
import { layoutFor, maxBits } from './columns.js';
import { EXPONENT, INPUT, PAGES, register, SCRATCH_END } from './memory-map.js';
import { emitMontgomery } from './montgomery.js';
import { canSieve, emitDivides, emitTabulate, recordAddress } from './trial-division.js';

/** Below this, BigInt is fast enough that a kernel is not worth compiling. */
const minBits = 64;

/** Primes below this are tried before the number is copied into memory. They reject 72% of odd numbers. */
const screenBound = 48;

/** The compiled functions for one width. */
interface Kernel {
  readonly code: Record<string, WasmFunction>;
  readonly registers: AddingRegisters;
  /** log₂ R. */
  readonly width: bigint;
  readonly limbs: number;
  readonly radix: bigint;
  /** How many pairs of primes are worth trying; 0 if the table does not serve this width. */
  readonly pairs: number;
}

/** One memory, the kernels compiled for it so far, and the modulus that it holds. */
class Machine {
  private readonly memory = createMemory(PAGES);
  private readonly view = new DataView(this.memory.buffer);
  private readonly kernels = new Map<number, Kernel>();
  private readonly primes = oddPrimesBelow(2 ** 15).filter((prime) => prime > screenBound);
  private readonly tabulate = instantiate(encodeModule([emitTabulate()]), this.memory).tabulate;
  private tabulated = 0;
  private loaded?: { modulus: bigint; kernel: Kernel };

  private compile(bits: number): Kernel {
    const layout = layoutFor(bits);
    const width = layout.limbs * layout.radix;
    let kernel = this.kernels.get(width);
    if (kernel) return kernel;
    const sieves = canSieve(layout);
    const code = instantiate(
      encodeModule([...emitMontgomery(layout), ...(sieves ? [emitDivides(layout)] : [])]),
      this.memory,
    );
    const { square, multiply, add } = code;
    // Trying ℓ saves a power, cubic in the limbs, once in ℓ times, and its cost is linear in them.
    const worthTrying = this.primes.filter((prime) => prime < 200 * layout.limbs ** 2);
    kernel = {
      code,
      registers: {
        square: (a) => square(register(a), 0),
        multiply: (out, a, b) => multiply(register(out), register(a), register(b)),
        add: (out, a, b) => add(register(out), register(a), register(b)),
      },
      width: BigInt(width),
      limbs: layout.limbs,
      radix: BigInt(layout.radix),
      pairs: sieves ? worthTrying.length >> 1 : 0,
    };
    this.kernels.set(width, kernel);
    return kernel;
  }

  /** Writes `count` words, of which the low `step` bits are the digits of the non-negative `value`. */
  private write(address: number, value: bigint, count: number, step: bigint): void {
    for (let i = 0; i < count; i++, value >>= step) this.view.setBigUint64(address + 8 * i, value, true);
  }

  /** Makes `modulus`, which is odd and has `bits` bits, the current one. */
  private load(modulus: bigint, bits: number): Kernel {
    if (this.loaded?.modulus === modulus) return this.loaded.kernel;
    const kernel = this.compile(bits);
    this.write(INPUT, modulus, kernel.limbs, kernel.radix);
    kernel.code.prepare();
    this.loaded = { modulus, kernel };
    return kernel;
  }

  /** Puts values into the first registers, in Montgomery form. */
  private enter({ code, width, limbs, radix }: Kernel, values: readonly bigint[], modulus: bigint): void {
    values.forEach((value, i) => {
      this.write(register(i), mod(value << width, modulus), limbs, radix);
      code.balance(register(i));
    });
  }

  /** The value in a register, which leaves Montgomery form on being multiplied by a plain 1. */
  private leave({ code, limbs, radix }: Kernel, index: number, modulus: bigint): bigint {
    const spare = register(16);
    this.write(spare, 1n, limbs, radix);
    code.multiply(spare, spare, register(index));
    let value = 0n;
    for (let i = limbs - 1; i >= 0; i--)
      value = (value << radix) + this.view.getBigInt64(spare + 8 * i, true);
    return value < 0n ? value + modulus : value;
  }

  hasSmallFactor(n: bigint, bits: number): boolean {
    const { code, pairs } = this.load(n, bits);
    if (pairs === 0) return bigintEngine.hasSmallFactor(n);
    for (let i = this.tabulated; i < pairs; this.tabulated = ++i) {
      this.tabulate(recordAddress(i), this.primes[2 * i], this.primes[2 * i + 1]);
    }
    return code.divides(recordAddress(0), recordAddress(pairs)) === 1;
  }

  powMod(base: bigint, exponent: bigint, modulus: bigint, bits: number): bigint {
    const kernel = this.load(modulus, bits);
    if (base === 2n && exponent > 0n && exponent <= modulus) {
      // Multiplying by 2 is a shift, which the squaring does in passing.
      this.enter(kernel, [1n], modulus);
      const length = bitLength(exponent);
      this.write(EXPONENT, exponent, Math.ceil(length / 64), 64n);
      kernel.code.squareAndDouble(register(0), length);
    } else {
      this.enter(kernel, [1n, base], modulus);
      raise(kernel.registers, exponent);
    }
    return this.leave(kernel, 0, modulus);
  }

  lucasSequence(P: bigint, k: bigint, modulus: bigint, bits: number): [bigint, bigint] {
    const kernel = this.load(modulus, bits);
    this.enter(kernel, [2n, P, -2n, -P], modulus);
    lucasLadder(kernel.registers, k);
    return [this.leave(kernel, 0, modulus), this.leave(kernel, 1, modulus)];
  }

  wipe(): void {
    new Uint8Array(this.memory.buffer, 0, SCRATCH_END).fill(0);
    this.loaded = undefined;
  }
}

/**
 * A new engine with its own memory. It compiles a kernel the first time that it meets each width of odd modulus,
 * from 64 to 1,533 bits, and leaves other moduli to BigInt. Where WebAssembly cannot run, that first use throws a
 * `BackendUnavailableError`.
 */
export function createWasmEngine(): IntegerEngine {
  let machine: Machine | undefined;
  const hasTinyFactor = trialDivision(screenBound);

  /** The bit length of a modulus that a kernel can take, or else 0. */
  const widthOf = (modulus: bigint): number => {
    const bits = modulus > 0n && modulus & 1n ? bitLength(modulus) : 0;
    return bits >= minBits && bits <= maxBits ? bits : 0;
  };

  return {
    powMod(base, exponent, modulus) {
      const bits = exponent >= 0n && widthOf(modulus);
      if (!bits) return bigintEngine.powMod(base, exponent, modulus);
      return (machine ??= new Machine()).powMod(base, exponent, modulus, bits);
    },
    lucasSequence(P, k, modulus) {
      const bits = widthOf(modulus);
      if (!bits) return bigintEngine.lucasSequence(P, k, modulus);
      return (machine ??= new Machine()).lucasSequence(P, k, modulus, bits);
    },
    hasSmallFactor(n) {
      if (hasTinyFactor(n)) return true;
      const bits = widthOf(n);
      return bits ? (machine ??= new Machine()).hasSmallFactor(n, bits) : bigintEngine.hasSmallFactor(n);
    },
    wipe: () => machine?.wipe(),
  };
}

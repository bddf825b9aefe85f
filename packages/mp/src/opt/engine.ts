import { createMemory, encodeModule, instantiate, type WasmFunction } from '@sqisign/common/wasm';
import { bigintEngine, type IntegerEngine } from '../engine.js';
import { bitLength, mod } from '../integers.js';
import { type AddingRegisters, lucasLadder } from '../lucas.js';
import { raise } from '../power.js';
import { oddPrimesBelow, trialDivision } from '../small-primes.js';
import { maxBits, MODULUS, PAGES, SCRATCH_END, slot, WORDS } from './memory-map.js';
import { emitMontgomery, layoutFor } from './montgomery.js';
import { emitDivides, emitTabulate, recordAddress, sieveLayout } from './trial-division.js';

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
  /** The 64-bit words that R needs. */
  readonly wordCount: number;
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
    const sieves = layout.radix === sieveLayout.radix;
    const code = instantiate(
      encodeModule([...emitMontgomery(layout), ...(sieves ? [emitDivides(layout)] : [])]),
      this.memory,
    );
    const { square, multiply, add } = code;
    // Trying ℓ saves a power, cubic in the limbs, once in ℓ times, and its cost is linear in them.
    const worthTrying = this.primes.filter((prime) => prime < 60 * layout.limbs ** 2);
    kernel = {
      code,
      registers: {
        square: (a) => square(slot(a), 0),
        multiply: (out, a, b) => multiply(slot(out), slot(a), slot(b)),
        add: (out, a, b) => add(slot(out), slot(a), slot(b)),
      },
      width: BigInt(width),
      wordCount: Math.ceil(width / 64),
      pairs: sieves ? worthTrying.length >> 1 : 0,
    };
    this.kernels.set(width, kernel);
    return kernel;
  }

  /** Copies 0 ≤ value < 2^(64·count) into the words. */
  private writeWords(value: bigint, count: number): void {
    for (let i = 0; i < count; i++, value >>= 64n) this.view.setBigUint64(WORDS + 8 * i, value, true);
  }

  private write(kernel: Kernel, address: number, value: bigint): void {
    this.writeWords(value, kernel.wordCount);
    kernel.code.unpack(address);
  }

  /** Makes `modulus`, which is odd and has `bits` bits, the current one. */
  private load(modulus: bigint, bits: number): Kernel {
    if (this.loaded?.modulus === modulus) return this.loaded.kernel;
    const kernel = this.compile(bits);
    this.write(kernel, MODULUS, modulus);
    kernel.code.prepare();
    this.loaded = { modulus, kernel };
    return kernel;
  }

  /** Puts values into the first registers, in Montgomery form. */
  private enter(kernel: Kernel, values: readonly bigint[], modulus: bigint): void {
    values.forEach((value, i) => this.write(kernel, slot(i), mod(value << kernel.width, modulus)));
  }

  /** The value in a register, out of Montgomery form. */
  private leave(kernel: Kernel, register: number, modulus: bigint): bigint {
    kernel.code.pack(slot(register));
    let value = 0n;
    for (let i = kernel.wordCount - 1; i >= 0; i--)
      value = (value << 64n) | this.view.getBigUint64(WORDS + 8 * i, true);
    return value === modulus ? 0n : value;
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
      this.writeWords(exponent, kernel.wordCount);
      kernel.code.squareAndDouble(slot(0), bitLength(exponent));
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
 * from 64 to 1,536 bits, and leaves other moduli to BigInt. Where WebAssembly cannot run, that first use throws a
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

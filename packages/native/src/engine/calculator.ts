import { bitLength, mod } from '@sqisign/mp';
import { type AddingRegisters, lucasLadder, oddPrimesBelow, raise } from '@sqisign/mp/internal';
import type { Executable } from '../addon/executable.js';
import { Queue } from '../addon/queue.js';
import {
  exponentOffset,
  modulusOffset,
  oneOffset,
  queueStart,
  register,
  tableStart,
  verdictOffset,
} from './memory-map.js';
import { emitMontgomery, type Montgomery } from './montgomery.js';
import { emitTrialDivision, primesPerRecord, recordFor, recordSize } from './trial-division.js';

/** The kernels for one width. */
interface Kernels extends Montgomery {
  readonly limbs: number;
  readonly divides: number;
  readonly registers: AddingRegisters;
  /** How many records of primes are worth trying. */
  readonly records: number;
}

/** One memory, and the kernels emitted for it so far. Moduli are odd, and leave `spareBits` of their `limbs` free. */
export class Calculator {
  private readonly queue: Queue;
  private readonly widths: Kernels[] = [];
  private readonly primes: number[];
  private tabulated = 0;
  private modulus?: bigint;

  /** It owns `executable`, which must be empty. Trial division starts after `screenBound`. */
  constructor(
    private readonly executable: Executable,
    screenBound: number,
  ) {
    this.primes = oddPrimesBelow(2 ** 15).filter((prime) => prime > screenBound);
    this.queue = new Queue(executable, queueStart);
    this.queue.resize(tableStart + recordSize * Math.floor(this.primes.length / primesPerRecord));
  }

  private compile(limbs: number): Kernels {
    const { queue } = this;
    const kernels = this.executable.add((code) => ({
      ...emitMontgomery(code, limbs),
      divides: emitTrialDivision(code, limbs),
    }));
    const { squares, multiply, add } = kernels;
    // Trying ℓ saves a power, cubic in the limbs, once in ℓ times, and its cost is linear in them.
    const worthTrying = this.primes.filter((prime) => prime < 100 * limbs ** 2);
    return {
      ...kernels,
      limbs,
      records: Math.floor(worthTrying.length / primesPerRecord),
      registers: {
        square: (a) => queue.push(squares[a], 0, 0, 0),
        multiply: (out, a, b) => queue.push(multiply, register(out), register(a), register(b)),
        add: (out, a, b) => queue.push(add, register(out), register(a), register(b)),
      },
    };
  }

  private write(offset: number, value: bigint, limbs: number): void {
    const memory = this.queue.limbs;
    for (let k = 0; k < limbs; k++, value >>= 64n) memory[(offset >> 3) + k] = value;
  }

  private load(modulus: bigint, limbs: number): Kernels {
    if (this.modulus !== modulus) this.write(modulusOffset, modulus, limbs);
    this.modulus = modulus;
    return (this.widths[limbs] ??= this.compile(limbs));
  }

  /** Puts values into the first registers, in Montgomery form. */
  private enter({ limbs, prepare }: Kernels, values: readonly bigint[], modulus: bigint): void {
    values.forEach((value, i) => this.write(register(i), mod(value << BigInt(64 * limbs), modulus), limbs));
    this.queue.push(prepare, 0, 0, 0);
  }

  /** The value in a register, which leaves Montgomery form on being multiplied by a plain 1. */
  private leave({ limbs, multiply }: Kernels, index: number, modulus: bigint): bigint {
    const { queue } = this;
    queue.words[oneOffset >> 2] = 1;
    queue.push(multiply, register(index), register(index), oneOffset);
    queue.flush();
    let value = 0n;
    for (let k = limbs - 1; k >= 0; k--) value = (value << 64n) | queue.limbs[(register(index) >> 3) + k];
    return value === modulus ? 0n : value;
  }

  hasSmallFactor(n: bigint, limbs: number): boolean {
    const { queue, primes } = this;
    const { divides, records } = this.load(n, limbs);
    for (let i = this.tabulated; i < records; this.tabulated = ++i) {
      const record = recordFor(primes.slice(i * primesPerRecord, (i + 1) * primesPerRecord));
      queue.limbs.set(record, (tableStart + i * recordSize) >> 3);
    }
    queue.push(divides, 0, tableStart, tableStart + records * recordSize);
    queue.flush();
    return queue.words[verdictOffset >> 2] !== 0;
  }

  powMod(base: bigint, exponent: bigint, modulus: bigint, limbs: number): bigint {
    const kernels = this.load(modulus, limbs);
    if (base === 2n && exponent > 0n && exponent <= modulus) {
      this.enter(kernels, [1n], modulus);
      this.write(exponentOffset, exponent, limbs);
      this.queue.push(kernels.squareAndDouble, 0, bitLength(exponent), 0);
    } else {
      this.enter(kernels, [1n, base], modulus);
      raise(kernels.registers, exponent);
    }
    return this.leave(kernels, 0, modulus);
  }

  lucasSequence(P: bigint, k: bigint, modulus: bigint, limbs: number): [bigint, bigint] {
    const kernels = this.load(modulus, limbs);
    this.enter(kernels, [2n, P, -2n, -P], modulus);
    lucasLadder(kernels.registers, k);
    return [this.leave(kernels, 0, modulus), this.leave(kernels, 1, modulus)];
  }

  wipe(): void {
    this.queue.wipe();
    this.modulus = undefined;
  }
}

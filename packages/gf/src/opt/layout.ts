/**
 * How `opt` holds an element, and the bounds that keep its arithmetic exact.
 *
 * An element of Fp is x·R mod p, R = 2^(limbs·radix), in signed 64-bit limbs of about 52 bits. Limb k of the
 * real part and of the imaginary part share one 128-bit vector, so one instruction adds or carries both.
 */
import { bitLength, mod, modInverse, twoAdicValuation } from '@sqisign/mp';
import type { Fp2Value } from '../field.js';

/** How the residues modulo p are cut into limbs. */
export interface Limbs {
  readonly p: bigint;
  readonly limbs: number;
  /** Bits per limb. */
  readonly radix: number;
  /** The top limb of p + 1. */
  readonly top: number;
}

/** The limbs for a prime p = cofactor·2^f − 1. */
export interface Layout extends Limbs {
  /** The odd part of p + 1. */
  readonly cofactor: number;
  /** p + 1 = cofactor·2^shift in the top limb, and zero in all others. */
  readonly shift: number;
}

/** Upper bounds on the absolute value of the limbs of both parts of an element. */
export interface Bound {
  /** For every limb but the top one. */
  readonly limb: number;
  readonly top: number;
}

/** Bytes from one limb to the next. */
export const limbStride = 16;

/** R exceeds p by this many bits at least, so that a product of sums still reduces to about p. */
const spareBits = 7;

/** Equal limbs of 32 bits or more that hold `bits` bits: by default as few as columns of doubles allow. */
export function cutIntoLimbs(p: bigint, bits: number, limbs: number = Math.ceil(bits / 52)): Limbs {
  const radix = Math.max(32, Math.ceil(bits / limbs));
  return { p, limbs, radix, top: Number((p + 1n) >> BigInt((limbs - 1) * radix)) };
}

/** The layout for p, or `undefined` unless p = c·2^f − 1, with c < 2^11 and from 60 to 1,024 bits. */
export function findLayout(p: bigint): Layout | undefined {
  const bits = bitLength(p);
  const f = twoAdicValuation(p + 1n);
  if (p < 0n || bits < 60 || bits > 1024) return undefined;
  const cofactor = Number((p + 1n) >> BigInt(f));
  const cut = cutIntoLimbs(p, bits + spareBits);
  return cofactor < 2 ** 11 ? { ...cut, cofactor, shift: f - (cut.limbs - 1) * cut.radix } : undefined;
}

/** As {@link findLayout}, but a prime of another shape throws a `RangeError`. */
export function layoutFor(p: bigint): Layout {
  const layout = findLayout(p);
  if (!layout) throw new RangeError('opt needs a prime c·2^f − 1 of 60 to 1,024 bits, with c < 2^11');
  return layout;
}

/** What every element in memory satisfies: balanced limbs, and an absolute value of at most 1.5·p. */
export const storedBound = (layout: Limbs): Bound => ({
  limb: 2 ** (layout.radix - 1) + 2 ** 16,
  top: 1.5 * layout.top,
});

/** Whether `a` implies `b`. */
export const isWithin = (a: Bound, b: Bound): boolean => a.limb <= b.limb && a.top <= b.top;

/** Moves elements between plain data and limbs. `index` counts 64-bit words. Variable-time. */
export interface Codec {
  write(words: BigInt64Array, index: number, value: Fp2Value): void;
  read(words: BigInt64Array, index: number): Fp2Value;
}

/** The codec for a layout. What it writes is within {@link storedBound}. */
export function codecFor({ p, limbs, radix }: Layout): Codec {
  const width = BigInt(radix);
  const R = (1n << (width * BigInt(limbs))) % p;
  const inverseR = modInverse(R, p) as bigint;
  return {
    write(words, index, value) {
      value.forEach((part, lane) => {
        let rest = (part * R) % p;
        for (let k = 0; k < limbs - 1; k++) {
          const limb = BigInt.asIntN(radix, rest);
          words[index + 2 * k + lane] = limb;
          rest = (rest - limb) >> width;
        }
        words[index + 2 * (limbs - 1) + lane] = rest;
      });
    },
    read(words, index) {
      const part = (lane: number): bigint => {
        let sum = 0n;
        for (let k = limbs - 1; k >= 0; k--) sum = (sum << width) + words[index + 2 * k + lane];
        return mod(sum * inverseR, p);
      };
      return [part(0), part(1)];
    },
  };
}

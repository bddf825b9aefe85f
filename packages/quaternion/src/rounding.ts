/**
 * The floating-point arithmetic of SQIsign's lattice reduction, on which keys and signatures depend. It has a
 * 53-bit mantissa and no bound on the exponent. Doubles give the same results once every integer is divided by one
 * power of two that keeps it in range, apart from the three departures from IEEE 754 that this file reproduces.
 */
import { bitLength } from '@sqisign/mp';

/** Half the gap between 1 and the next double. */
const epsilon = Number.EPSILON / 2;

/** Only this many leading bits of a scale are used. The rest would change one conversion in 2^74, by one unit. */
const scaleBits = 128;

/** Integers beyond the range of doubles are converted without this many low bits. */
const dropped = 900;

/** The bound on the bit length of integers to convert. With the scale, they span 1,900 of the 2,046 exponents. */
export const maxBits = 1000 + dropped - scaleBits;

/** Exactly 2^n, which `**` does not promise; 0 for n < −1023. */
const powerOfTwo = (n: number): number => (n < 0 ? 1 / powerOfTwo(-n) : Number(1n << BigInt(n)));

/** The first departure: conversion of a non-negative integer truncates. Gives `Infinity` beyond the range. */
function truncate(n: bigint): number {
  const nearest = Number(n);
  // Taking off just over half a unit in the last place rounds to the double below.
  return n < nearest ? nearest * (1 - epsilon) : nearest;
}

/** Converts multiples of one scale, all divided by the same power of two. */
export class Converter {
  /**
   * The second departure: a converted zero counts as having the exponent of 1/2, so subtracting less than 2^−54
   * from it has no effect. This is that threshold.
   */
  readonly lostBesideZero: number;
  private readonly scale: bigint;
  private readonly unit: number;
  private readonly largeUnit: number;

  /** For a positive scale, and integers of about `bits` ≤ {@link maxBits} bits or fewer. */
  constructor(scale: bigint, bits: number) {
    const unused = Math.max(0, bitLength(scale) - scaleBits);
    this.scale = scale >> BigInt(unused);
    const shift = Math.max(0, bits + bitLength(this.scale) - 1000);
    this.unit = powerOfTwo(-shift);
    this.largeUnit = powerOfTwo(dropped - shift);
    this.lostBesideZero = powerOfTwo(-54 - shift - unused);
  }

  /** The scale times `n`, truncated. */
  convert(n: bigint): number {
    if (n < 0n) return -this.convert(-n);
    if (this.scale !== 1n) n *= this.scale;
    const value = truncate(n);
    return value < Infinity ? value * this.unit : truncate(n >> BigInt(dropped)) * this.largeUnit;
  }
}

/** Whether `large` is ±2^k and `small` is below 2^(k − 53). */
function absorbs(large: number, small: number): boolean {
  return Math.abs(small) < Math.abs(large) * epsilon && large + large * epsilon === large;
}

/** a − b. The third departure: a term below half a unit is ignored even where the doubles below are closer together. */
export function subtract(a: number, b: number): number {
  return absorbs(a, b) ? a : absorbs(b, a) ? -b : a - b;
}

/** The nearest integer, with ties away from zero. */
export function round(x: number): number {
  return x < 0 ? -Math.round(-x) : Math.round(x);
}

import { maxInputs } from '../compiled/trace.js';
import { type Limbs, limbStride } from './layout.js';

/** Where a kernel finds the addresses of its inputs, as 32-bit words. It is wiped with the scratch. */
export const inputTable = 0;

/** Where scratch memory starts. */
export const scratchStart = inputTable + 4 * maxInputs;

/** How many intermediate values of one formula can be alive at once. */
export const maxTemporaries = 64;

/** The fixed addresses of a layout. */
export interface MemoryMap {
  /** A product's operands as doubles, and as integers where they need preparing: three elements. */
  readonly operands: readonly [number, number, number];
  /** A product's columns modulo 2^64, in two parts that add up, and in floating point. */
  readonly low: number;
  readonly sharedLow: number;
  readonly approximate: number;
  /** A formula's intermediate values. */
  readonly temporaries: number;
  readonly heapStart: number;
}

/** Lays out scratch memory. */
export function memoryMapFor({ limbs }: Limbs): MemoryMap {
  const at = (elements: number): number => scratchStart + elements * limbs * limbStride;
  return {
    operands: [at(0), at(1), at(2)],
    low: at(3),
    sharedLow: at(5),
    approximate: at(7),
    temporaries: at(9),
    heapStart: at(9 + maxTemporaries),
  };
}

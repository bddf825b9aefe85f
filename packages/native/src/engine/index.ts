import { bitLength, type IntegerEngine } from '@sqisign/mp';
import { trialDivision } from '@sqisign/mp/internal';
import { createWasmEngine } from '@sqisign/mp/opt';
import { Executable } from '../addon/executable.js';
import { identifyProcessor, requireFeatures } from '../addon/processor.js';
import { Calculator } from './calculator.js';
import { maxLimbs } from './memory-map.js';
import { spareBits } from './montgomery.js';

/** Primes below this are tried before the number is copied into memory. They reject 67% of odd numbers. */
const screenBound = 24;

/** The limbs for a modulus that the kernels can take, or else 0. */
function limbsFor(modulus: bigint): number {
  const limbs = modulus > 0n && modulus & 1n ? (bitLength(modulus) + spareBits + 63) >> 6 : 0;
  return limbs >= 2 && limbs <= maxLimbs ? limbs : 0;
}

/**
 * An integer engine in x86-64 machine code, for odd moduli of 61 to 764 bits. It leaves other moduli to the wasm
 * engine. Not constant-time. Throws a `BackendUnavailableError` where `createNativeField` does.
 */
export function createNativeEngine(): IntegerEngine {
  requireFeatures(identifyProcessor(), 'adx');
  const calculator = new Calculator(new Executable(), screenBound);
  const fallback = createWasmEngine();
  const hasTinyFactor = trialDivision(screenBound);
  return {
    powMod(base, exponent, modulus) {
      const limbs = exponent >= 0n && limbsFor(modulus);
      return limbs
        ? calculator.powMod(base, exponent, modulus, limbs)
        : fallback.powMod(base, exponent, modulus);
    },
    lucasSequence(P, k, modulus) {
      const limbs = limbsFor(modulus);
      return limbs ? calculator.lucasSequence(P, k, modulus, limbs) : fallback.lucasSequence(P, k, modulus);
    },
    hasSmallFactor(n) {
      if (hasTinyFactor(n)) return true;
      const limbs = limbsFor(n);
      return limbs ? calculator.hasSmallFactor(n, limbs) : fallback.hasSmallFactor(n);
    },
    wipe() {
      calculator.wipe();
      fallback.wipe();
    },
  };
}

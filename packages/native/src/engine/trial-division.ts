/**
 * Trial division without dividing. For a product d of four small primes, Montgomery reduction brings n down to one
 * word w, which shares with n every factor of d. An odd prime ℓ divides w just if w/ℓ modulo 2^64 is at most
 * ⌊(2^64 − 1)/ℓ⌋.
 */
import { modInverse } from '@sqisign/mp';
import { commandWords, memoryRegister, pointAt } from '../addon/queue.js';
import { after, type Assembler, at, r8, rax, rcx, rdi, rdx, rsi } from '../x64/assembler.js';
import { modulusOffset, verdictOffset } from './memory-map.js';

/** How many primes share one reduction of the modulus. */
export const primesPerRecord = 4;

/** A record is d and 1/d, then for each prime 1/ℓ and the least quotient that is too large. */
export const recordSize = 16 * (1 + primesPerRecord);

const wordRange = 1n << 64n;

/** The words of the record for four odd primes below 2^15. */
export function recordFor(primes: readonly number[]): bigint[] {
  const product = primes.reduce((d, prime) => d * BigInt(prime), 1n);
  const inverse = modInverse(product, wordRange) as bigint;
  return [
    product,
    inverse,
    ...primes
      .map(BigInt)
      .flatMap((prime) => [(inverse * (product / prime)) % wordRange, wordRange / prime + 1n]),
  ];
}

/** The kernel that tries the records from its first input up to its second on the modulus. Its verdict is a count. */
export function emitTrialDivision(code: Assembler, limbs: number): number {
  const [residue, found] = [rcx, r8];
  return code.routine(() => {
    const record = pointAt(code, rsi, commandWords.inputs);
    pointAt(code, rdi, commandWords.inputs + 1);
    code.clear(found);
    const next = code.position;
    // Subtracting the multiple of d that clears a limb leaves a borrow of at most d for the next one.
    code.clear(residue);
    for (let k = 0; k < limbs; k++) {
      code.load(rdx, at(memoryRegister, modulusOffset + 8 * k));
      code.apply('sub', rdx, residue);
      code.apply('sbb', rax, rax);
      code.imul(rdx, after(record, 8));
      code.mulx(residue, rdx, record);
      code.apply('sub', residue, rax);
    }
    for (let i = 1; i <= primesPerRecord; i++) {
      code.load(rax, residue);
      code.imul(rax, after(record, 16 * i));
      code.apply('cmp', rax, after(record, 16 * i + 8));
      code.applyConstant('adc', found, 0);
    }
    code.unless('notZero', () => {
      code.applyConstant('add', rsi, recordSize);
      code.apply('cmp', rsi, rdi);
      code.jumpIf('carry', next);
    });
    code.store(at(memoryRegister, verdictOffset), found);
  });
}

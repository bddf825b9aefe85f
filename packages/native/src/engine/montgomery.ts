/**
 * Montgomery arithmetic modulo any odd m below R/16, where R = 2^(64·limbs). Nothing is fully reduced: a product
 * of numbers below 4m is below 16m²/R + m < 2m, and the sum of two such products is a factor again.
 */
import { commandRegister, commandWords, memoryRegister, pointAt } from '../addon/queue.js';
import {
  type Address,
  after,
  type Assembler,
  at,
  rax,
  rdi,
  rdx,
  type Register,
  rsi,
} from '../x64/assembler.js';
import { emitLongProduct, emitLongSquare, workRegisters } from '../x64/long-product.js';
import { inverseOffset, modulusOffset, register, wideOffset } from './memory-map.js';

/** The bits that a modulus must leave free in its top limb. */
export const spareBits = 4;

/** The positions of the kernels for one width. */
export interface Montgomery {
  /** Computes the modulus's inverse, which the products need. */
  readonly prepare: number;
  /** out = a·b/R. */
  readonly multiply: number;
  /** Square register 0 or 1 in place, and add a to it. */
  readonly squares: readonly number[];
  /** out = a + b. */
  readonly add: number;
}

const [inverse, modulus, wide] = [inverseOffset, modulusOffset, wideOffset].map((offset) =>
  at(memoryRegister, offset),
);

/** Newton's iteration doubles the correct bits of 1/m, and m itself has three. */
function emitPrepare(code: Assembler): void {
  code.load(rax, modulus);
  for (let bits = 3; bits < 64; bits *= 2) {
    code.load(rdx, modulus);
    code.imul(rdx, rax);
    code.neg(rdx);
    code.applyConstant('add', rdx, 2);
    code.imul(rax, rdx);
  }
  code.neg(rax);
  code.store(inverse, rax);
}

/** Adds a number in memory to one in registers. */
const emitAdd = (code: Assembler, total: readonly Register[], addend: Address): void =>
  total.forEach((limb, k) => code.apply(k === 0 ? 'add' : 'adc', limb, after(addend, 8 * k)));

/**
 * total = wide/R. Each round adds the multiple of m that clears the lowest limb. The high half of each product
 * goes to the register that the limb below has just left, which shifts the total at no cost.
 */
function emitReduction(code: Assembler, total: readonly Register[]): void {
  total.forEach((limb, k) => code.load(limb, after(wide, 8 * k)));
  for (let round = 0; round < total.length; round++) {
    code.load(rdx, total[0]);
    code.imul(rdx, inverse);
    // The lowest limb becomes zero, with a carry unless it was zero.
    code.clear(rax);
    code.constant(rax, -1);
    code.adcx(rax, total[0]);
    total.forEach((limb, k) => {
      code.mulx(limb, rax, after(modulus, 8 * k));
      if (k > 0) code.adcx(total[k - 1], rax);
      if (k + 1 === total.length) code.constant(rax, 0);
      code.adox(limb, total[k + 1] ?? rax);
    });
    code.adcx(total[total.length - 1], rax);
  }
  emitAdd(code, total, after(wide, 8 * total.length));
}

/** Emits the kernels for moduli of 2 to 12 limbs. */
export function emitMontgomery(code: Assembler, limbs: number): Montgomery {
  const registers = [...workRegisters, rsi, rdi];
  const total = registers.slice(0, limbs);
  const { out, inputs } = commandWords;
  const store = (to: Address): void => total.forEach((limb, k) => code.store(after(to, 8 * k), limb));
  /** The total may take the command's register, so `pointer` waits on the stack while `body` runs. */
  const kernel = (pointer: number, body: () => void, finish: (address: Address) => void): number =>
    code.routine(() =>
      code.preserving([commandRegister], () => {
        pointAt(code, rax, pointer);
        code.preserving([rax], body);
        finish(at(rax));
      }),
    );

  return {
    prepare: code.routine(() => emitPrepare(code)),
    multiply: kernel(
      out,
      () => {
        emitLongProduct(code, limbs, wide, pointAt(code, rsi, inputs), pointAt(code, rdi, inputs + 1));
        emitReduction(code, total);
      },
      store,
    ),
    squares: [0, 1]
      .map((index) => at(memoryRegister, register(index)))
      .map((x) =>
        kernel(
          inputs,
          () => {
            emitLongSquare(code, limbs, wide, x, registers);
            emitReduction(code, total);
            store(x);
          },
          (addend) => {
            emitAdd(code, total, addend);
            store(x);
          },
        ),
      ),
    add: kernel(
      out,
      () => {
        const [a, b] = [pointAt(code, rax, inputs), pointAt(code, rdx, inputs + 1)];
        total.forEach((limb, k) => code.load(limb, after(a, 8 * k)));
        emitAdd(code, total, b);
      },
      store,
    ),
  };
}

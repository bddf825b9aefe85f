/**
 * Montgomery arithmetic modulo any odd m below R/16, where R = 2^(64·limbs). Nothing is fully reduced: a product
 * of numbers below 4m is below 16m²/R + m < 2m, and the sum of two such products is a factor again.
 */
import { commandRegister, commandWord, commandWords, memoryRegister, pointAt } from '../addon/queue.js';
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
  rsp,
} from '../x64/assembler.js';
import { emitLongProduct, emitLongSquare, workRegisters } from '../x64/long-product.js';
import {
  exponentOffset,
  inverseOffset,
  modulusOffset,
  register,
  wideOffset,
  zeroOffset,
} from './memory-map.js';

/** The bits that a modulus must leave free in its top limb. */
export const spareBits = 4;

/** The positions of the kernels for one width. */
export interface Montgomery {
  /** Computes the modulus's inverse, which the products need. */
  readonly prepare: number;
  /** out = a·b/R. */
  readonly multiply: number;
  /** Square register 0 or 1 in place. */
  readonly squares: readonly number[];
  /** Squares register 0 for each of the low a ≥ 1 bits of the exponent, top first, and doubles it if that is set. */
  readonly squareAndDouble: number;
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
  /** A kernel that stores the total that `body` leaves. That may take the command's register. */
  const kernel = (body: () => void): number =>
    code.routine(() =>
      code.preserving([commandRegister], () => {
        pointAt(code, rax, out);
        code.preserving([rax], body);
        store(at(rax));
      }),
    );
  const [first, second] = [0, 1].map((index) => at(memoryRegister, register(index)));
  const squares = [first, second].map((x) =>
    code.routine(() =>
      code.preserving([commandRegister], () => {
        emitLongSquare(code, limbs, wide, x, registers);
        emitReduction(code, total);
        store(x);
      }),
    ),
  );

  return {
    prepare: code.routine(() => emitPrepare(code)),
    multiply: kernel(() => {
      emitLongProduct(code, limbs, wide, pointAt(code, rsi, inputs), pointAt(code, rdi, inputs + 1));
      emitReduction(code, total);
    }),
    add: kernel(() => {
      const [a, b] = [pointAt(code, rax, inputs), pointAt(code, rdx, inputs + 1)];
      total.forEach((limb, k) => code.load(limb, after(a, 8 * k)));
      emitAdd(code, total, b);
    }),
    squares,
    squareAndDouble: code.routine(() => {
      code.load32(rax, commandWord(inputs));
      code.applyConstant('sub', rax, 1);
      code.preserving([commandRegister], () => {
        const next = code.position;
        code.preserving([rax], () => {
          emitLongSquare(code, limbs, wide, first, registers);
          emitReduction(code, total);
          store(first);
          // The bit picks what to add, the square itself or zero.
          code.load(rdx, at(rsp));
          code.testBitAt(at(memoryRegister, exponentOffset), rdx);
          code.lea(rax, at(memoryRegister, zeroOffset));
          code.lea(rdx, first);
          code.loadIf('carry', rax, rdx);
          emitAdd(code, total, at(rax));
          store(first);
        });
        code.applyConstant('sub', rax, 1);
        code.jumpIf('noCarry', next);
      });
    }),
  };
}

/** Schoolbook multiplication of unsigned 64-bit limbs, with two carry chains at once. */
import {
  type Address,
  after,
  type Assembler,
  r8,
  r9,
  r10,
  r11,
  r12,
  r13,
  r14,
  r15,
  rax,
  rbx,
  rcx,
  rdx,
  type Register,
} from './assembler.js';

/** What a product overwrites besides rax and rdx. That leaves rbp, rsi and rdi for its addresses. */
export const workRegisters: readonly Register[] = [rbx, rcx, r8, r9, r10, r11, r12, r13, r14, r15];

const word = (address: Address, k: number): Address => after(address, 8 * k);

/**
 * out = a·b + addend, where the factors have `limbs` limbs and the others twice as many. The total must fit.
 * `out` overlaps neither factor. A row's running total stays in registers, so a long `a` is taken in strips.
 */
export function emitLongProduct(
  code: Assembler,
  limbs: number,
  out: Address,
  a: Address,
  b: Address,
  addend?: Address,
): void {
  const [high, ...pool] = workRegisters;
  const width = Math.ceil(limbs / Math.ceil(limbs / (pool.length - 1)));
  for (let start = 0; start < limbs; start += width, addend = out) {
    const size = Math.min(width, limbs - start);
    const total = pool.slice(0, size + 1);
    for (let i = 0; i < limbs; i++) {
      code.load(rdx, word(b, i));
      code.clear(total[size]);
      // The overflow chain starts one limb above the carry chain, so it has room for the addend.
      if (addend && i > 0) code.adox(total[0], word(addend, start + i));
      if (addend && i === 0) code.load(total[0], word(addend, start));
      for (let j = 0; j < size; j++) {
        const isFresh = i === 0 && j === 0 && !addend;
        code.mulx(i === 0 ? total[j + 1] : high, isFresh ? total[0] : rax, word(a, start + j));
        if (!isFresh) code.adcx(total[j], rax);
        if (i > 0) code.adox(total[j + 1], high);
      }
      code.applyConstant('adc', total[size], 0);
      code.store(word(out, start + i), total[0]);
      total.push(...total.splice(0, 1));
    }
    for (let k = start + limbs, j = 0; k < 2 * limbs; k++, j++) {
      const limb = total[Math.min(j, size)];
      if (j >= size) code.constant(limb, 0);
      if (addend) code.apply(j === 0 ? 'add' : 'adc', limb, word(addend, k));
      code.store(word(out, k), limb);
    }
  }
}

/**
 * out = a², for at least two limbs: twice the products of different limbs, plus the squares of the limbs. It
 * overwrites rax, rdx and `registers`, of which there must be at least three, and at least `limbs`.
 */
export function emitLongSquare(
  code: Assembler,
  limbs: number,
  out: Address,
  a: Address,
  registers: readonly Register[],
): void {
  const free = [...registers];
  /** The limbs of the running total that are not yet final, from limb 2i + 1 on. */
  const total = free.splice(0, 1);
  for (let i = 0; i < limbs - 1; i++) {
    const size = limbs - 1 - i;
    total.push(...free.splice(0, size + 1 - total.length));
    code.load(rdx, word(a, i));
    code.clear(total[size]);
    for (let j = 0; j < size; j++) {
      const isFresh = i === 0 && j === 0;
      code.mulx(i === 0 ? total[j + 1] : free[0], isFresh ? total[0] : rax, word(a, i + 1 + j));
      if (!isFresh) code.adcx(total[j], rax);
      if (i > 0) code.adox(total[j + 1], free[0]);
    }
    code.applyConstant('adc', total[size], 0);
    for (const k of [0, 1]) code.store(word(out, 2 * i + 1 + k), total[k]);
    free.push(...total.splice(0, 2));
  }

  const [high, limb] = registers;
  code.clear(limb);
  for (let k = 0; k < 2 * limbs; k++) {
    if (k % 2 === 0) {
      code.load(rdx, word(a, k / 2));
      code.mulx(high, rax, rdx);
    }
    if (k === 2 * limbs - 1) code.constant(limb, 0);
    else if (k > 0) code.load(limb, word(out, k));
    code.adcx(limb, limb);
    code.adox(limb, k % 2 ? high : rax);
    code.store(word(out, k), limb);
  }
}

/**
 * Unrolled Montgomery arithmetic modulo any odd n of a given width. R is the limb base to the number of
 * limbs, and R ≥ 16n. A product of residues below 4n is then below 16n²/R + n ≤ 2n, so no step subtracts n.
 */
import {
  assign,
  call,
  type Code,
  doWhile,
  FunctionBuilder,
  i32,
  i64,
  type Variable,
} from '@sqisign/common/wasm';
import { MODULUS, NEGATED_INVERSE, WORDS } from './memory-map.js';

/** How integers are cut into limbs. */
export interface Layout {
  readonly limbs: number;
  readonly radix: number;
}

/**
 * The layout for moduli of `bits` bits. A column is a carry plus at most 2·limbs products of two limbs,
 * which fits 64 bits for up to 31 limbs of 29 bits, or 127 limbs of 28.
 */
export function layoutFor(bits: number): Layout {
  const radix = bits + 4 <= 29 * 31 ? 29 : 28;
  return { limbs: Math.ceil((bits + 4) / radix), radix };
}

const origin = i32.const(0);
const range = (length: number): number[] => Array.from({ length }, (_, i) => i);
const lowLimb = ({ radix }: Layout, value: Code): Code => i64.and(value, i64.const(2 ** radix - 1));

/** Reads the limbs at `address` + `offset` into locals. */
export function loadLimbs(
  f: FunctionBuilder,
  { limbs }: Layout,
  address: Code,
  offset: number = 0,
): Variable[] {
  return range(limbs).map((i) => f.let('i64', i64.load32U(address, offset + 4 * i)));
}

/** 1/`odd` modulo 2^64. An odd number is its own inverse modulo 8, and each Newton step doubles the precision. */
export function invertWord(f: FunctionBuilder, odd: Variable): Variable {
  let inverse = odd;
  for (let bits = 3; bits < 64; bits *= 2) {
    inverse = f.let('i64', i64.mul(inverse, i64.sub(i64.const(2), i64.mul(odd, inverse))));
  }
  return inverse;
}

/** `unpack(out)` cuts the words into limbs. */
function emitUnpack(layout: Layout): FunctionBuilder {
  const f = new FunctionBuilder({ name: 'unpack', parameters: ['i32'] });
  for (const i of range(layout.limbs)) {
    const bit = i * layout.radix;
    const limb = lowLimb(layout, i64.shrU(i64.load(origin, WORDS + (bit >> 3)), i64.const(bit & 7)));
    f.emit(i64.store32(f.parameters[0], 4 * i, limb));
  }
  return f;
}

/** `prepare()` derives the constant of the reduction from the limbs of the modulus. */
function emitPrepare(): FunctionBuilder {
  const f = new FunctionBuilder({ name: 'prepare', parameters: [] });
  const inverse = invertWord(f, f.let('i64', i64.load32U(origin, MODULUS)));
  f.emit(i64.store(origin, NEGATED_INVERSE, i64.sub(i64.const(0), inverse)));
  return f;
}

/** Hands the limbs of (T + q·n)/R to `output`, low limb first, where `column(k)` lists the terms of T's column k. */
function emitReduction(
  f: FunctionBuilder,
  layout: Layout,
  column: (k: number) => Code[],
  output: (k: number, limb: Code) => void,
): void {
  const { limbs, radix } = layout;
  const n = loadLimbs(f, layout, origin, MODULUS);
  const negatedInverse = f.let('i64', i64.load(origin, NEGATED_INVERSE));
  const q: Variable[] = [];
  const sum = f.let('i64', i64.const(0));
  for (const k of range(2 * limbs)) {
    // The newest quotient limb and the carry come last, so that the rest of the column need not wait for them.
    const terms = [
      ...column(k),
      ...q.flatMap((limb, i) => (k - i < limbs ? [i64.mul(limb, n[k - i])] : [])),
      sum,
    ];
    f.emit(
      assign(
        sum,
        terms.reduce((a, b) => i64.add(a, b)),
      ),
    );
    if (k < limbs) {
      q.push(f.let('i64', lowLimb(layout, i64.mul(sum, negatedInverse))));
      f.emit(assign(sum, i64.add(sum, i64.mul(q[k], n[0]))));
    } else {
      output(k - limbs, lowLimb(layout, sum));
    }
    f.emit(assign(sum, i64.shrU(sum, i64.const(radix))));
  }
}

/** `multiply(out, a, b)` stores a·b/R, below 2n. */
function emitMultiply(layout: Layout): FunctionBuilder {
  const f = new FunctionBuilder({ name: 'multiply', parameters: ['i32', 'i32', 'i32'] });
  const [out, ...operands] = f.parameters;
  const [a, b] = operands.map((address) => loadLimbs(f, layout, address));
  const column = (k: number): Code[] => a.flatMap((limb, i) => (b[k - i] ? [i64.mul(limb, b[k - i])] : []));
  emitReduction(f, layout, column, (k, limb) => f.emit(i64.store32(out, 4 * k, limb)));
  return f;
}

/** `square(a, bit)` replaces a by 2^bit·a²/R, which is below 2n for the bit 0 and below 4n for the bit 1. */
function emitSquare(layout: Layout): FunctionBuilder {
  const f = new FunctionBuilder({ name: 'square', parameters: ['i32', 'i32'] });
  const [address, bit] = f.parameters;
  const a = loadLimbs(f, layout, address);
  const column = (k: number): Code[] => {
    const cross = a.flatMap((limb, i) => (i < k - i && a[k - i] ? [i64.mul(limb, a[k - i])] : []));
    return [
      ...(cross.length > 0
        ? [
            i64.shl(
              cross.reduce((x, y) => i64.add(x, y)),
              i64.const(1),
            ),
          ]
        : []),
      ...(k % 2 === 0 ? [i64.mul(a[k / 2], a[k / 2])] : []),
    ];
  };
  const shifted = f.declare('i64');
  emitReduction(f, layout, column, (k, limb) =>
    f.emit(
      assign(shifted, i64.or(i64.shl(limb, i64.extendU(bit)), i64.shrU(shifted, i64.const(layout.radix)))),
      i64.store32(address, 4 * k, lowLimb(layout, shifted)),
    ),
  );
  return f;
}

/** `pack(a)` leaves Montgomery form: it puts a/R, which is at most n, into the words. */
function emitPack(layout: Layout): FunctionBuilder {
  const f = new FunctionBuilder({ name: 'pack', parameters: ['i32'] });
  const a = loadLimbs(f, layout, f.parameters[0]);
  const word = f.declare('i64');
  emitReduction(
    f,
    layout,
    (k) => a.slice(k, k + 1),
    (k, limb) => {
      const [address, shift] = [WORDS + 8 * ((k * layout.radix) >> 6), (k * layout.radix) & 63];
      f.emit(assign(word, i64.or(word, i64.shl(limb, i64.const(shift)))), i64.store(origin, address, word));
      if (shift + layout.radix < 64) return;
      f.emit(assign(word, i64.shrU(limb, i64.const(64 - shift))), i64.store(origin, address + 8, word));
    },
  );
  return f;
}

/** `add(out, a, b)` stores a + b, which must be below R. */
function emitAdd(layout: Layout): FunctionBuilder {
  const f = new FunctionBuilder({ name: 'add', parameters: ['i32', 'i32', 'i32'] });
  const [out, a, b] = f.parameters;
  const sum = f.declare('i64');
  for (const i of range(layout.limbs)) {
    const carry = i64.shrU(sum, i64.const(layout.radix));
    f.emit(assign(sum, i64.add(carry, i64.add(i64.load32U(a, 4 * i), i64.load32U(b, 4 * i)))));
    f.emit(i64.store32(out, 4 * i, lowLimb(layout, sum)));
  }
  return f;
}

/** `squareAndDouble(a, count)` calls `square`, function 0, with each of the low `count` ≥ 1 bits of the words, top first. */
function emitSquareAndDouble(): FunctionBuilder {
  const f = new FunctionBuilder({ name: 'squareAndDouble', parameters: ['i32', 'i32'] });
  const [address, count] = f.parameters;
  const byte = i32.load8U(i32.shrU(count, i32.const(3)), WORDS);
  const bit = i32.and(i32.shrU(byte, i32.and(count, i32.const(7))), i32.const(1));
  f.emit(doWhile([assign(count, i32.sub(count, i32.const(1))), call(0, address, bit)], count));
  return f;
}

/** The functions above, in the order in which a module must hold them. */
export function emitMontgomery(layout: Layout): FunctionBuilder[] {
  return [
    emitSquare(layout),
    emitSquareAndDouble(),
    emitMultiply(layout),
    emitAdd(layout),
    emitUnpack(layout),
    emitPack(layout),
    emitPrepare(),
  ];
}

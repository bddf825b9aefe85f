/**
 * Runs a back end's kernels for the arena. A call through Node-API costs more than a product does, so kernel
 * calls are written to a queue in the shared memory, and run in one go when JavaScript needs a value.
 */
import type { Fp2Value } from '@sqisign/gf';
import type { Kernel, Machine, Program } from '@sqisign/gf/compiled';
import { mod, modInverse } from '@sqisign/mp';
import type { Executable } from '../addon/executable.js';
import { after, type Assembler, at, calleeSaved, rax, rcx, rdi, rdx, rsi } from '../x64/assembler.js';
import {
  type Backend,
  commandRegister,
  commandWord,
  commandWords,
  memoryRegister,
  pointAt,
  scratchStart,
  verdictOffset,
} from './backend.js';

/** The queue's words. It stays in the first-level cache. */
const queueLength = 2048;
const initialSize = 1 << 18;
/** Addresses are 32-bit words, and never negative. */
const maxSize = 1 << 30;

/** The entry point: it calls the kernel of each command, up to one whose kernel is at position 0. */
function emitDispatcher(code: Assembler, backend: Backend, queueStart: number): void {
  code.routine(() =>
    code.preserving(calleeSaved, () => {
      code.load(memoryRegister, rdi);
      code.lea(commandRegister, at(memoryRegister, queueStart));
      code.load32(rax, commandWord(commandWords.kernel));
      const next = code.position;
      code.lea(rdx, { offset: 0 });
      code.apply('add', rax, rdx);
      code.callPointer(rax);
      code.load32(rax, commandWord(commandWords.size));
      code.apply('add', commandRegister, rax);
      code.load32(rax, commandWord(commandWords.kernel));
      code.apply('or', rax, rax);
      code.jumpIf('notZero', next);
      backend.emitExit(code);
    }),
  );
}

/** The machine for p. It owns `executable`, which must be empty. `onMemory` sees each memory that it uses. */
export function createNativeMachine(
  p: bigint,
  backend: Backend,
  executable: Executable,
  onMemory?: (memory: Uint8Array) => void,
): Machine {
  const { limbs, signed, wordOf } = backend;
  const radix = BigInt(backend.radix);
  const elementSize = 16 * limbs;
  const queueStart = 64 * Math.ceil((scratchStart + backend.scratchSize) / 64);
  const heapStart = queueStart + 4 * queueLength;
  const montgomeryBits = radix * BigInt(limbs + 1);
  const inverseR = modInverse(1n << montgomeryBits, p) as bigint;

  const { emitBody, copy, zeroTest } = executable.add((code) => {
    emitDispatcher(code, backend, queueStart);
    return {
      emitBody: backend.emitRoutines(code),
      copy: code.routine(() => {
        const [to, from] = [pointAt(code, rdi, commandWords.out), pointAt(code, rsi, commandWords.inputs)];
        for (let i = 0; i < elementSize; i += 16) code.copy128(after(to, i), after(from, i));
      }),
      zeroTest: code.routine(() => {
        const element = pointAt(code, rsi, commandWords.inputs);
        code.clear(rcx);
        for (const part of [0, 1]) backend.emitZeroTest(code, rcx, after(element, 8 * wordOf(part, 0)));
        code.neg(rcx);
        code.apply('sbb', rcx, rcx);
        code.store(at(memoryRegister, verdictOffset), rcx);
      }),
    };
  });

  let bytes = new Uint8Array(0);
  let buffer = bytes.buffer;
  let words = new Int32Array(0);
  let wideWords: BigInt64Array | BigUint64Array = new BigInt64Array(0);
  /** The size of memory, a power of two, not counting room for one element to stick out. */
  let size = 0;
  const first = queueStart / 4;
  const last = first + queueLength - 1;
  let cursor = first;

  function flush(): void {
    if (cursor === first) return;
    words[cursor] = 0;
    cursor = first;
    executable.run(buffer);
  }

  /** A word that is at least `size`, as an unsigned number, unless `address` is in the heap. */
  const excessOf = (address: number): number => address | ((address | 0) - heapStart);

  /** Machine code would not notice an address outside the heap. `excess` is the OR of those words. */
  function check(excess: number): void {
    if (excess >>> 0 >= size) throw new RangeError('an element does not belong to this field');
  }

  /** Queues a kernel of one input. */
  function enqueue(kernel: number, out: number, input: number): void {
    check(excessOf(input));
    if (cursor + 5 > last) flush();
    words[cursor] = kernel;
    words[cursor + 1] = 20;
    words[cursor + 3] = out;
    words[cursor + 4] = input;
    cursor += 5;
  }

  /** Equal programs share their code, so making the same formula again and again uses no more of it. */
  const positions = new Map<string, number>();
  function compile(program: Program): Kernel {
    const key = JSON.stringify([program.instructions, program.outputs]);
    const kernel =
      positions.get(key) ?? executable.add((code) => code.routine(() => emitBody(code, program)));
    positions.set(key, kernel);
    const length = commandWords.inputs + program.inputs;
    return (out, control, inputs) => {
      if (cursor + length > last) flush();
      const queue = words;
      const start = cursor;
      let end = start + 4;
      let all = 0;
      for (let i = 0; i < inputs.length; i++) {
        const tuple = inputs[i];
        if (end + tuple.length > start + length) throw wrongCount(program);
        for (let j = 0; j < tuple.length; j++) {
          const address = tuple[j] | 0;
          all |= excessOf(address);
          queue[end++] = address;
        }
      }
      if (end !== start + length) throw wrongCount(program);
      check(all);
      queue[start] = kernel;
      queue[start + 1] = 4 * length;
      queue[start + 2] = control;
      queue[start + 3] = out;
      cursor = end;
    };
  }

  function readPart(address: number, part: number): bigint {
    let value = 0n;
    for (let k = limbs - 1; k >= 0; k--) value = (value << radix) + wideWords[address / 8 + wordOf(part, k)];
    return mod(value * inverseR, p);
  }

  return {
    elementSize,
    heapStart,
    compile,
    reserve(end) {
      if (end <= size) return size;
      if (end > maxSize) throw new RangeError('the field is out of memory: use it inside a scope');
      const wanted = Math.max(initialSize, 2 ** Math.ceil(Math.log2(end)));
      const larger = executable.allocate(wanted + elementSize);
      larger.set(bytes);
      bytes.fill(0);
      [bytes, buffer, size] = [larger, larger.buffer, wanted];
      words = new Int32Array(buffer, bytes.byteOffset, bytes.length / 4);
      wideWords = new (signed ? BigInt64Array : BigUint64Array)(buffer, bytes.byteOffset, bytes.length / 8);
      onMemory?.(bytes);
      return size;
    },
    write(address, value) {
      flush();
      value.forEach((plain, part) => {
        let rest = (plain << montgomeryBits) % p;
        for (let k = 0; k < limbs; k++, rest >>= radix) {
          wideWords[address / 8 + wordOf(part, k)] = BigInt.asUintN(backend.radix, rest);
        }
      });
    },
    read(address): Fp2Value {
      check(excessOf(address));
      flush();
      return [readPart(address, 0), readPart(address, 1)];
    },
    isZero(address) {
      enqueue(zeroTest, 0, address);
      flush();
      return words[verdictOffset / 4] === 0;
    },
    move(to, from, length) {
      for (let i = 0; i < length; i += elementSize) {
        const offset = to < from ? i : length - elementSize - i;
        enqueue(copy, to + offset, from + offset);
      }
    },
    wipe(start, end) {
      flush();
      bytes.fill(0, 0, heapStart).fill(0, start, end);
    },
  };
}

const wrongCount = (program: Program): RangeError =>
  new RangeError(`formula '${program.name}' takes ${program.inputs} elements`);

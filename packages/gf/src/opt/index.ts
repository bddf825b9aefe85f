/**
 * Fp2 in WebAssembly, which is emitted for the prime on first use, one small module per formula.
 * @module
 */
import {
  createMemory,
  encodeModule,
  type FunctionBuilder,
  type FunctionType,
  instantiate,
  type WasmFunction,
} from '@sqisign/common/wasm';
import { createArenaField, type Machine } from '../compiled/arena.js';
import type { Field } from '../field.js';
import { emitInversion } from './inversion.js';
import { emitKernel } from './kernel.js';
import { codecFor, layoutFor, limbStride } from './layout.js';
import { inputTable, memoryMapFor } from './memory-map.js';
import { emitProduct, productNames, productType } from './products.js';
import { emitIsZero } from './tighten.js';

/** Ways to look inside a wasm field, for audits and tests. */
export interface WasmFieldOptions {
  /** Receives each module before it is compiled, with the name of its formula, or `'products'`. */
  readonly onModule?: (bytes: Uint8Array, name: string) => void;
  /** Receives the field's memory. */
  readonly onMemory?: (memory: WebAssembly.Memory) => void;
}

const pageSize = 65536;

interface WasmMachine extends Machine {
  /** Works in place. */
  readonly invertReal: WasmFunction;
}

function createWasmMachine(p: bigint, { onModule, onMemory }: WasmFieldOptions): WasmMachine {
  const layout = layoutFor(p);
  const codec = codecFor(layout);
  const { heapStart } = memoryMapFor(layout);
  const elementSize = layout.limbs * limbStride;
  const memory = createMemory(1);
  onMemory?.(memory);
  let bytes = new Uint8Array(memory.buffer);
  let table = new Int32Array(memory.buffer, inputTable);
  let words = new BigInt64Array(memory.buffer);

  function link(
    name: string,
    functions: FunctionBuilder[],
    types?: FunctionType[],
    imports?: Record<string, WasmFunction>,
  ): Record<string, WasmFunction> {
    const module = encodeModule(functions, types);
    onModule?.(module, name);
    return instantiate(module, memory, imports);
  }
  const routines = link('products', [
    ...productNames.map((name) => emitProduct(layout, name)),
    emitIsZero(layout),
    emitInversion(layout),
  ]);
  const { isZero, invertReal } = routines;

  return {
    elementSize,
    heapStart,
    invertReal,
    reserve(end) {
      if (end > bytes.length) {
        memory.grow(Math.ceil((1.5 * end - bytes.length) / pageSize));
        bytes = new Uint8Array(memory.buffer);
        table = new Int32Array(memory.buffer, inputTable);
        words = new BigInt64Array(memory.buffer);
      }
      return bytes.length;
    },
    compile(program) {
      const { kernel } = link(
        program.name,
        [emitKernel(layout, program)],
        productNames.map(productType),
        routines,
      );
      const call = (out: number, control: number, inputs: readonly (readonly number[])[]): void => {
        const entries = table;
        let count = 0;
        for (let i = 0; i < inputs.length; i++) {
          const tuple = inputs[i];
          for (let j = 0; j < tuple.length; j++) entries[count++] = tuple[j];
        }
        if (count !== program.inputs)
          throw new RangeError(`formula '${program.name}' takes ${program.inputs} elements`);
        kernel(out, control);
      };
      const stateLength = program.outputs.length;
      return Object.assign(call, {
        resume(state: number, spare: number, count: number, controls?: Uint8Array) {
          const entries = table;
          for (let step = 1, from = state; step < count; step++) {
            for (let i = 0; i < stateLength; i++) entries[i] = from + i * elementSize;
            from = state + spare - from;
            kernel(from, controls ? controls[step] : 0);
          }
        },
      });
    },
    write: (address, value) => codec.write(words, address / 8, value),
    read: (address) => codec.read(words, address / 8),
    isZero: (address) => isZero(address) !== 0,
    move: (to, from, length) => void bytes.copyWithin(to, from, from + length),
    wipe: (start, end) => void bytes.fill(0, inputTable, heapStart).fill(0, start, end),
  };
}

/**
 * Fp2 for a prime p = c·2^f − 1 of 60 to 1,024 bits with c < 2^11, in a wasm memory of its own. Use it inside
 * {@link Field.scope}, or its memory only grows. Throws a `BackendUnavailableError` where wasm cannot run.
 */
export function createWasmField(p: bigint, options: WasmFieldOptions = {}): Field {
  const machine = createWasmMachine(p, options);
  const F = createArenaField(p, machine);
  return {
    ...F,
    invertReal(a) {
      const copy = F.realPart(a);
      machine.invertReal(copy as unknown as number);
      return copy;
    },
  };
}

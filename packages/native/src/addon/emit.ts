/** Emits the addon of `interface.ts`. It runs at build time only. */
import {
  type Address,
  type Assembler,
  at,
  r8,
  r9,
  r10,
  rax,
  rbx,
  rcx,
  rdi,
  rdx,
  rsi,
  rsp,
} from '../x64/assembler.js';
import { linkSharedObject } from './elf.js';
import { type Addon, memoryAlignment, regionSize } from './interface.js';

const imports = [
  'napi_create_external',
  'napi_create_function',
  'napi_create_int32',
  'napi_get_arraybuffer_info',
  'napi_get_cb_info',
  'napi_get_value_external',
  'napi_get_value_int64',
  'napi_set_named_property',
] as const;
type Import = (typeof imports)[number];

const systemCalls = { mmap: 9, mprotect: 10, munmap: 11 };
const protection = { none: 0, write: 1 | 2, execute: 1 | 4 };
/** MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE. */
const mappingFlags = 0x4022;
const pageSize = 4096;

/** The local variables that every function has. The three arguments lie side by side. */
const [first, second, third, count, result, region, data, length, position, pages] = Array.from(
  { length: 10 },
  (_, i) => at(rsp, 8 * i),
);
const frameSize = 80;

/** A constant, the contents of a variable, or a pointer. */
type Argument = number | Address | { readonly pointer: Address };

function emitCode(code: Assembler, pointerTo: (name: Import) => Address): number {
  function pass(registers: readonly number[], values: readonly Argument[]): void {
    values.forEach((value, i) => {
      if (typeof value === 'number') code.constant(registers[i], value);
      else if ('pointer' in value) code.lea(registers[i], value.pointer);
      else code.load(registers[i], value);
    });
  }
  /** Calls Node-API with the environment, which stays in rbx, as the first argument. */
  function napi(name: Import, ...values: Argument[]): void {
    code.load(rdi, rbx);
    pass([rsi, rdx, rcx, r8, r9], values);
    code.callPointer(pointerTo(name));
  }
  /** Leaves the outcome in rax, and its sign, which is negative for a failure, in the flags. */
  function system(name: keyof typeof systemCalls, ...values: Argument[]): void {
    pass([rax, rdi, rsi, rdx, r10, r8, r9], [systemCalls[name], ...values]);
    code.syscall();
    code.apply('or', rax, rax);
  }
  /** A C function of the environment and of a value that goes to `first`. It returns `result`, or else null. */
  const define = (body: () => void): number =>
    code.routine(() =>
      code.preserving([rbx], () => {
        code.applyConstant('sub', rsp, frameSize);
        code.load(rbx, rdi);
        code.store(first, rsi);
        code.clear(rax);
        code.store(result, rax);
        body();
        code.load(rax, result);
        code.applyConstant('add', rsp, frameSize);
      }),
    );
  function readArguments(arity: number): void {
    code.constant(rax, arity);
    code.store(count, rax);
    napi('napi_get_cb_info', first, { pointer: count }, { pointer: first }, 0, 0);
  }
  function readRegionAndBuffer(arity: number): void {
    readArguments(arity);
    napi('napi_get_value_external', first, { pointer: region });
    napi('napi_get_arraybuffer_info', second, { pointer: data }, { pointer: length });
  }
  function returnInteger(): void {
    code.store(count, rax);
    napi('napi_create_int32', count, { pointer: result });
  }

  const release = define(() => system('munmap', first, regionSize));
  const functions: Record<keyof Addon, number> = {
    reserve: define(() => {
      system('mmap', 0, regionSize, protection.none, mappingFlags, -1, 0);
      code.unless('negative', () => {
        code.store(region, rax);
        napi('napi_create_external', region, { pointer: { offset: release } }, 0, { pointer: result });
      });
    }),
    install: define(() => {
      readRegionAndBuffer(3);
      napi('napi_get_value_int64', third, { pointer: position });
      code.load(rax, region);
      code.apply('add', rax, position);
      code.store(position, rax);
      code.load(rdx, rax);
      code.applyConstant('and', rdx, -pageSize);
      code.store(pages, rdx);
      code.apply('add', rax, length);
      code.apply('sub', rax, rdx);
      code.store(count, rax);
      system('mprotect', pages, count, protection.write);
      code.unless('negative', () => {
        pass([rdi, rsi, rcx], [position, data, length]);
        code.copyBytes();
        system('mprotect', pages, count, protection.execute);
      });
      returnInteger();
    }),
    run: define(() => {
      readRegionAndBuffer(2);
      code.load(rdi, data);
      code.applyConstant('add', rdi, memoryAlignment - 1);
      code.applyConstant('and', rdi, -memoryAlignment);
      code.callPointer(region);
    }),
    padding: define(() => {
      readArguments(1);
      napi('napi_get_arraybuffer_info', first, { pointer: data }, 0);
      code.load(rax, data);
      code.neg(rax);
      code.applyConstant('and', rax, memoryAlignment - 1);
      returnInteger();
    }),
  };

  const exports = Object.entries(functions).map(([name, entry]) => {
    const text = { pointer: { offset: code.position } };
    code.bytes.push(...new TextEncoder().encode(`${name}\0`));
    return { text, size: name.length, callback: { pointer: { offset: entry } } };
  });
  return define(() => {
    for (const { text, size, callback } of exports) {
      napi('napi_create_function', text, size, callback, 0, { pointer: second });
      napi('napi_set_named_property', first, text, second);
    }
  });
}

/** The bytes of `addon.node`. */
export const emitAddon = (): Uint8Array => linkSharedObject('napi_register_module_v1', imports, emitCode);

/** A linker for the smallest useful ELF shared object: one exported function, and imports from its host. */
import { type Address, Assembler } from '../x64/assembler.js';

/** Little-endian fields, each a size in bytes and a value. */
const fields = (...list: (readonly [size: number, value: number])[]): number[] =>
  list.flatMap(([size, value]) => Array.from({ length: size }, (_, i) => Math.floor(value / 256 ** i) % 256));
const words = (size: number, ...values: number[]): number[] =>
  values.flatMap((value) => fields([size, value]));

const pageSize = 4096;
const [headerSize, segmentSize, symbolSize, relocationSize] = [64, 56, 24, 24];
const [executable, writable, readable] = [1, 2, 4];
const segmentTypes = { load: 1, dynamic: 2, stack: 0x6474e551, readOnlyAfterLinking: 0x6474e552 };
const dynamicTags = {
  hash: 4,
  strings: 5,
  symbols: 6,
  relocations: 7,
  relocationsSize: 8,
  relocationSize: 9,
  stringsSize: 10,
  symbolSize: 11,
};
const globalFunction = 0x12;
/** R_X86_64_GLOB_DAT: store the symbol's address. */
const symbolAddress = 6;

/**
 * Links a shared object for x86-64 Linux. `emit` writes the code, which calls imports through `pointerTo`, and
 * returns the position of the function named `exported`. The file is two pages: the headers and linking tables,
 * which are read-only once linked, and then the code. It needs no library, so glibc and musl both load it.
 */
export function linkSharedObject<Import extends string>(
  exported: string,
  imports: readonly Import[],
  emit: (code: Assembler, pointerTo: (name: Import) => Address) => number,
): Uint8Array {
  const segmentCount = 5;
  const tables: number[] = new Array(headerSize + segmentCount * segmentSize).fill(0);
  function append(bytes: readonly number[]): number {
    while (tables.length % 8) tables.push(0);
    return tables.push(...bytes) - bytes.length;
  }

  const pointers = append(words(8, ...imports.map(() => 0)));
  const code = new Assembler(pageSize);
  const entry = emit(code, (name) => ({ offset: pointers + 8 * imports.indexOf(name) }));

  const names = ['', ...imports, exported].map((name) => `${name}\0`).join('');
  const symbol = (name: string, position: number): number[] =>
    fields(
      [4, names.indexOf(`\0${name}\0`) + 1],
      [2, globalFunction],
      [2, position && 1],
      [8, position],
      [8, 0],
    );
  const symbolCount = imports.length + 2;
  const dynamic: Record<keyof typeof dynamicTags, number> = {
    // One bucket, which holds the export alone.
    hash: append(words(4, 1, symbolCount, symbolCount - 1, ...new Array<number>(symbolCount).fill(0))),
    symbols: append([
      ...words(symbolSize, 0),
      ...imports.flatMap((name) => symbol(name, 0)),
      ...symbol(exported, entry),
    ]),
    strings: append([...new TextEncoder().encode(names)]),
    relocations: append(
      imports.flatMap((_, i) => fields([8, pointers + 8 * i], [4, symbolAddress], [4, i + 1], [8, 0])),
    ),
    relocationsSize: imports.length * relocationSize,
    relocationSize,
    stringsSize: names.length,
    symbolSize,
  };
  const entries = Object.entries(dynamicTags).flatMap(([name, tag]) => [
    tag,
    dynamic[name as keyof typeof dynamic],
  ]);
  const dynamicStart = append(words(8, ...entries, 0, 0));

  const segment = (type: number, flags: number, start: number, size: number, alignment: number): number[] => [
    ...words(4, type, flags),
    ...words(8, start, start, start, size, size, alignment),
  ];
  const file = new Uint8Array(code.position);
  file.set(tables);
  file.set([
    // The magic number; 64 bits, little-endian, version 1; a shared object for x86-64, version 1.
    ...fields([4, 0x464c457f], [1, 2], [1, 1], [10, 1], [2, 3], [2, 62], [4, 1]),
    // No entry point, segments right after this header, no sections, no flags.
    ...fields([8, 0], [8, headerSize], [8, 0], [4, 0]),
    ...words(2, headerSize, segmentSize, segmentCount, 0, 0, 0),
    ...segment(segmentTypes.load, readable | writable, 0, pageSize, pageSize),
    ...segment(segmentTypes.load, readable | executable, pageSize, code.bytes.length, pageSize),
    ...segment(segmentTypes.dynamic, readable | writable, dynamicStart, tables.length - dynamicStart, 8),
    ...segment(segmentTypes.readOnlyAfterLinking, readable, 0, pageSize, 1),
    ...segment(segmentTypes.stack, readable | writable, 0, 0, 16),
  ]);
  file.set(code.bytes, pageSize);
  return file;
}

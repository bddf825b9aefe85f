/** What the Node-API addon offers. It knows no mathematics: it maps machine code and runs it. */

/** The bytes of address space in a region. Pages cost nothing until they hold code. */
export const regionSize = 64 << 20;

/** The alignment of the memory that code receives: one cache line, and one vector. */
export const memoryAlignment = 64;

declare const opaque: unique symbol;

/** Address space for code. It is unmapped when it is garbage-collected or its thread ends. */
export interface Region {
  readonly [opaque]: true;
}

/** The addon's exports. They trust their arguments. */
export interface Addon {
  /** A new region, or `undefined` if the system has no room. */
  reserve(): Region | undefined;
  /** Copies code to `position`, in pages that are never both writable and executable. Returns 0 or −errno. */
  install(region: Region, code: ArrayBuffer, position: number): number;
  /** Calls the start of the region with the first aligned address in `memory`. */
  run(region: Region, memory: ArrayBuffer): void;
  /** How many bytes of `memory` lie before its first aligned address. */
  padding(memory: ArrayBuffer): number;
}

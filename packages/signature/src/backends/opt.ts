import { createWasmShake } from '@sqisign/common/opt';
import { createWasmField } from '@sqisign/gf/opt';
import { createWasmEngine } from '@sqisign/mp/opt';
import type { SigningBackend } from '../scheme.js';

/** WebAssembly that is emitted for the prime on first use. */
export const backend: SigningBackend = {
  createField: createWasmField,
  createShake: createWasmShake,
  createEngine: createWasmEngine,
};

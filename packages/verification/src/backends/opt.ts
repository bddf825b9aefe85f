import { createWasmShake } from '@sqisign/common/opt';
import { createWasmField } from '@sqisign/gf/opt';
import type { Backend } from '../scheme.js';

/** WebAssembly that is emitted for the prime on first use. */
export const backend: Backend = { createField: createWasmField, createShake: createWasmShake };

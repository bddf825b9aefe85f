import type { Field } from '@sqisign/gf';
import { createArenaField } from '@sqisign/gf/compiled';
import { Executable } from '../addon/executable.js';
import {
  identifyProcessor,
  type InstructionSet,
  missingFeatures,
  requireFeatures,
} from '../addon/processor.js';
import { adxBackend } from './adx/index.js';
import { ifmaBackend } from './ifma/index.js';
import { createNativeMachine } from './machine.js';

/** Choices for a native field, and ways to look inside it, for audits and tests. */
export interface NativeFieldOptions {
  /** The kernels to use. By default, the fastest that the processor and the prime allow. */
  readonly instructionSet?: InstructionSet;
  /** Receives each piece of machine code before it is mapped, with its position. */
  readonly onCode?: (code: Uint8Array, position: number) => void;
  /** Receives the field's memory, and receives it again each time that it grows. */
  readonly onMemory?: (memory: Uint8Array) => void;
}

const backends = { ifma: ifmaBackend, adx: adxBackend };

/**
 * Fp2 in x86-64 machine code, for a prime p = c·2^f − 1 of 65 to 700 bits whose c·2^f has one non-zero limb. Use
 * it inside {@link Field.scope}, or its memory only grows. Throws a `BackendUnavailableError` unless this is
 * Node.js on Linux and the processor has BMI2 and ADX, and a `RangeError` for a prime of another shape.
 */
export function createNativeField(p: bigint, options: NativeFieldOptions = {}): Field {
  const { instructionSet, onCode, onMemory } = options;
  if (instructionSet !== undefined && !Object.hasOwn(backends, instructionSet)) {
    throw new RangeError(`instructionSet must be 'adx' or 'ifma', not '${instructionSet}'`);
  }
  const processor = identifyProcessor();
  requireFeatures(processor, instructionSet ?? 'adx');
  const backend = (instructionSet ? [instructionSet] : (['ifma', 'adx'] as const))
    .filter((set) => missingFeatures(processor, set).length === 0)
    .map((set) => backends[set](p))
    .find(Boolean);
  if (!backend) throw new RangeError(`there are no native kernels for a prime of the shape of ${p}`);
  return createArenaField(p, createNativeMachine(p, backend, new Executable(onCode), onMemory));
}

import { BackendUnavailableError } from '@sqisign/common';
import type { Field } from '@sqisign/gf';

/** Fp2 in x86-64 machine code. Throws a `BackendUnavailableError` where that cannot run. */
export function createNativeField(p: bigint): Field {
  throw new BackendUnavailableError(`this build has no native kernels for p = ${p}`);
}
